using System.Text.Json;
using System.Text.Json.Nodes;

namespace PvcPlan.Tests.Properties;

/// <summary>
/// Draws the file of a plant with the four sectors of the paper and a few units in each. Times, stores and switching costs follow
/// the length of a period, so that they bind on any horizon.
/// </summary>
internal sealed class SmallEverydayPlant(Dice dice)
{
    // Tonnes of PVC in an hour that one unit can supply.
    private const double PerFurnace = 6.3, PerCell = 5.2;

    // The monolithic method's time grows fast with the units and their curves, so most plants have few of either.
    private const double CurvedShare = 0.4;

    private readonly int _furnaces = dice.Pick(2, 2, 2, 3, 4), _cells = dice.Pick(2, 2, 2, 3, 4), _chpUnits = dice.Pick(0, 0, 1, 1, 2);
    private readonly string[] _grades = [.. dice.Several(2, 3, n => $"grade {n}")];
    private readonly bool _hasMinimumTimes = dice.Chance(0.8), _hasOutages = dice.Chance(0.5), _hasConcaveCurves = dice.Chance(0.25);
    private readonly bool _hasMustRuns = dice.Chance(0.25), _hasChangingLimits = dice.Chance(0.25);
    private readonly double _periodsInStore = dice.Chance(0.3) ? 0.5 : 3;

    private int Periods => dice.Hours.Length;

    private double Hours => dice.Hours[0];

    private double TonnesPerHour => Math.Min(PerFurnace * _furnaces, PerCell * _cells);

    public JsonNode Draw(string name) => Json(new
    {
        format = 1,
        name,
        currency = "CNY",
        periods = new { count = Periods, hours = Hours },
        sectors = new[] { Hours == 1 ? Lines() : Reactors(), Electrolysis(), Carbide(), Utility() },
    });

    private object Lines() => new
    {
        kind = "area",
        name = "polymerization",
        commodities = Grades().Append(new { name = "vcm", stock = Stock(TonnesPerHour, 12) }),
        units = _grades.Select(grade => new
        {
            name = $"line for {grade}",
            product = grade,
            minRate = 0,
            maxRate = 1.2 * TonnesPerHour / _grades.Length,
            uses = new { vcm = 1.02 },
        }),
    };

    // In a mixed shop the second reactor makes fewer and larger batches, and none of the first grade.
    private object Reactors()
    {
        var (count, batches, isMixed) = (dice.Whole(2, 3), dice.Pick(4, 8, 28), dice.Chance(0.5));
        var charge = 1.1 * TonnesPerHour * Hours / (count * batches);
        var yields = _grades.Select((grade, index) => KeyValuePair.Create(grade, 0.98 - 0.003 * index));
        var reactors = Enumerable.Range(1, count).Select(n => isMixed && n == 2
            ? new { name = $"R{n}", charge = 1.85 * charge, cycleHours = 2 * Hours / batches, conversion = yields.Skip(1).ToDictionary() }
            : new { name = $"R{n}", charge, cycleHours = Hours / batches, conversion = yields.ToDictionary() });
        return new { kind = "polymerization", grades = Grades(), vcmStock = Stock(TonnesPerHour, 12), reactors };
    }

    private object[] Grades()
    {
        var share = TonnesPerHour / _grades.Length;
        var (load, shortagePenalty) = (dice.Pick(0.5, 0.7, 0.85, 1.05), dice.Pick(6000, 6000, 20_000, 1e6));
        var kept = dice.Chance(0.5) ? 0.25 : 0;
        return
        [
            .. _grades.Select(name => new
            {
                name,
                demand = dice.Amounts(0.3 * load * share, 1.7 * load * share).Values,
                shortagePenalty,
                stock = Stock(share, 10, opening: kept, closing: kept),
            }),
        ];
    }

    private object Electrolysis() => new
    {
        kind = "electrolysis",
        hclPerChlorine = 1.028,
        materials = new[] { Material("salt", 1.65, 260) },
        cells = Each(_cells, n =>
        {
            var use = 2050 * dice.Between(0.98, 1.08);
            double[] curve = dice.Chance(CurvedShare) ? [use, use * dice.Between(0.05, 0.08)] : [1.15 * use];
            var cell = new { name = $"E{n}", minRate = dice.Pick(1, 1.2, 1.5), maxRate = Top(3), kwhPerTonne = curve };
            var unit = WithRules(cell, startCost: 500);
            unit["idleKw"] = dice.Pick(0, 150);
            return unit;
        }),
    };

