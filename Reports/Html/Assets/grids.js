"use strict";
// Grids of equipment by period. The cells are one small image under Plotly's axes: a shape for each would take seconds to draw,
// and the bundle of Plotly that has heat maps takes several times as long to load.

const MOST_NAMED_ROWS = 40;
const MOST_RULED_CELLS = 120;
const MOST_LABELLED_CELLS = 800;
const MOST_PIXELS_ACROSS = 2000;
const LETTERS_ACROSS = 80;
const LOAD_COLOURS = ["#cfe5f5", "#5ba3d4", "#08366b"];

const channels = hex => [1, 3, 5].map(start => parseInt(hex.slice(start, start + 2), 16));
const isDark = hex => sum(channels(hex).map((value, index) => value * [0.3, 0.59, 0.11][index])) < 128;
const OUTAGE = channels("#999999"), OVERHAUL = channels(OVERHAUL_RED);
const IDLE_WORDS = { overhaul: say("overhaul|state"), outage: say("outage|state"), off: say("off|state") };

const batchesOf = (grade, number) => (number === "1" ? say("{0}: 1 batch", grade) : say("{0}: {1} batches", grade, number));

const keyEntry = (name, color) => (
  { name: label(name), x: [null], y: [null], mode: "markers", marker: { color, symbol: "square", size: 12 } });

// A canvas, laid over the periods that are shown and so many rows.
function imageOf(canvas, rows) {
  const { periods } = shown;
  const place = { xref: "x", yref: "y", x: periods[0] + 0.5, y: -0.5, sizex: periods.length, sizey: rows };
  return { source: canvas.toDataURL(), sizing: "stretch", layer: "below", ...place };
}

// Each period is `strips` pixels wide. A pixel's colour is null where the cell stays blank.
function gridImage(rows, strips, coloursOf) {
  const { periods } = shown;
  const pixels = new ImageData(periods.length * strips, rows.length);
  rows.forEach((row, y) => periods.forEach((t, column) => coloursOf(row, t).forEach((rgb, strip) => {
    if (rgb) {
      pixels.data.set([...rgb, 255], 4 * (y * pixels.width + column * strips + strip));
    }
  })));
  const canvas = Object.assign(document.createElement("canvas"), { width: pixels.width, height: pixels.height });
  canvas.getContext("2d").putImageData(pixels, 0, 0);
  return imageOf(canvas, rows.length);
}

// Rows are numbered, not named, so that a name such as "7" or "2026-01" is not read as a number or a date.
function gridLayout(rows, title, image, width, mostNamed = MOST_NAMED_ROWS) {
  const step = Math.ceil(rows.length / mostNamed);
  const tickvals = count(rows.length).filter(row => row % step === 0);
  const ticks = { tickvals, ticktext: tickvals.map(row => label(rows[row].name)), ticklabelstandoff: 4 };
  const yaxis = axis(title, { ...ticks, range: [rows.length - 0.5, -0.5], showgrid: false, zeroline: false, fixedrange: true });
  const frame = { showline: true, mirror: true, linecolor: GREY };
  const grid = layout({ ...periodAxis(width), ...frame }, { ...yaxis, ...frame }, { images: [image], hovermode: false, showlegend: true });
  return { ...grid, legend: { ...grid.legend, itemclick: false, itemdoubleclick: false } };
}

function rules(rows) {
  const { periods } = shown;
  const [left, right] = [periods[0] + 0.5, periods.at(-1) + 1.5];
  const across = rows > MOST_RULED_CELLS ? [] : count(rows).slice(1).map(row => [[left, right], [row - 0.5, row - 0.5]]);
  const down = periods.length > MOST_RULED_CELLS ? [] : periods.slice(1).map(t => [[t + 0.5, t + 0.5], [-0.5, rows - 0.5]]);
  const path = side => [...across, ...down].flatMap(line => [...line[side], null]);
  return { x: path(0), y: path(1), mode: "lines", line: { color: "#fff", width: 1 }, showlegend: false };
}

// The row, the period and the share of it that lie under the mouse, or null outside the grid.
function cellUnder(chart, { clientX, clientY }) {
  const area = chart.querySelector(".nsewdrag").getBoundingClientRect();
  const [across, down] = [(clientX - area.left) / area.width, (clientY - area.top) / area.height];
  const [[left, right], [bottom, top]] = [chart.layout.xaxis.range, chart.layout.yaxis.range];
  const position = left + across * (right - left) - 0.5;
  const t = Math.floor(position);
  const isInside = across >= 0 && across < 1 && down >= 0 && down < 1 && t >= shown.periods[0] && t <= shown.periods.at(-1);
  return isInside ? { row: Math.floor(top + 0.5 + down * (bottom - top)), t, share: position - t } : null;
}

function loadColour(share) {
  const position = Math.min(1, Math.max(0, share)) * (LOAD_COLOURS.length - 1);
  const [from, to] = [Math.floor(position), Math.ceil(position)].map(index => channels(LOAD_COLOURS[index]));
  return from.map((value, channel) => value + (to[channel] - value) * (position % 1));
}

