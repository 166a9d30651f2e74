using PvcPlan.Monolithic.Model;

namespace PvcPlan.Monolithic.Curves;

/// <summary>
/// Units of one sector that differ in name alone. The model counts how many of them run, so that the search never meets the
/// same plan twice under other names. Most groups have one unit. So has that of any unit whose own rate or state stands in a row: of
/// a rule, a ramp or an overhaul.
/// </summary>
internal sealed class UnitGroup
{
    private readonly Outline[] _outlines;

    private UnitGroup(Sector sector, Unit[] units, Plant plant)
    {
        (Sector, Units) = (sector, units);
        IsRamped = RampLimits.Bind(Unit, plant);
        var ranges = Enumerable.Range(0, plant.Periods)
            .Select(t => (Low: Unit.MinRate[t], High: Math.Max(Unit.MinRate[t], Unit.MaxRate[t]))).ToArray();
        var outlines = ranges.Distinct().ToDictionary(range => range, range => new Outline(Unit, range.Low, range.High));
        _outlines = [.. ranges.Select(range => outlines[range])];
    }

    public Sector Sector { get; }

    public Unit[] Units { get; }

    /// <summary>The unit that stands for them all.</summary>
    public Unit Unit => Units[0];

    /// <inheritdoc cref="RampLimits.Bind"/>
    public bool IsRamped { get; }

    /// <summary>One for each period. Periods with the same limits share one, so what is learnt in one serves the others.</summary>
    public IReadOnlyList<Outline> Outlines => _outlines;

    public static IEnumerable<UnitGroup> Of(Sector sector, Plant plant)
    {
        var ruled = sector.Rules.SelectMany(rule => rule.Terms).Where(term => term.Decision is Decision.On or Decision.Rate)
            .Select(term => term.Name).ToHashSet();
        bool StandsAlone(Unit unit) => ruled.Contains(unit.Name) || unit.Overhaul is not null || RampLimits.Bind(unit, plant);
        return sector.Units.GroupBy(unit => (StandsAlone(unit) ? unit.Name : null, Likeness(unit)))
            .Select(units => new UnitGroup(sector, [.. units], plant));
    }

    private static string Likeness(Unit unit) => string.Join(
        '\n',
        [
            $"{unit.StartCost} {unit.StopCost} {unit.InitiallyOn} {unit.HoursInState} {unit.MinUpHours} {unit.MinDownHours}",
            string.Join(' ', unit.MinRate.Values),
            string.Join(' ', unit.MaxRate.Values),
            string.Join(' ', unit.Outages),
            unit.HoursOutKey,
            string.Join(' ', unit.MustRun),
            .. unit.Flows.Select(flow => $"{flow.Commodity}\t{flow.Curve.Key}"),
        ]);
}
