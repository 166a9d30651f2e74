"use strict";
// What every chart shares: colours, safe labels, number formats and axes.

const PERIODS = Number(document.body.dataset.periods);

// When each period begins. Without a calendar there are none.
const DATES = document.body.dataset.dates.split(",").filter(Boolean);
const periodName = t => DATES[t] ?? say("period {0}", t + 1);

const INK = "#1c2630", MUTED = "#55626e", RULE = "#e6eaee", GREY = "#b9c0c7", ALERT = "#b34700", OVERHAUL_RED = "#c1121f";

// Okabe and Ito's colours, then Paul Tol's muted ones: both sets are made for colour-blind readers.
const PALETTE = [
  "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#f0e442", "#d55e00",
  "#332288", "#999933", "#882255", "#44aa99", "#ddcc77", "#117733", "#aa4499",
];
const colour = index => PALETTE[index % PALETTE.length];

// Plotly reads tags, entities and %{...} in any text that it is given.
const safe = text => text.replace(/[&<>%$]/g, sign => `&#${sign.charCodeAt(0)};`);
const label = (text, most = 28) => ([...text].length > most ? safe([...text].slice(0, most - 1).join("")) + "…" : safe(text));

const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const FINE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 3 });
const figure = value => (Math.abs(value) >= 1000 ? WHOLE : FINE).format(value);

const count = length => Array.from({ length }, (_, index) => index);
const sum = values => values.reduce((total, value) => total + value, 0);
const least = values => values.reduce((low, value) => Math.min(low, value), Infinity);
const greatest = values => values.reduce((high, value) => Math.max(high, value), -Infinity);

// A series has one value for all periods, or one for each.
const at = (series, period) => series[series.length === 1 ? 0 : period];

// The periods, counted from 0, that the reader has chosen to see.
const shown = { periods: count(PERIODS) };

function axis(title, more) {
  return { title: { text: title, standoff: 6 }, automargin: true, gridcolor: RULE, zerolinecolor: GREY, ...more };
}

// Chinese counts in tens of thousands, and has no k, M or B.
const EXPONENTS = document.documentElement.lang === "zh-CN" ? "none" : "B";

function amountAxis(unit, more) {
  const fixed = { fixedrange: true, ticklabelstandoff: 3 };
  const title = unit === "t" ? say("tonnes") : safe(unit);
  return axis(title, { exponentformat: EXPONENTS, minexponent: 5, separatethousands: true, ...fixed, ...more });
}

const PERIOD_TITLE = DATES.length > 0 ? say("Start of period") : say("Period");
const TICK_DATES = Object.fromEntries(DATES.map((date, t) => [t + 1, date.replace(" ", "<br>")]));
const PIXELS_PER_DATE = 95;

// Ticks that are so many hours or shifts apart come back to the same time of day.
const DAY_PARTS = [1, 2, 3, 6, 12];

// Periods stay equally wide on a calendar, where their dates take the place of their numbers.
function periodTicks(width) {
  const { periods } = shown;
  if (DATES.length === 0) {
    return periods.length <= 16 ? { dtick: 1, tickangle: 0 } : {};
  }
  const room = Math.max(1, Math.floor(width / PIXELS_PER_DATE) - 1);
  const needed = Math.ceil(periods.length / room);
  const dtick = DATES[periods[0]].includes(" ") ? DAY_PARTS.find(step => step >= needed) ?? 24 * Math.ceil(needed / 24) : needed;
  return { labelalias: TICK_DATES, hoverformat: "d", tickangle: 0, tick0: periods[0] + 1, dtick };
}

function periodAxis(width, title = PERIOD_TITLE) {
  const { periods } = shown;
  const ticks = periodTicks(width);
  const range = [periods[0] + 0.5, periods.at(-1) + 1.5];
  return axis(title, { range, showgrid: false, zeroline: false, tickformat: "d", ticks: "outside", ticklen: 3, tickcolor: GREY, ...ticks });
}

function layout(xaxis, yaxis, more) {
  return {
    xaxis,
    yaxis,
    font: { family: getComputedStyle(document.body).fontFamily, size: 12, color: INK },
    margin: { l: 56, r: 10, t: 10, b: 40 },
    legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", traceorder: "normal" },
    hoverlabel: { bgcolor: "#fff", bordercolor: GREY, font: { color: INK }, align: "left", namelength: -1 },
    ...more,
  };
}
