"use strict";
// Charts of the chosen unit: its rate over the periods, and its operating points on its curve.

const MOST_COLOURED_UNITS = 6;
const MOST_OTHER_POINTS = 1500;
const CURVE_STEPS = 40;

// A few units are drawn together. Of many, the chosen one stands for all.
const featured = ({ units, chosen }) => (units.length <= MOST_COLOURED_UNITS ? units : [units[chosen]]);

const flowAt = ({ perHour, kinks, slopeChanges }, rate) => perHour.reduceRight((value, coefficient) => value * rate + coefficient, 0)
  + sum(kinks.map((kink, index) => slopeChanges[index] * Math.max(0, rate - kink)));

function ratesChart(fleet, place) {
  const chosen = fleet.units[fleet.chosen];
  const traces = [
    ...featured(fleet).map(one => ({ name: one.name, style: "rate", values: one.rate.map(rate => rate ?? 0) })),
    { name: say("Most for {0}", chosen.name), style: "limit", values: chosen.max },
    { name: say("Least for {0} when on", chosen.name), style: "limit", values: chosen.min },
  ];
  return periodsChart({ unit: fleet.unit, traces }, place);
}

function curveChart(fleet, { part }) {
  const { unit, scale } = fleet.uses[part];
  const use = (one, rate) => (-scale * flowAt(one.flows[part], rate)) / rate;
  const describe = (one, rate) => (
    `${safe(one.name)}<br>${say("{0} {1} at {2} {3}", figure(use(one, rate)), unit, figure(rate), fleet.unit)}`);
  const when = (t, others) => (others > 0 ? say("{0}, and near it in {1} more", periodName(t), others) : periodName(t));

  // A maximum that stands for "no limit" would squeeze all operating points into one.
  const farRate = FAR_LIMIT * greatest(fleet.units.flatMap(one => [...one.min, ...one.rate.map(rate => rate ?? 0)]));
  const curveOf = one => {
    const high = Math.min(greatest(one.max), farRate || Infinity);

    // Use per unit of product has no value at a rate of 0.
    const low = least(one.min) || high / CURVE_STEPS;
    const steps = high > 0 ? count(CURVE_STEPS + 1).map(step => low + ((high - low) * step) / CURVE_STEPS) : [];
    const rates = [...steps, ...one.flows[part].kinks.filter(kink => kink > low && kink < high)].sort((left, right) => left - right);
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
      text: `${describe(one, one.rate[t])}<br>${when(t, others.length)}`,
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
    lines(others, say("Other units"), "#d5dade", 1),
    dots(otherPoints.length <= MOST_OTHER_POINTS ? otherPoints : [], { color: "#8b96a0", size: 4 }),
    ...front.flatMap((one, index) => [
      lines([one], label(one.name), colour(index), 2),
      dots(pointsOf(one), { color: colour(index), size: 9, line: { color: "#fff", width: 1 } }),
    ]),
  ];
  const yaxis = amountAxis(unit, { fixedrange: false });
  return { data, layout: layout(axis(say("Rate, {0}", fleet.unit)), yaxis, { showlegend: true, hovermode: "closest" }) };
}
