using PvcPlan;

namespace RampPlugin;

/// <summary>A unit with a limit on how fast its rate changes.</summary>
/// <param name="Unit">Its range, costs and operating rules, as for any unit.</param>
/// <param name="RampPerHour">The most that the rate may change, in t/h for each hour.</param>
internal sealed record Kiln(Unit Unit, double RampPerHour)
{
    public static Kiln Read(Fields fields, string product, string fuel)
    {
        var unit = fields.Unit(product, UnitRules.InitialRate);
        return new(unit.Using(fuel, fields.UseCurve("fuelPerTonne", unit)), fields.Number("rampPerHour"));
    }

    /// <summary>
    /// From one period to the next the rate moves by at most a step. A kiln may start at its least rate and stop from it, even where
    /// that is more than a step.
    /// </summary>
    public IEnumerable<Rule> RampLimits(IReadOnlyList<double> hours)
    {
        for (var period = 1; period < hours.Count; period++)
        {
            var step = RampPerHour * hours[period];
            yield return Limit("up", higher: period, lower: period - 1, step);
            yield return Limit("down", higher: period - 1, lower: period, step);
        }

        if (Unit.InitialRate is { } rate)
        {
            var step = RampPerHour * hours[0];
            var least = rate <= Unit.MinRate[0] ? 0 : rate - step;
            yield return new($"{Unit.Name} ramps from its initial rate", [new(Decision.Rate, Unit.Name, 0, 1)], least, rate + step);
        }
    }

    // rate[higher] - rate[lower] <= step + leap × (1 - on[lower]), with the decisions moved to the left.
    private Rule Limit(string direction, int higher, int lower, double step)
    {
        var leap = Math.Max(0, Unit.MinRate[higher] - step);
        return new(
            $"{Unit.Name} ramps {direction} by at most {step} t/h",
            [new(Decision.Rate, Unit.Name, higher, 1), new(Decision.Rate, Unit.Name, lower, -1), new(Decision.On, Unit.Name, lower, leap)],
            Min: double.NegativeInfinity,
            Max: step + leap);
    }
}
