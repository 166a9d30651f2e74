"use strict";
// Charts of units and reactors.

const MOST_NAMED_ROWS = 40;
const MOST_RULED_CELLS = 120;
const MOST_LABELLED_CELLS = 800;
const MOST_STRIPS = 100000;
const MOST_COLOURED_UNITS = 6;
const MOST_OTHER_POINTS = 1500;
const CURVE_STEPS = 40;
const LOAD_SCALE = [[0, "#cfe5f5"], [0.5, "#5ba3d4"], [1, "#08366b"]];

// Rows are numbered, not named, so that a name such as "7" or "2026-01" is not read as a number or a date.
function gridLayout(rows, title, more) {
  const step = Math.ceil(rows.length / MOST_NAMED_ROWS);
  const tickvals = count(rows.length).filter(row => row % step === 0);
  const ticktext = tickvals.map(row => label(rows[row].name));
  const yaxis = axis(title, { tickvals, ticktext, range: [rows.length - 0.5, -0.5], showgrid: false, zeroline: false, fixedrange: true });
  const frame = { showline: true, mirror: true, linecolor: GREY };
  return layout({ ...periodAxis(), ...frame }, { ...yaxis, ...frame, ticklabelstandoff: 4 }, { hovermode: "closest", ...more });
}

// Plotly draws a heat map as one small image only if its cells have no gaps, so the rules are lines on top.
function rules(rows) {
  const { periods } = shown;
  const [left, right] = [periods[0] + 0.5, periods.at(-1) + 1.5];
  const across = rows > MOST_RULED_CELLS ? [] : count(rows).slice(1).map(row => [[left, right], [row - 0.5, row - 0.5]]);
  const down = periods.length > MOST_RULED_CELLS ? [] : periods.slice(1).map(t => [[t + 0.5, t + 0.5], [-0.5, rows - 0.5]]);
  const path = side => [...across, ...down].flatMap(line => [...line[side], null]);
  return { x: path(0), y: path(1), mode: "lines", line: { color: "#fff", width: 1 }, hoverinfo: "skip", showlegend: false };
}

function heatmap(z, strips, more) {
  return { type: "heatmap", z, x0: shown.periods[0] + 0.5 + 0.5 / strips, dx: 1 / strips, y0: 0, dy: 1, hoverinfo: "text", ...more };
}

function statesChart({ unit, units }) {
  const cells = of => units.map(one => shown.periods.map(t => of(one, t)));
  const load = (one, t) => (one.rate[t] === null ? null : at(one.max, t) > 0 ? (100 * one.rate[t]) / at(one.max, t) : 0);
  const state = (one, t) => {
    const idle = one.outages.includes(t) ? "outage" : "off";
    return one.rate[t] === null ? idle : `${figure(one.rate[t])} ${unit}, ${Math.round(load(one, t))} % load`;
  };
  // The shades span the loads that the units can run at, so that differences between them show.
  const lowest = least(units.map(one => least(one.min) / (greatest(one.max) || 1)));
  const zmin = Math.min(80, 10 * Math.floor(10 * lowest));
  const tickvals = [zmin, (zmin + 100) / 2, 100];
  const colorbar = { title: { text: "Load, %", side: "right" }, thickness: 10, outlinewidth: 0, ypad: 0, tickvals };
  const text = cells((one, t) => `${safe(one.name)}, period ${t + 1}<br>${state(one, t)}`);
  const data = [heatmap(cells(load), 1, { text, zmin, zmax: 100, colorscale: LOAD_SCALE, colorbar })];
  if (units.some(one => one.outages.length > 0)) {
    const outages = cells((one, t) => (one.outages.includes(t) ? 1 : null));
    data.push(heatmap(outages, 1, { hoverinfo: "skip", showscale: false, zmin: 0, zmax: 1, colorscale: [[0, "#999"], [1, "#999"]] }));
  }
  return { data: [...data, rules(units.length)], layout: gridLayout(units, "Unit") };
}

// A reactor's period as stretches, one for each grade that it makes, in shares of the period's slots.
function stretches(reactor, t) {
  const slots = at(reactor.slots, t);
  let done = 0;
  return reactor.makes.filter(make => make.batches[t] > 0).map(({ grade, batches }) => (
    { grade, batches: batches[t], from: done / slots, to: (done += batches[t]) / slots }));
}

function gradeLabels(grades, cells) {
  const fits = part => (part.to - part.from) * 80 >= shown.periods.length * grades[part.grade].length;
  const parts = cells.flatMap((row, y) => row.flatMap((cell, column) => cell.filter(fits).map(part => (
    { ...part, y, x: shown.periods[column] + 0.5 + (part.from + part.to) / 2 }))));
  const dark = ["#0072b2", "#009e73", "#d55e00", "#332288", "#882255", "#117733", "#aa4499"];
  return {
    mode: "text",
    x: parts.map(part => part.x),
    y: parts.map(part => part.y),
    text: parts.map(part => safe(grades[part.grade])),
    textfont: { size: 11, color: parts.map(part => (dark.includes(colour(part.grade)) ? "#fff" : INK)) },
    hoverinfo: "skip",
    showlegend: false,
  };
}

