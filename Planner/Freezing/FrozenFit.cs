using PvcPlan.Time;
using PvcPlan.Verification;

namespace PvcPlan.Freezing;

/// <summary>Checks that the frozen periods of an old plan are still possible for the plant's equipment.</summary>
internal static class FrozenFit
{
    /// <summary>Returns the old decisions in the shape of this plant.</summary>
    /// <exception cref="InputException">Names each unit or reactor that does not fit, and the period.</exception>
    public static Decisions Require(Plant plant, Decisions old, int through)
    {
        if (through < 1 || through > plant.Periods)
        {
            throw new InputException("", "", $"cannot freeze through period {through}: the plant has periods 1 to {plant.Periods}");
        }

        var known = old.Sectors.Values.SelectMany(Lengths).Append(old.Synthesis.Count).Min();
        if (known < through)
        {
            throw new InputException("", "", $"cannot freeze through period {through}: the old plan has only {known} periods");
        }

        var carried = CarriedDecisions.Onto(plant, old);
        Fault[] faults =
        [
            .. old.Sectors.SelectMany(sector => LostEquipment(plant, sector.Key, sector.Value, through)),
            .. BrokenLimits(plant, carried, through),
            .. plant.Sectors.SelectMany(sector => sector.Units
                .Select(unit => UnfinishedState(plant, sector, unit, carried.Sectors[sector.Name].Units[unit.Name], through))
                .OfType<Fault>()),
            .. plant.Sectors.SelectMany(sector => FrozenOverhauls.Faults(plant, sector, carried.Sectors[sector.Name], through)),
        ];
        if (faults.Length > 0)
        {
            throw new InputException(
                [.. faults.Select(fault => new InputProblem("", "the frozen plan no longer fits", fault.ToString()))]);
        }

        return carried;
    }

    /// <summary>Whether the frozen states and rates alone decide if the rule holds.</summary>
    public static bool IsSettled(Rule rule, int through) =>
        rule.Terms.All(term => term.Period < through && term.Decision is Decision.On or Decision.Rate);

    private static IEnumerable<int> Lengths(SectorDecisions decided) =>
        decided.Units.Values.Select(schedule => Math.Min(schedule.On.Count, schedule.Rate.Count))
            .Concat(decided.Batches.Values.SelectMany(grades => grades.Values).Select(counts => counts.Count));

    private static IEnumerable<Fault> LostEquipment(Plant plant, string name, SectorDecisions decided, int through)
    {
        var sector = plant.Sectors.FirstOrDefault(sector => sector.Name == name) ?? new(name, "");
        var units = decided.Units.ExceptBy(sector.Units.Select(unit => unit.Name), unit => unit.Key)
            .Select(unit => Lost($"unit {unit.Key}", period => unit.Value.On[period]));
        var reactors = decided.Batches.ExceptBy(sector.Reactors.Select(reactor => reactor.Name), reactor => reactor.Key)
            .Select(reactor => Lost($"reactor {reactor.Key}", period => reactor.Value.Values.Any(counts => counts[period] != 0)));
        return units.Concat(reactors).OfType<Fault>();

        Fault? Lost(string subject, Func<int, bool> runs) => Enumerable.Range(0, through).FirstOrDefault(runs, -1) is >= 0 and var period
            ? Fault.In(PeriodTimes.Of(plant), $"{subject} in {name}", period, "runs in the old plan, but the plant no longer has it")
            : null;
    }

    // Stocks, purchases and deliveries are planned again, so only the equipment is put before the verifier.
    // Overhauls reach past the frozen periods, and have a check of their own.
    private static IEnumerable<Fault> BrokenLimits(Plant plant, Decisions carried, int through)
    {
        var equipment = plant.Sectors.Select(sector => new Sector(sector.Name, sector.Kind)
        {
            Units = [.. sector.Units.Select(unit => unit with { Overhaul = null })],
            Reactors = sector.Reactors,
            Rules = [.. sector.Rules.Where(rule => IsSettled(rule, through))],
        });
        return Verifier.Book(plant with { Sectors = [.. equipment] }, carried).Verdict().Faults.Where(fault => fault.Period <= through);
    }

    // A run or a rest that began in the frozen periods must be able to last its minimum time.
    private static Fault? UnfinishedState(Plant plant, Sector sector, Unit unit, UnitSchedule schedule, int through)
    {
        var on = schedule.On[through - 1];
        if ((on ? unit.Outages : unit.MustRun).Where(period => period >= through).Order().ToArray() is not [var forced, ..])
        {
            return null;
        }

        var since = Enumerable.Range(0, through).LastOrDefault(period => schedule.On[period] != on, -1) + 1;
        var before = since > 0 || unit.InitiallyOn == !on ? 0 : unit.InitiallyOn is null ? double.PositiveInfinity : unit.HoursInState;
        var held = before + plant.Hours[since..forced].Sum();
        if (held >= (on ? unit.MinUpHours : unit.MinDownHours) - Tolerance.Hours)
        {
            return null;
        }

        return Fault.In(PeriodTimes.Of(plant), $"unit {unit.Name} in {sector.Name}", forced, on
            ? $"has an outage, but will have run only {held} h of its minUpHours of {unit.MinUpHours}; if it has failed, lower minUpHours"
            : $"must run, but will have rested only {held} h of its minDownHours of {unit.MinDownHours}");
    }
}
