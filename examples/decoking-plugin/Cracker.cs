using PvcPlan;

namespace DecokingPlugin;

/// <summary>A unit that must stop for decoking before its run grows too long. That takes its <c>minDownHours</c>.</summary>
/// <param name="Unit">Its range, costs and operating rules, as for any unit.</param>
/// <param name="MaxRunHours">The longest run.</param>
internal sealed record Cracker(Unit Unit, double MaxRunHours)
{
    private const string MaxRunKey = "maxRunHours";

    // Sums of hours are not exact.
    private const double Slack = 1e-9;

    public static Cracker Read(Fields fields, string product, string feed)
    {
        var unit = fields.Unit(product, UnitRules.Ramps | UnitRules.Overhaul);
        var maxRun = fields.Number(MaxRunKey);
        if (fields.Hours.Any(hours => hours > maxRun + Slack))
        {
            fields.Reject(MaxRunKey, $"a run of {maxRun} h is shorter than the longest period, so the cracker could not run in that");
        }

        if (unit.InitiallyOn == true && double.IsInfinity(unit.HoursInState))
        {
            fields.Reject("initiallyOn", "a cracker that is on needs hoursInState, the length of its run so far");
        }

        return new(unit.UsingCurve(feed, fields, "feedPerTonne"), maxRun);
    }

    /// <summary>In each stretch of periods that is just too long for one run, the cracker is off at least once.</summary>
    public IEnumerable<Rule> RunLimits(IReadOnlyList<double> hours)
    {
        for (var first = 0; first < hours.Count; first++)
        {
            var run = first == 0 && Unit.InitiallyOn == true ? Unit.HoursInState : 0;
            for (var last = first; last < hours.Count; last++)
            {
                run += hours[last];
                if (run > MaxRunHours + Slack)
                {
                    yield return OffOnce(first, last);
                    break;
                }
            }
        }
    }

    private Rule OffOnce(int first, int last) => new(
        $"{Unit.Name} runs for at most {MaxRunHours} h",
        [.. Enumerable.Range(first, last - first + 1).Select(period => new RuleTerm(Decision.On, Unit.Name, period, 1))],
        Min: double.NegativeInfinity,
        Max: last - first);
}
