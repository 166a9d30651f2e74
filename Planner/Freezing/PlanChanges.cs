using PvcPlan.Languages;
using PvcPlan.Time;
using PvcPlan.Verification;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Freezing;

/// <summary>Says in a few lines how a new plan differs from an old one.</summary>
internal static class PlanChanges
{
    private const int MostNamed = 4;
    private const int MostSpans = 3, MostDatedSpans = 1;

    /// <summary>A plant may gain and lose equipment, and be renamed, but not both at once.</summary>
    /// <exception cref="InputException">The old plan is another plant's.</exception>
    public static void RequireSamePlant(Plant plant, StoredPlan old, string file)
    {
        HashSet<(string, string)> own =
        [
            .. from sector in plant.Sectors
               from name in sector.Units.Select(unit => unit.Name).Concat(sector.Reactors.Select(reactor => reactor.Name))
               select (sector.Name, name),
        ];
        HashSet<(string, string)> theirs =
        [
            .. from sector in old.Decisions.Sectors
               from name in sector.Value.Units.Keys.Concat(sector.Value.Batches.Keys)
               select (sector.Key, name),
        ];
        var isRenamed = old.PlantName is not null && old.PlantName != plant.Name;
        var sharesNothing = !plant.Sectors.Any(sector => old.Decisions.Sectors.ContainsKey(sector.Name))
            || (own.Count > 0 && theirs.Count > 0 && !own.Overlaps(theirs));
        if (sharesNothing || (isRenamed && !own.SetEquals(theirs)))
        {
            var which = isRenamed ? $", \"{old.PlantName}\"," : "";
            throw new InputException(file, "", $"this is the plan of another plant{which} with other equipment than \"{plant.Name}\"");
        }
    }

    /// <param name="plant">The plant of the new plan.</param>
    /// <param name="old">The old plan, which may be for an earlier state of the plant, and for other periods.</param>
    /// <param name="plan">The new plan.</param>
    public static IReadOnlyList<string> Between(Plant plant, StoredPlan old, Plan plan)
    {
        var times = PeriodTimes.Of(plant);
        var oldCount = old.Periods?.Count ?? old.Decisions.Synthesis.Count;
        var stretches = CommonPeriods.Of(times, old.Periods, oldCount);
        if (stretches.Length == 0)
        {
            return [Say($"The two plans have no period in common.")];
        }

        var before = new MergedDecisions([.. stretches.Select(stretch => stretch.Old)], t => old.Periods![t].Hours).Of(old.Decisions);
        var after = new MergedDecisions([.. stretches.Select(stretch => stretch.New)], t => plant.Hours[t]).Of(plan.Decisions);
        var sectors = plant.Sectors
            .Select(sector =>
                new SectorChanges(sector, before.Sectors.GetValueOrDefault(sector.Name), after.Sectors[sector.Name], stretches))
            .ToArray();
        string[] changes =
        [
            .. Listed(Say($"Moved overhauls"), [.. MovedOverhauls(plant, old.Decisions, plan.Decisions, times, stretches)]),
            .. Line(Say($"Now on"), sector => sector.Switched(on: true)),
            .. Line(Say($"Now off"), sector => sector.Switched(on: false)),
            .. Line(Say($"Other rates"), sector => sector.Rates()),
            .. Line(Say($"Other batches"), sector => sector.Batches()),
            .. Line(Say($"Other purchases"), sector => sector.Purchases()),
            .. Line(Say($"Other deliveries"), sector => sector.Deliveries()),
            .. Line(Say($"Other sales"), sector => sector.Sales()),
            .. Line(Say($"Other disposals"), sector => sector.Disposals()),
        ];
        int[] shared = [.. stretches.SelectMany(stretch => stretch.New)];
        var isSameHorizon = shared.Length == times.Count && stretches.Sum(stretch => stretch.Old.Length) == oldCount;
        var opening = isSameHorizon
            ? Cost(plant, old.Cost, plan.Costs)
            : [Say($"Both plans cover {(times.IsDated ? times.Stretch(shared[0], shared[^1]) : times.List(shared))}.")];
        return [.. opening, .. changes.DefaultIfEmpty(Say($"No state, rate, batch, purchase or delivery has changed."))];

        IEnumerable<string> Line(string heading, Func<SectorChanges, IEnumerable<Change>> changesOf)
        {
            var all = sectors.SelectMany(sector => changesOf(sector).Select(change => (Sector: sector.Name, Change: change))).ToArray();
            var namesakes = all.ToLookup(entry => entry.Change.Name);
            string[] parts =
            [
                .. all.Where(entry => entry.Change.Periods.Length > 0)
                    .Select(entry => Describe(
                        entry.Change, Named(entry.Change.Name, entry.Sector, namesakes[entry.Change.Name].Count()), times, stretches)),
            ];
            return Listed(heading, parts);
        }
    }

