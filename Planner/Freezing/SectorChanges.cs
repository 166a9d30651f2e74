using PvcPlan.Languages;
using PvcPlan.Verification;

namespace PvcPlan.Freezing;

/// <summary>The stretches, counted from 0, in which a decision differs, and its totals over all of them where they differ too.</summary>
internal sealed record Change(string Name, int[] Periods, (double Old, double New)? Totals = null);

/// <summary>Compares one sector's decisions in two plans. What a plan does not know counts as zero.</summary>
internal sealed class SectorChanges(Sector sector, SectorDecisions? old, SectorDecisions now, Stretch[] stretches)
{
    public string Name => sector.Name;

    public IEnumerable<Change> Switched(bool on) => Units((before, after, period) => after.On[period] == on && IsOn(before, period) != on);

    public IEnumerable<Change> Rates() =>
        Units((before, after, period) =>
            after.On[period] && IsOn(before, period) && Ledger.Differ(At(before?.Rate, period), after.Rate[period]));

    /// <summary>By grade. A batch that moves to another reactor, or to or from the carried slot, is a change too.</summary>
    public IEnumerable<Change> Batches() =>
        from reactor in sector.Reactors
        from yield in reactor.Yields
        group (Old: Counts(old, reactor, yield), New: Counts(now, reactor, yield), reactor.Name) by yield.Grade into grade
        select new Change(
            grade.Key,
            Where(period => grade.Any(counts => At(counts.Old, period) != At(counts.New, period)
                || IsCarried(old, counts.Name, grade.Key, period) != IsCarried(now, counts.Name, grade.Key, period))),
            Totals(grade.Sum(counts => counts.Old?.Sum() ?? 0), grade.Sum(counts => counts.New?.Sum() ?? 0)));

    public IEnumerable<Change> Purchases() =>
        sector.Purchases.Select(purchase => Amounts(purchase.Commodity, decided => decided.Purchases));

    public IEnumerable<Change> Deliveries() => sector.Demands.Select(demand => Amounts(demand.Commodity, decided => decided.Deliveries));

    public IEnumerable<Change> Sales() => sector.CommoditiesOf(OutletKind.Sale).Select(name => Amounts(name, decided => decided.Sales));

    public IEnumerable<Change> Disposals() =>
        sector.CommoditiesOf(OutletKind.Disposal).Select(name => Amounts(name, decided => decided.Disposals));

    private static IReadOnlyList<int>? Counts(SectorDecisions? decided, Reactor reactor, GradeYield yield) =>
        decided?.Batches.GetValueOrDefault(reactor.Name)?.GetValueOrDefault(yield.Grade);

    private static bool IsOn(UnitSchedule? schedule, int period) => At(schedule?.On, period);

    private static T At<T>(IReadOnlyList<T>? values, int period)
        where T : struct => period < values?.Count ? values[period] : default;

    private static (double, double)? Totals(double before, double after) =>
        Math.Round(before, 1) != Math.Round(after, 1) ? (before, after) : null;

    private bool IsCarried(SectorDecisions? decided, string reactor, string grade, int period) =>
        stretches[period] is ([_], [_]) && decided?.Carried.GetValueOrDefault(reactor)?.ElementAtOrDefault(period) == grade;

    private int[] Where(Func<int, bool> differs) => [.. Enumerable.Range(0, stretches.Length).Where(differs)];

    private IEnumerable<Change> Units(Func<UnitSchedule?, UnitSchedule, int, bool> differs) =>
        from unit in sector.Units
        let before = old?.Units.GetValueOrDefault(unit.Name)
        let after = now.Units[unit.Name]
        select new Change(unit.Name, Where(period => differs(before, after, period)));

    private Change Amounts(string commodity, Func<SectorDecisions, IReadOnlyDictionary<string, IReadOnlyList<double>>> amountsIn)
    {
        var before = old is null ? null : amountsIn(old).GetValueOrDefault(commodity);
        var after = amountsIn(now).GetValueOrDefault(commodity);
        return new(
            ShownNames.Commodity(commodity),
            Where(period => Ledger.Differ(At(before, period), At(after, period))),
            Totals(before?.Sum() ?? 0, after?.Sum() ?? 0));
    }
}
