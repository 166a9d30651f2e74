using PvcPlan.PlantFiles;
using PvcPlan.Time;

namespace PvcPlan.Freezing;

/// <summary>An overhaul that the old plan begins in the frozen periods stays there. One that it begins later stays later.</summary>
internal static class FrozenOverhauls
{
    /// <summary>The overhaul with the window that is left. One of which the old plan says nothing keeps its own.</summary>
    public static Overhaul? Of(Unit unit, UnitSchedule old, IReadOnlyList<double> hours, int through)
    {
        if (unit.Overhaul is not { } overhaul || old.OverhaulStart is not { } start)
        {
            return unit.Overhaul;
        }

        if (start >= through)
        {
            return overhaul with { First = Math.Max(overhaul.First, through) };
        }

        // Where it may no longer begin then, the window is empty.
        var (first, last) = overhaul.Spans(hours).FirstOrDefault(span => span.First == start, (First: 1, Last: 0));
        return overhaul with { First = first, Last = last };
    }

    /// <summary>The overhauls that cannot be done beside the frozen states, alone or with the crews that there are.</summary>
    public static IEnumerable<Fault> Faults(Plant plant, Sector sector, SectorDecisions old, int through)
    {
        var times = PeriodTimes.Of(plant);
        Unit Frozen(Unit unit) => unit with
        {
            Overhaul = Of(unit, old.Units[unit.Name], plant.Hours, through),
            MustRun = [.. Enumerable.Range(0, through).Where(period => old.Units[unit.Name].On[period]).Union(unit.MustRun)],
        };
        Unit[] units = [.. sector.Units.Where(unit => unit.Overhaul is not null).Select(Frozen)];
        foreach (var unit in units.Where(unit => unit.PossibleOverhauls(plant.Hours).Count == 0))
        {
            var subject = $"unit {unit.Name} in {sector.Name}";
            yield return old.Units[unit.Name].OverhaulStart is { } start and >= 0 && start < through
                ? Fault.In(times, subject, start, "its overhaul begins here in the old plan, but no longer fits there")
                : new(subject, null, $"the periods that are kept through {times.Name(through - 1)} leave no time for its overhaul");
        }

        if (sector.OverhaulsAtOnce is { } crews && new CrewCheck(units, crews, times).Objection() is { } cause)
        {
            yield return new($"overhauls in {sector.Name}", null, cause);
        }
    }

    /// <summary>Gives an overhaul of which the old plan says nothing the first place in which the unit is off, if there is one.</summary>
    public static UnitSchedule Placed(Unit unit, UnitSchedule old, IReadOnlyList<double> hours)
    {
        var starts =
            from span in unit.Overhaul?.Spans(hours) ?? []
            where !Enumerable.Range(span.First, span.Last - span.First + 1).Any(period => old.On[period])
            select (int?)span.First;
        return old with { OverhaulStart = old.OverhaulStart ?? starts.FirstOrDefault() };
    }
}