    private object Carbide() => new
    {
        kind = "carbide-furnace",
        c2h2PerCarbide = 0.3565,
        carbideStock = Stock(1.2 * TonnesPerHour, 8),
        materials = new[] { Material("coke", 0.6, 800), Material("lime", 0.9, 380) },
        furnaces = Each(_furnaces, n =>
        {
            var top = dice.Pick(6.5, 7.5, 8.5);
            var curve = _hasConcaveCurves && n % 2 == 1 ? [3680, -480 / top] : UsualCurve(3200, top * dice.Between(0.8, 1.02), top);
            var furnace = new { name = $"F{n}", minRate = top * dice.Pick(0.5, 0.6, 0.7), maxRate = Top(top), kwhPerTonne = curve };
            return WithRules(furnace, startCost: 3000);
        }),
    };

    private object Utility() => new
    {
        kind = "utility",
        coal = new { price = dice.Pick(500, 800, 1100) },
        grid = new { price = GridPrices(), changePenalty = dice.Chance(0.25) ? 100 * Hours : 0 },
        baseLoadMw = 5,
        chpUnits = Each(_chpUnits, n =>
        {
            var top = dice.Pick(20.0, 30, 45);
            var curve = UsualCurve(345, top, top);
            var unit = new { name = $"CHP{n}", minMw = top * dice.Pick(0.4, 0.5, 0.7), maxMw = Top(top), coalGramsPerKwh = curve };
            return WithRules(unit, startCost: 5000);
        }),
    };

    private double[] GridPrices()
    {
        var prices = dice.Chance(Hours <= 8 ? 0.9 : 0.3) ? dice.Tariff(420) : 420;
        var negative = dice.Chance(0.15) ? dice.Stretch(mostPeriods: 2) : [];
        return [.. Enumerable.Range(0, Periods).Select(t => negative.Contains(t) ? -60 : prices[t])];
    }

    // The start cost is that of an hourly plant. It grows with the period, or it would not count beside a week's energy.
    private JsonNode WithRules(object fields, double startCost)
    {
        var unit = Json(fields);
        unit["startCost"] = startCost * Math.Sqrt(Hours) * dice.Between(0.3, 1.5);
        unit["stopCost"] = startCost * Math.Sqrt(Hours) * dice.Between(0, 0.3);
        unit["initiallyOn"] = dice.Chance(0.15) ? null : dice.Chance(0.75);
        if (_hasMinimumTimes)
        {
            unit["minUpHours"] = MinimumTime(shareOfHorizon: 0.5);
            unit["minDownHours"] = MinimumTime(shareOfHorizon: 0.35);
        }

        // A unit gets at most one of these, since any two can contradict each other.
        if (_hasOutages && dice.Chance(0.25))
        {
            unit["outages"] = Stretch();
        }
        else if (_hasMustRuns && dice.Chance(0.25))
        {
            unit["mustRun"] = Stretch();
        }
        else if (unit["initiallyOn"] is not null && dice.Chance(0.25))
        {
            unit["hoursInState"] = Hours * dice.Pick(0, 0.5, 1, 2);
        }

        return unit;
    }

    // Some end inside a period.
    private double MinimumTime(double shareOfHorizon) =>
        Hours * (dice.Whole(1, Math.Max(2, (int)(shareOfHorizon * Periods))) - dice.Pick(0, 0, 0.5));

    private JsonNode Stretch() => Json(dice.Stretch(mostPeriods: 1 + Periods / 6).Select(t => t + 1));

    // A lowered limit stays above every least rate.
    private IReadOnlyList<double> Top(double usual)
    {
        var lowered = _hasChangingLimits && dice.Chance(0.5) ? dice.Stretch(mostPeriods: 1 + Periods / 2) : [];
        return Series.Of(Periods, t => lowered.Contains(t) ? 0.8 * usual : usual).Values;
    }

    // A parabola with its least use at the best rate, or else that use at every rate.
    private double[] UsualCurve(double usualLeast, double bestRate, double top)
    {
        var least = usualLeast * dice.Between(0.97, 1.05);
        var steepness = least * dice.Between(0.35, 0.8) / (top * top);
        return dice.Chance(CurvedShare) ? [least + steepness * bestRate * bestRate, -2 * steepness * bestRate, steepness] : [least];
    }

    private object Material(string name, double perTonne, double usualPrice)
    {
        var price = dice.Chance(0.15) ? Series.Of(Periods, _ => usualPrice * dice.Between(0.8, 1.2)) : usualPrice;
        var stock = Stock(perTonne * TonnesPerHour, 2, opening: dice.Chance(0.15) ? 0.5 : 0);
        return new { name, perTonne, price = Enumerable.Range(0, Periods).Select(t => price[t]), stock };
    }

    // The opening and closing stocks are shares of the store.
    private object Stock(double tonnesPerHour, double holdingCostPerWeek, double opening = 0, double closing = 0)
    {
        var max = _periodsInStore * tonnesPerHour * Hours;
        return new { max, holdingCostPerWeek, initial = opening * max, finalMin = closing * max };
    }

    private static JsonNode[] Each(int count, Func<int, JsonNode> draw) => [.. Enumerable.Range(1, count).Select(draw)];

    private static JsonNode Json(object value) => JsonSerializer.SerializeToNode(value)!;
}