    private static IEnumerable<string> Listed(string heading, string[] parts)
    {
        string[] named = parts.Length > MostNamed ? [.. parts.Take(MostNamed), Say($"and {parts.Length - MostNamed} more")] : parts;
        return parts.Length == 0 ? [] : [Say($"{heading}: {Prose.Clauses(named)}.")];
    }

    private static string Named(string name, string sector, int namesakes) =>
        namesakes > 1 ? Say($"{name} of {ShownNames.Sector(sector)}", "a sector") : name;

    // One that began before the common periods is done or under way, and has not moved.
    private static IEnumerable<string> MovedOverhauls(Plant plant, Decisions old, Decisions now, PeriodTimes times, Stretch[] stretches)
    {
        var namesakes = plant.Sectors.SelectMany(sector => sector.Units).ToLookup(unit => unit.Name);
        foreach (var (sector, unit) in plant.Sectors.SelectMany(sector => sector.Units.Select(unit => (sector.Name, unit.Name))))
        {
            if (old.Sectors.GetValueOrDefault(sector)?.Units.GetValueOrDefault(unit)?.OverhaulStart is not { } from
                || now.Sectors[sector].Units[unit].OverhaulStart is not { } to
                || from < stretches[0].Old[0])
            {
                continue;
            }

            var before = Array.Find(stretches, stretch => stretch.Old.Contains(from));
            if (before != Array.Find(stretches, stretch => stretch.New.Contains(to)))
            {
                var whence = before is null ? Say($"a later period") : times.Name(before.New[0]);
                yield return Say($"{Named(unit, sector, namesakes[unit].Count())} from {whence} to {times.Name(to)}", "moved");
            }
        }
    }

    private static IEnumerable<string> Cost(Plant plant, double? oldCost, Costs costs)
    {
        var (name, sign) = plant.Sells ? (Say($"Profit"), -1) : (Say($"Cost", "amount"), 1);
        var now = sign * costs.Total;
        return (sign * oldCost) switch
        {
            null => [],
            { } old when Math.Abs(now - old) <= Ledger.Slack(costs.Size) =>
                [Say($"{name}: {now:N2} {plant.Currency}, as in the old plan.")],
            { } old when now < old =>
                [Say($"{name}: {now:N2} {plant.Currency}, which is {old - now:N2} less than the old plan's {old:N2}.")],
            { } old => [Say($"{name}: {now:N2} {plant.Currency}, which is {now - old:N2} more than the old plan's {old:N2}.")],
        };
    }

    private static string Describe(Change change, string name, PeriodTimes times, Stretch[] stretches)
    {
        int[] periods = [.. change.Periods.SelectMany(index => stretches[index].New)];
        string[] spans = [.. PeriodNames.Runs(periods).Select(run => times.Stretch(run.First, run.Last, dash: '-'))];
        var when = spans.Length > (times.IsDated ? MostDatedSpans : MostSpans)
            ? Say($"{periods.Length} periods from {times.Name(periods[0])}")
            : periods.Length == 1 ? times.Name(periods[0]) : times.Periods(Prose.Commas(spans));
        return change.Totals is var (old, now)
            ? Say($"{name} in {when} (total from {old:#,0.#} to {now:#,0.#})")
            : Say($"{name} in {when}", "a change");
    }
}