function statesChart({ unit, units }, { width }) {
  const load = (one, t) => (at(one.max, t) > 0 ? Math.round((100 * one.rate[t]) / at(one.max, t)) : 0);

  // The shades span the loads that the units can run at, so that differences between them show.
  const cmin = Math.min(80, 10 * Math.floor(10 * least(units.map(one => least(one.min) / (greatest(one.max) || 1)))));
  const shades = count(101).map(percent => loadColour((percent - cmin) / (100 - cmin)));
  const idle = (one, t) => (t >= one.overhaul[0] && t <= one.overhaul[1] ? "overhaul" : one.outages.includes(t) ? "outage" : "off");
  const idleShades = { overhaul: OVERHAUL, outage: OUTAGE, off: null };
  const shade = (one, t) => (one.rate[t] === null ? idleShades[idle(one, t)] : shades[Math.min(100, load(one, t))]);
  const tickvals = [cmin, (cmin + 100) / 2, 100];
  const colorbar = { title: { text: say("Load, %"), side: "right" }, thickness: 10, outlinewidth: 0, ypad: 0, tickvals };
  const colorscale = LOAD_COLOURS.map((hex, index) => [index / (LOAD_COLOURS.length - 1), hex]);
  const marker = { color: [cmin], cmin, cmax: 100, colorscale, colorbar };
  return {
    data: [rules(units.length), { x: [null], y: [null], mode: "markers", showlegend: false, marker }],
    layout: gridLayout(units, say("Unit|equipment"), gridImage(units, 1, (one, t) => [shade(one, t)]), width),
    describe: ({ row, t }) => {
      const one = units[row];
      const state = one.rate[t] === null ? IDLE_WORDS[idle(one, t)] : say("{0} {1}, {2} % load", figure(one.rate[t]), unit, load(one, t));
      const out = at(one.hoursOut, t) > 0 ? `\n${say("out for {0} h", figure(at(one.hoursOut, t)))}` : "";
      return `${say("{0}, {1}", one.name, periodName(t))}\n${state}${out}`;
    },
  };
}

// A reactor's period as stretches, one for each grade that it makes, in shares of the period's slots.
function stretches(reactor, t) {
  const slots = at(reactor.slots, t);
  let done = 0;
  return reactor.makes.filter(make => make.batches[t] > 0).map(({ grade, batches }) => (
    { grade, batches: batches[t], from: done / slots, to: (done += batches[t]) / slots }));
}

function gradeLabels(grades, reactors) {
  const fits = part => (part.to - part.from) * LETTERS_ACROSS >= shown.periods.length * grades[part.grade].length;
  const parts = reactors.flatMap((reactor, y) => shown.periods.flatMap(t => stretches(reactor, t).filter(fits).map(part => (
    { ...part, y, x: t + 0.5 + (part.from + part.to) / 2 }))));
  return {
    mode: "text",
    x: parts.map(part => part.x),
    y: parts.map(part => part.y),
    text: parts.map(part => safe(grades[part.grade])),
    textfont: { size: 11, color: parts.map(part => (isDark(colour(part.grade)) ? "#fff" : INK)) },
    showlegend: false,
  };
}

function batchesChart({ grades, reactors }, { width }) {
  const { periods } = shown;
  const mostSlots = greatest(reactors.flatMap(reactor => reactor.slots));
  const strips = Math.max(1, Math.min(mostSlots, Math.floor(MOST_PIXELS_ACROSS / periods.length)));
  const middles = count(strips).map(strip => (strip + 0.5) / strips);
  const colours = grades.map((_, index) => channels(colour(index)));
  const outs = new Map(reactors.map(reactor => [reactor, new Set(reactor.out)]));
  const image = gridImage(reactors, strips, (reactor, t) => {
    const parts = stretches(reactor, t);
    return middles.map(middle => (outs.get(reactor).has(t) ? OUTAGE : colours[parts.find(part => middle < part.to)?.grade]));
  });
  const key = grades.map((grade, index) => keyEntry(grade, colour(index)));
  const hasRoom = reactors.length * periods.length <= MOST_LABELLED_CELLS && reactors.length <= MOST_NAMED_ROWS;
  return {
    data: [rules(reactors.length), ...(hasRoom ? [gradeLabels(grades, reactors)] : []), ...key],
    layout: gridLayout(reactors, say("Reactor"), image, width),
    describe: ({ row, t }) => {
      const reactor = reactors[row];
      const made = stretches(reactor, t).map(({ grade, batches }) => (
        say("{0}, {1} t charged", batchesOf(grades[grade], String(batches)), figure(batches * reactor.charge))));
      const none = outs.get(reactor).has(t) ? say("not available") : at(reactor.slots, t) > 0 ? say("idle") : say("no slot begins");
      return `${say("{0}, {1}", reactor.name, periodName(t))}\n${made.join("\n") || none}`;
    },
  };
}
