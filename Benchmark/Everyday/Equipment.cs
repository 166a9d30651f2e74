using System.Globalization;
using System.Text.Json.Nodes;

namespace PvcPlan.Benchmark.Everyday;

/// <summary>Draws the units of an everyday plant, each with its own curve, switching costs and operating rules.</summary>
internal sealed class Equipment(Draws draws, Features features, Horizon horizon, double size)
{
    private const double FurnaceKwhPerTonne = 3200, CellKwhPerTonne = 2050, CoalGramsPerKwh = 345;

    private readonly bool _hasMinimumTimes = features.Draw("min-times", 0.7);
    private readonly bool _hasOutages = features.Draw("outages", 0.6);
    private readonly bool _hasConcaveCurves = features.Draw("concave", 0.25);

    public JsonObject[] Furnaces() => [.. Enumerable.Range(1, (int)Math.Round(20 * size)).Select(Furnace)];

    public JsonObject[] Cells() => [.. Enumerable.Range(1, (int)Math.Round(24 * size)).Select(Cell)];

    public JsonObject[] ChpUnits() => [.. Enumerable.Range(1, draws.Pick(0, 2, 2, 3, 4)).Select(ChpUnit)];

    private JsonObject Furnace(int number)
    {
        var top = draws.Pick(6.5, 7.5, 8.5);
        var curve = _hasConcaveCurves && number % 3 == 1
            ? Curve(1.15 * FurnaceKwhPerTonne, -0.15 * FurnaceKwhPerTonne / top)
            : Parabola(FurnaceKwhPerTonne * draws.Between(0.97, 1.05), top * draws.Between(0.8, 1.02), top, draws.Between(0.35, 0.8));
        var furnace = new JsonObject
        {
            ["name"] = $"F{number}",
            ["minRate"] = top * draws.Pick(0.5, 0.6, 0.7),
            ["maxRate"] = top,
            ["kwhPerTonne"] = curve,
        };
        return WithRules(furnace, startCost: 20_000, upHours: [24, 48, 96], downHours: [8, 24, 72]);
    }

    private JsonObject Cell(int number)
    {
        var use = CellKwhPerTonne * draws.Between(0.98, 1.08);
        var cell = new JsonObject
        {
            ["name"] = $"E{number}",
            ["minRate"] = draws.Pick(1, 1.2, 1.5),
            ["maxRate"] = 3,
            ["kwhPerTonne"] = Curve(use, use * draws.Between(0.05, 0.08)),
            ["idleKw"] = draws.Pick(0, 150),
        };
        return WithRules(cell, startCost: 3000, upHours: [4, 8, 24], downHours: [2, 4, 8]);
    }

    private JsonObject ChpUnit(int number)
    {
        var top = draws.Pick(100, 135, 150) * size;
        var unit = new JsonObject
        {
            ["name"] = $"CHP{number}",
            ["minMw"] = top * draws.Pick(0.4, 0.5, 0.7),
            ["maxMw"] = top,
            ["coalGramsPerKwh"] = Parabola(CoalGramsPerKwh * draws.Between(0.97, 1.06), bestRate: top, top, rise: 0.42),
        };
        return WithRules(unit, startCost: 150_000 * size, upHours: [24, 72], downHours: [12, 24, 48]);
    }

    private JsonObject WithRules(JsonObject unit, double startCost, int[] upHours, int[] downHours)
    {
        unit["startCost"] = Math.Round(startCost * draws.Between(0.6, 1.5));
        unit["stopCost"] = Math.Round(startCost * draws.Between(0, 0.3));
        unit["initiallyOn"] = draws.Chance(0.85);
        if (_hasMinimumTimes)
        {
            unit["minUpHours"] = draws.Pick(upHours);
            unit["minDownHours"] = draws.Pick(downHours);
        }

        if (_hasOutages && draws.Chance(0.15))
        {
            var first = 2 + draws.Below(horizon.Periods - 2);
            var last = Math.Min(horizon.Periods, first + Math.Max(1, horizon.Periods / 8));
            unit["outages"] = new JsonArray([.. Enumerable.Range(first, last - first + 1).Select(period => (JsonNode)period)]);
            unit["minUpHours"] = 0;
        }

        return unit;
    }

    // The use is least at the best rate, and higher by the share "rise" at a distance of the top rate from there.
    private static JsonArray Parabola(double leastUse, double bestRate, double top, double rise)
    {
        var steepness = leastUse * rise / (top * top);
        return Curve(leastUse + steepness * bestRate * bestRate, -2 * steepness * bestRate, steepness);
    }

    // Seven digits keep the file readable.
    private static JsonArray Curve(params double[] coefficients) =>
        new([.. coefficients.Select(coefficient => (JsonNode)double.Parse($"{coefficient:G7}", CultureInfo.InvariantCulture))]);
}
