namespace PvcPlan.Monolithic.Model;

/// <summary>
/// When one unit's overhaul begins. For each period in which it may, a column says whether it has begun by then. One branch thus
/// halves the window, and a row needs two of these columns however long the overhaul is.
/// </summary>
internal sealed class OverhaulColumns
{
    private readonly string _unit;
    private readonly int[] _firsts, _begun;
    private readonly Dictionary<int, (int Column, double Value)[]> _underWay = [];

    private OverhaulColumns(Formulation model, Sector sector, Unit unit, int[] on)
    {
        string[] owner = [sector.Name, unit.Name];
        var spans = unit.Overhaul!.Spans(model.Hours);
        _unit = unit.Name;
        _firsts = [.. spans.Select(span => span.First)];
        _begun = Array.ConvertAll(_firsts, t => model.Column(new("overhaul_begun", owner, t), 0, 0, 1, whole: true));
        model.Row(new("overhaul_done", owner, null), 1, 1, [.. _begun.TakeLast(1).Select(column => (column, 1.0))]);
        for (var span = 1; span < spans.Count; span++)
        {
            model.Row(new("overhaul_order", owner, _firsts[span]), double.NegativeInfinity, 0, (_begun[span - 1], 1), (_begun[span], -1));
        }

        var (begun, over) = (0, 0);
        for (var t = 0; t < model.Periods; t++)
        {
            begun += spans.Skip(begun).TakeWhile(span => span.First <= t).Count();
            over += spans.Skip(over).TakeWhile(span => span.Last < t).Count();
            if (begun > over)
            {
                _underWay[t] = over == 0 ? [(_begun[begun - 1], 1)] : [(_begun[begun - 1], 1), (_begun[over - 1], -1)];
                model.Row(new("overhaul_off", owner, t), double.NegativeInfinity, 1, [(on[t], 1), .. _underWay[t]]);
            }
        }
    }

    /// <summary>Adds a sector's overhauls, and its limit on how many there are at once.</summary>
    /// <param name="statesOf">The columns that say whether a unit is on.</param>
    public static OverhaulColumns[] Add(Formulation model, Sector sector, Func<Unit, int[]> statesOf)
    {
        OverhaulColumns[] overhauls =
        [
            .. sector.Units.Where(unit => unit.Overhaul is not null)
                .Select(unit => new OverhaulColumns(model, sector, unit, statesOf(unit))),
        ];
        foreach (var period in overhauls.SelectMany(overhaul => overhaul._underWay).GroupBy(work => work.Key, work => work.Value))
        {
            if (sector.OverhaulsAtOnce is { } crews && period.Count() > crews)
            {
                model.Row(new("crews", [sector.Name], period.Key), double.NegativeInfinity, crews, [.. period.SelectMany(terms => terms)]);
            }
        }

        return overhauls;
    }

    /// <summary>Enters the overhaul's start in its unit's schedule.</summary>
    public void Complete(Dictionary<string, UnitSchedule> schedules, double[] values)
    {
        var span = Array.FindIndex(_begun, column => Math.Round(values[column]) > 0);
        schedules[_unit] = schedules[_unit] with { OverhaulStart = _firsts[span] };
    }

    public void Write(SectorDecisions decisions, double[] values)
    {
        foreach (var (first, column) in _firsts.Zip(_begun))
        {
            values[column] = decisions.Units[_unit].OverhaulStart <= first ? 1 : 0;
        }
    }
}
