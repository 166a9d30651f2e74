"use strict";
// The Gantt chart. As in a grid, the bars are one image under Plotly's axes, so their number does not slow the page.

// A bar's kind is one of these states, or else a grade.
const STATES = [
  { name: say("Running"), fill: "#4a6076" }, { name: say("Overhaul"), fill: OVERHAUL_RED }, { name: say("Outage"), fill: "#c4c9ce" },
];
const IN_OVERHAUL = 1, FIRST_GRADE = STATES.length;
const IN_PROGRESS = -1;

// In pixels of the image, which has two for each of the screen's.
const GANTT_SCALE = 2, ROW_PIXELS = 28, BAR_MARGIN = 4, LEAST_PARTED_BATCH = 10;

// The figures have four numbers for each bar.
const barsOf = ({ bars }) => count(bars.length / 4).map(index => {
  const [from, to, kind, batches] = bars.slice(4 * index, 4 * index + 4);
  return { from, to, kind, batches };
});

function periodAt(edges, hour) {
  let [low, high] = [0, PERIODS - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    [low, high] = edges[middle] <= hour ? [middle, high] : [low, middle - 1];
  }
  return low;
}

// Periods are equally wide, as in the other charts, and the hours run evenly within each.
function positionOf(edges, hour) {
  const t = periodAt(edges, hour);
  return t + (hour - edges[t]) / (edges[t + 1] - edges[t] || 1);
}

function timeName(edges, hour) {
  if (DATES.length === 0) {
    return say("hour {0}", figure(hour));
  }
  const t = periodAt(edges, hour);
  return hour > edges[t] ? `${DATES[t]} + ${figure(hour - edges[t])} h` : DATES[t];
}

function ganttImage(rows, kinds, edges, width) {
  const { periods } = shown;
  const canvas = Object.assign(document.createElement("canvas"), { width: GANTT_SCALE * width || 1, height: ROW_PIXELS * rows.length });
  const pen = canvas.getContext("2d");
  const across = hour => ((positionOf(edges, hour) - periods[0]) / periods.length) * canvas.width;
  const fill = (style, left, right, y) => {
    pen.fillStyle = style;
    const pixels = Math.max(1, Math.round(right) - Math.round(left));
    pen.fillRect(Math.round(left), y * ROW_PIXELS + BAR_MARGIN, pixels, ROW_PIXELS - 2 * BAR_MARGIN);
  };
  rows.forEach((row, y) => {
    fill("#f3f6f9", 0, canvas.width, y);
    for (const { from, to, kind, batches } of barsOf(row)) {
      const [left, right] = [across(from), across(to)];
      fill(kinds[kind].fill, left, kind === IN_OVERHAUL ? Math.max(right, left + 2 * GANTT_SCALE) : right, y);
      if (row.timed && batches > 0 && (right - left) / batches >= LEAST_PARTED_BATCH) {
        const starts = count(batches).map(batch => across(from + ((to - from) * batch) / batches));
        starts.forEach(start => fill("#fff", start, start + GANTT_SCALE, y));
      }
    }
    if (y > 0 && row.sector !== rows[y - 1].sector) {
      pen.fillStyle = INK;
      pen.fillRect(0, y * ROW_PIXELS - 1, canvas.width, GANTT_SCALE);
    }
  });
  return imageOf(canvas, rows.length);
}

function describeBar({ from, to, kind, batches }, row, kinds, edges) {
  const { name } = kinds[kind];
  const span = say("from {0} to {1}", timeName(edges, from), timeName(edges, to));
  if (row.sampled && kind !== IN_OVERHAUL) {
    return say("{0}, in a sample near this time", name);
  }
  if (batches === IN_PROGRESS) {
    return say("{0}: in progress until {1}", name, timeName(edges, to));
  }
  const what = kind < FIRST_GRADE ? name : batchesOf(name, figure(batches));
  return row.timed || kind < FIRST_GRADE ? `${what}\n${span}` : say("{0} in this bar, at no set times", what);
}

function ganttChart({ rows: all, grades, edges, rowsOnPage, page = 0 }, { width }) {
  const rows = all.slice(page * rowsOnPage, (page + 1) * rowsOnPage);
  const kinds = [...STATES, ...grades.map((name, index) => ({ name, fill: colour(index) }))];
  const drawn = new Set(rows.flatMap(row => barsOf(row).map(bar => bar.kind)));
  const key = kinds.filter((_, kind) => drawn.has(kind)).map(({ name, fill }) => keyEntry(name, fill));
  const grid = gridLayout(rows, "", ganttImage(rows, kinds, edges, width), width, rowsOnPage);

  // The last page keeps the height of the others' rows.
  const range = [Math.min(all.length, rowsOnPage) - 0.5, -0.5];
  return {
    data: key.length > 0 ? key : [{ x: [null], y: [null], showlegend: false }],
    layout: { ...grid, yaxis: { ...grid.yaxis, range, tickfont: { size: 11 } } },
    describe: ({ row, t, share }) => {
      if (row >= rows.length) {
        return null;
      }
      const hour = edges[t] + share * (edges[t + 1] - edges[t]);
      const bar = barsOf(rows[row]).findLast(({ from, to }) => from <= hour && hour < to);
      const place = say("{0}, {1}", say("{0} ({1})", rows[row].name, rows[row].sector), periodName(t));
      return `${place}\n${bar ? describeBar(bar, rows[row], kinds, edges) : say("Idle")}`;
    },
  };
}
