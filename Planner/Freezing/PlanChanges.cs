using PvcPlan.Verification;

namespace PvcPlan.Freezing;

/// <summary>Says in a few lines how a new plan differs from an old one.</summary>
internal static class PlanChanges
{
    private const int MostNamed = 4;
    private const int MostSpans = 3;

    /// <param name="plant">The plant of the new plan.</param>
    /// <param name="old">The old plan's decisions, which may be for an earlier state of the plant.</param>
    /// <param name="plan">The new plan.</param>
    /// <param name="oldCost">What the old plan said that it cost, if it did.</param>
    public static IReadOnlyList<string> Between(Plant plant, Decisions old, Plan plan, double? oldCost)
    {
        var sectors = plant.Sectors
            .Select(sector => new SectorChanges(
                sector, old.Sectors.GetValueOrDefault(sector.Name), plan.Decisions.Sectors[sector.Name], plant.Periods))
            .ToArray();
        string[] changes =
        [
            .. Line("Now on", sector => sector.Switched(on: true)),
            .. Line("Now off", sector => sector.Switched(on: false)),
            .. Line("Other rates", sector => sector.Rates()),
            .. Line("Other batches", sector => sector.Batches()),
            .. Line("Other purchases", sector => sector.Purchases()),
            .. Line("Other deliveries", sector => sector.Deliveries()),
        ];
        return [.. Cost(plant, oldCost, plan.Cost), .. changes.DefaultIfEmpty("No state, rate, batch, purchase or delivery has changed.")];

        IEnumerable<string> Line(string heading, Func<SectorChanges, IEnumerable<Change>> changesOf)
        {
            var all = sectors.SelectMany(sector => changesOf(sector).Select(change => (Sector: sector.Name, Change: change))).ToArray();
            var namesakes = all.ToLookup(entry => entry.Change.Name);
            string[] parts =
            [
                .. all.Where(entry => entry.Change.Periods.Length > 0)
                    .Select(entry => Describe(entry.Change, namesakes[entry.Change.Name].Count() > 1 ? $" of {entry.Sector}" : "")),
            ];
            var more = parts.Length > MostNamed ? $"; and {parts.Length - MostNamed} more" : "";
            return parts.Length == 0 ? [] : [$"{heading}: {string.Join("; ", parts.Take(MostNamed))}{more}."];
        }
    }

    private static IEnumerable<string> Cost(Plant plant, double? oldCost, double cost) => oldCost switch
    {
        null => [],
        { } old when Math.Abs(cost - old) <= Ledger.Slack(old) => [$"Cost: {cost:N2} {plant.Currency}, as in the old plan."],
        { } old =>
        [
            $"Cost: {cost:N2} {plant.Currency}, which is {Math.Abs(cost - old):N2} {(cost < old ? "less" : "more")} " +
            $"than the old plan's {old:N2}.",
        ],
    };

    private static string Describe(Change change, string sector)
    {
        // Consecutive periods have the same distance from their index.
        string[] spans =
        [
            .. change.Periods.Index().GroupBy(entry => entry.Item - entry.Index, entry => entry.Item + 1)
                .Select(span => span.Count() == 1 ? $"{span.First()}" : $"{span.First()}-{span.Last()}"),
        ];
        var when = spans.Length > MostSpans ? $"{change.Periods.Length} periods from period {change.Periods[0] + 1}"
            : $"{(change.Periods.Length == 1 ? "period" : "periods")} {string.Join(", ", spans)}";
        return $"{change.Name}{sector} in {when}{(change.Totals is var (old, now) ? $" (total from {old:#,0.#} to {now:#,0.#})" : "")}";
    }
}
