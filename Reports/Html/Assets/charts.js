"use strict";
// Charts of series. Each kind turns its figures into Plotly's traces and layout.

// More periods than this cannot be told apart across a page, so they are drawn as means over equal groups.
const MOST_POINTS = 130;
const GROUP_SIZES = [4, 7, 14, 28, 84, 168];
const MOST_MARKERS = 30;

// Less than this is a solver's rounding, and must not set the scale of an axis.
const NOTHING = 1e-6;

function periodGroups() {
  const { periods } = shown;
  const needed = Math.ceil(periods.length / MOST_POINTS);
  const size = needed === 1 ? 1 : GROUP_SIZES.find(candidate => candidate >= 2 * needed) ?? 2 * needed;
  return count(Math.ceil(periods.length / size)).map(group => periods.slice(group * size, (group + 1) * size));
}

const middleOf = group => (group[0] + group.at(-1)) / 2 + 1;
const meanOver = (group, values) => (group.some(t => at(values, t) === null) ? null : sum(group.map(t => at(values, t))) / group.length);
const marked = groups => (groups.length <= MOST_MARKERS ? "lines+markers" : "lines");
const bars = (groups, marker) => ({ type: "bar", width: groups.map(group => 0.8 * group.length), marker });

const STYLES = {
  bar: (groups, index) => bars(groups, { color: colour(index), pattern: { shape: index < PALETTE.length ? "" : "." } }),
  missed: groups => bars(groups, { color: ALERT, pattern: { shape: "/", bgcolor: "#fdf3ec", size: 5, solidity: 0.5 } }),
  line: (groups, index) => ({ mode: marked(groups), line: { color: colour(index), width: 2 }, marker: { size: 6, symbol: index % 5 } }),
  rate: (groups, index) => ({
    ...STYLES.line(groups, index),
    line: { color: colour(index), width: groups.length > MOST_POINTS ? 1 : 2, shape: "hvh" },
  }),
  level: groups => ({ ...STYLES.total(groups), fill: "tozeroy", fillcolor: `${colour(0)}30`, line: { color: colour(0), width: 1.5 } }),
  total: groups => ({ mode: marked(groups), line: { color: INK, width: 1.5 }, marker: { size: 5 } }),
  limit: groups => ({
    mode: groups.length > 1 ? "lines" : "markers",
    line: { color: MUTED, width: 1.2, dash: "dash", shape: "hvh" },
    marker: { symbol: "line-ew-open", size: 30, color: MUTED },
  }),
};

// A mean would hide when a store is full, and would show a unit at rates that it cannot run at.
const NEVER_AVERAGED = ["level", "rate"];

// A limit this many times above all that is drawn would flatten the chart, so it is given in words.
const FAR_LIMIT = 10;

function splitFarLimits(traces, unit) {
  const peak = greatest(traces.filter(trace => trace.style !== "limit").flatMap(trace => trace.values));
  const isFar = ({ style, values }) => style === "limit" && peak > NOTHING && least(values) > FAR_LIMIT * peak;
  const words = ({ name, values }) => {
    const amount = `${figure(least(values))} ${safe(unit)}`;
    return values.length > 1 ? say("{0}: {1} or more", label(name), amount) : say("{0}: {1}", label(name), amount);
  };
  const place = { xref: "paper", yref: "paper", x: 1, y: 1, yanchor: "top", showarrow: false, bgcolor: "#ffffffc0" };
  const far = traces.filter(isFar).map(words);
  const text = say("{0}, off the scale", far.join("<br>"));
  const annotations = far.length > 0 ? [{ ...place, text, font: { color: MUTED, size: 11 } }] : [];
  return { near: traces.filter(trace => !isFar(trace)), annotations };
}

function periodsChart({ unit, traces }, { narrow, width }) {
  const groups = traces.some(trace => NEVER_AVERAGED.includes(trace.style)) ? shown.periods.map(t => [t]) : periodGroups();
  const size = groups[0].length;
  const { near, annotations } = splitFarLimits(traces, unit);
  const data = near.map(({ name, style, values }, index) => ({
    name: label(name, 40),
    x: groups.map(middleOf),
    y: groups.map(group => meanOver(group, values)),
    hovertemplate: `${say("{0}: {1}", label(name, 60), `%{y:,.2~f} ${safe(unit)}`)}<extra></extra>`,
    ...STYLES[style](groups, index),
  }));
  const xaxis = periodAxis(width, size === 1 ? PERIOD_TITLE : say("{0} (means over {1} periods)", PERIOD_TITLE, size));
  const hoverTitle = size === 1 ? say("Period {0}", "%{x}") : say("Mean around period {0}", "%{x}");
  const allZero = data.every(trace => trace.y.every(value => Math.abs(value) < NOTHING));
  return {
    data,
    layout: layout(
      DATES.length > 0 ? xaxis : { ...xaxis, unifiedhovertitle: { text: hoverTitle } },
      amountAxis(unit, allZero ? { range: [0, 1], dtick: 1 } : { rangemode: "tozero" }),
      { barmode: "relative", hovermode: "x unified", showlegend: !narrow, annotations }),
  };
}

// The first rounds can be far off, and would flatten the part of the run that matters.
const RUN_RANGE = 0.02;

function runChart({ unit, rounds }) {
  const line = (name, key, index) => ({
    name,
    x: rounds.map(round => round.seconds),
    y: rounds.map(round => round[key]),
    mode: "lines+markers",
    line: { color: colour(index), shape: "hv" },
    marker: { symbol: index, size: 6 },
    hovertemplate: `${say("{0}: {1}", name, `%{y:,.2~f} ${safe(unit)}`)}<br>${say("after {0} s", "%{x:.2f}")}<extra></extra>`,
  });
  const data = [line(say("Best plan"), "cost", 0), line(say("Proven bound"), "bound", 1)]
    .filter(trace => trace.y.some(value => value !== null));
  const { cost, bound } = rounds.at(-1);
  const reach = Math.max(RUN_RANGE * Math.abs(cost), 3 * (cost - (bound ?? cost)), 1);
  const values = data.flatMap(trace => trace.y).filter(value => value !== null);
  const [low, high] = [Math.max(least(values), cost - reach), Math.min(greatest(values), cost + reach)];
  const margin = 0.08 * (high - low) || reach;
  const yaxis = amountAxis(unit, { range: [low - margin, high + margin], fixedrange: false });
  return { data, layout: layout(axis(say("Seconds"), { rangemode: "tozero" }), yaxis, { showlegend: true }) };
}
