"use strict";
// Draws the charts one at a time, those on screen first, so that a large plan opens at once and stays responsive.

const KINDS = {
  periods: periodsChart, run: runChart, states: statesChart, batches: batchesChart, rates: ratesChart, curve: curveChart, gantt: ganttChart,
};
const CONFIG = { displayModeBar: false, responsive: true, doubleClick: "reset" };
const WINDOW_PERIODS = 84;
const TIP_OFFSET = 16;

const charts = [...document.querySelectorAll(".chart")];
const tip = document.body.appendChild(Object.assign(document.createElement("div"), { id: "tip", hidden: true }));
const sources = new Map();
const waiting = new Set();
let timer = null;

function sourceOf(element) {
  const id = element.dataset.source;
  return sources.get(id) ?? sources.set(id, JSON.parse(document.getElementById(id).textContent)).get(id);
}

function draw(chart) {
  waiting.delete(chart);
  const place = { part: Number(chart.dataset.part), narrow: chart.closest(".multiples") !== null, width: chart.clientWidth };
  const { data, layout, describe } = KINDS[chart.dataset.kind](sourceOf(chart), place);
  Plotly.react(chart, data, layout, CONFIG);
  if (describe) {
    followMouse(chart, describe);
  }
}

// Plotly knows nothing of a grid's cells, so the page itself says what is under the mouse.
function followMouse(chart, describe) {
  chart.onmouseleave = () => (tip.hidden = true);
  chart.onmousemove = event => {
    const cell = cellUnder(chart, event);
    tip.textContent = cell && describe(cell);
    tip.hidden = tip.textContent === "";
    tip.style.left = `${Math.min(event.clientX + TIP_OFFSET, innerWidth - tip.offsetWidth - TIP_OFFSET)}px`;
    tip.style.top = `${Math.min(event.clientY + TIP_OFFSET, innerHeight - tip.offsetHeight)}px`;
  };
  chart.onclick = event => {
    const [cell, chooser] = [cellUnder(chart, event), chart.closest(".fleet")?.querySelector("select")];
    if (cell && chooser) {
      choose(chooser, cell.row);
    }
  };
}

function distanceFromScreen(chart) {
  const { top, bottom } = chart.getBoundingClientRect();
  return Math.max(0, top - innerHeight, -bottom);
}

function drawNext() {
  timer = null;
  if (waiting.size === 0) {
    document.body.dataset.drawn = "all";
    return;
  }
  timer = setTimeout(drawNext);
  draw([...waiting].reduce((nearest, chart) => (distanceFromScreen(chart) < distanceFromScreen(nearest) ? chart : nearest)));
}

function redraw(some) {
  delete document.body.dataset.drawn;
  some.forEach(chart => waiting.add(chart));
  timer ??= setTimeout(drawNext);
}

function choose(chooser, index) {
  chooser.selectedIndex = sourceOf(chooser).chosen = index;
  redraw(chooser.closest(".fleet").querySelectorAll(".pair .chart"));
}

function offerUnits(chooser) {
  const fleet = sourceOf(chooser);
  chooser.append(...fleet.units.map(one => new Option(one.name)));
  chooser.selectedIndex = fleet.chosen = Math.max(0, fleet.units.findIndex(one => one.rate.some(rate => rate !== null)));
  chooser.addEventListener("change", () => choose(chooser, chooser.selectedIndex));
}

function offerRows(chart) {
  const gantt = sourceOf(chart);
  const { rows, rowsOnPage } = gantt;
  const pages = count(Math.ceil(rows.length / rowsOnPage)).map(page => rows.slice(page * rowsOnPage, (page + 1) * rowsOnPage));
  if (pages.length < 2) {
    return;
  }
  const chooser = document.createElement("select");
  chooser.ariaLabel = say("Equipment that the chart shows");
  const nameOf = (page, index) => say("{0} of {1}: {2} to {3}", index + 1, pages.length, page[0].name, page.at(-1).name);
  chooser.append(...pages.map((page, index) => new Option(nameOf(page, index))));
  chooser.addEventListener("change", () => {
    gantt.page = chooser.selectedIndex;
    redraw([chart]);
  });
  chart.previousElementSibling.append(chooser);
}

function offerWindows() {
  const all = count(PERIODS);
  const parts = count(Math.ceil(PERIODS / WINDOW_PERIODS)).map(part => all.slice(part * WINDOW_PERIODS, (part + 1) * WINDOW_PERIODS));
  const chooser = document.createElement("select");
  chooser.ariaLabel = say("Periods that the charts show");
  const nameOf = part => (
    DATES.length > 0 ? say("Charts: from {0}", DATES[part[0]]) : say("Charts: periods {0}–{1}", part[0] + 1, part.at(-1) + 1));
  chooser.append(new Option(say("Charts: all periods")), ...parts.map(part => new Option(nameOf(part))));
  chooser.addEventListener("change", () => {
    shown.periods = [all, ...parts][chooser.selectedIndex];
    redraw(charts);
  });
  document.querySelector("nav").append(chooser);
}

// Printing cannot wait for a chart, and needs each at the width of the wide layout.
function layOutFor(printing) {
  const widths = charts.map(chart => chart.clientWidth);
  document.body.classList.toggle("printing", printing);
  charts.filter((chart, index) => chart.data && chart.clientWidth !== widths[index]).forEach(chart => {
    Plotly.purge(chart);
    waiting.add(chart);
  });
  printing ? [...waiting].forEach(draw) : redraw([]);
}

document.querySelectorAll(".chooser select").forEach(offerUnits);
charts.filter(chart => chart.dataset.kind === "gantt").forEach(offerRows);
if (PERIODS > MOST_POINTS) {
  offerWindows();
}
addEventListener("beforeprint", () => layOutFor(true));
addEventListener("afterprint", () => layOutFor(false));
addEventListener("load", () => redraw(charts));