function batchesChart({ grades, reactors }) {
  const cells = reactors.map(reactor => shown.periods.map(t => stretches(reactor, t)));
  const size = reactors.length * shown.periods.length;
  const strips = Math.max(1, Math.min(greatest(reactors.flatMap(reactor => reactor.slots)), Math.floor(MOST_STRIPS / size)));
  const middles = count(strips).map(strip => (strip + 0.5) / strips);
  const z = cells.map(row => row.flatMap(cell => middles.map(middle => cell.find(part => middle < part.to)?.grade ?? null)));
  const text = reactors.map((reactor, row) => shown.periods.flatMap((t, column) => {
    const made = cells[row][column].map(({ grade, batches }) => (
      `${safe(grades[grade])}: ${batches} ${batches === 1 ? "batch" : "batches"}, ${figure(batches * reactor.charge)} t charged`));
    const idle = at(reactor.slots, t) > 0 ? "idle" : "not available";
    return Array(strips).fill(`${safe(reactor.name)}, period ${t + 1}<br>${made.join("<br>") || idle}`);
  }));
  const bands = Math.max(1, grades.length);
  const colorscale = count(bands).flatMap(index => [[index / bands, colour(index)], [(index + 1) / bands, colour(index)]]);
  const key = grades.map((grade, index) => (
    { name: label(grade), x: [null], y: [null], mode: "markers", marker: { color: colour(index), symbol: "square", size: 12 } }));
  const labels = size <= MOST_LABELLED_CELLS && reactors.length <= MOST_NAMED_ROWS ? [gradeLabels(grades, cells)] : [];
  const grid = gridLayout(reactors, "Reactor", { showlegend: true });
  const coloured = heatmap(z, strips, { text, zmin: -0.5, zmax: bands - 0.5, colorscale, showscale: false });
  return {
    data: [coloured, rules(reactors.length), ...labels, ...key],
    layout: { ...grid, legend: { ...grid.legend, itemclick: false, itemdoubleclick: false } },
  };
}

// A few units are drawn together. Of many, the chosen one stands for all.
const featured = ({ units, chosen }) => (units.length <= MOST_COLOURED_UNITS ? units : [units[chosen]]);

function ratesChart(fleet, place) {
  const chosen = fleet.units[fleet.chosen];
  const traces = [
    ...featured(fleet).map(one => ({ name: one.name, style: "rate", values: one.rate.map(rate => rate ?? 0) })),
    { name: `Most for ${chosen.name}`, style: "limit", values: chosen.max },
    { name: `Least for ${chosen.name} when on`, style: "limit", values: chosen.min },
  ];
  return periodsChart({ unit: fleet.unit, traces }, place);
}

function curveChart(fleet, { part }) {
  const { unit, scale } = fleet.uses[part];
  const use = (one, rate) => (-scale * one.flows[part].perHour.reduceRight((value, coefficient) => value * rate + coefficient, 0)) / rate;
  const describe = (one, rate) => `${safe(one.name)}<br>${figure(use(one, rate))} ${unit} at ${figure(rate)} ${fleet.unit}`;
  const curveOf = one => {
    // Use per unit of product has no value at a rate of 0.
    const [high, low] = [greatest(one.max), least(one.min) || greatest(one.max) / CURVE_STEPS];
    const rates = high > 0 ? count(CURVE_STEPS + 1).map(step => low + ((high - low) * step) / CURVE_STEPS) : [];
    return [...rates.map(rate => ({ x: rate, y: use(one, rate), text: describe(one, rate) })), { x: null, y: null, text: "" }];
  };
  const pointsOf = one => {
    const periodsAt = new Map();
    shown.periods.filter(t => one.rate[t] > 0).forEach(t => {
      const rate = one.rate[t].toPrecision(3);
      (periodsAt.get(rate) ?? periodsAt.set(rate, []).get(rate)).push(t);
    });
    return [...periodsAt.values()].map(([t, ...others]) => ({
      x: one.rate[t],
      y: use(one, one.rate[t]),
      text: `${describe(one, one.rate[t])}<br>period ${t + 1}${others.length > 0 ? `, and near it in ${others.length} more` : ""}`,
    }));
  };
  const trace = (points, more) => {
    const [x, y, text] = ["x", "y", "text"].map(field => points.map(point => point[field]));
    return { x, y, text, hoverinfo: "text", ...more };
  };
  const lines = (units, name, color, width) => trace(units.flatMap(curveOf), { name, mode: "lines", line: { color, width } });
  const dots = (points, marker) => trace(points, { mode: "markers", marker, showlegend: false });

  const front = featured(fleet);
  const others = fleet.units.filter(one => !front.includes(one));
  const otherPoints = others.flatMap(pointsOf);
  const data = [
    lines(others, "Other units", "#d5dade", 1),
    dots(otherPoints.length <= MOST_OTHER_POINTS ? otherPoints : [], { color: "#8b96a0", size: 4 }),
    ...front.flatMap((one, index) => [
      lines([one], label(one.name), colour(index), 2),
      dots(pointsOf(one), { color: colour(index), size: 9, line: { color: "#fff", width: 1 } }),
    ]),
  ];
  const yaxis = amountAxis(unit, { fixedrange: false });
  return { data, layout: layout(axis(`Rate, ${fleet.unit}`), yaxis, { showlegend: true, hovermode: "closest" }) };
}
