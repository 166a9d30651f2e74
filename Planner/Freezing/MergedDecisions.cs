namespace PvcPlan.Freezing;

/// <summary>
/// Gives decisions one value for each run of periods. Amounts add up, a rate has its mean, and a unit is on if it ever is.
/// Only a run of one period keeps its carried batch, and only an overhaul that begins in a run keeps its start.
/// </summary>
/// <param name="runs">The periods of each run, counted from 0.</param>
/// <param name="hoursOf">The length of a period.</param>
internal sealed class MergedDecisions(int[][] runs, Func<int, double> hoursOf)
{
    public Decisions Of(Decisions decisions) => new(Sums(decisions.Synthesis), Map(decisions.Sectors, Sector));

    private static Dictionary<string, T> Map<T>(IReadOnlyDictionary<string, T> items, Func<T, T> merge) =>
        items.ToDictionary(item => item.Key, item => merge(item.Value));

    private SectorDecisions Sector(SectorDecisions sector) => new(
        Map(sector.Units, Schedule),
        Map(sector.Batches, grades => Map(grades, counts => Each(counts, run => run.Sum(period => counts[period])))),
        Map(sector.Conversions, Sums),
        Map(sector.Stocks, levels => Each(levels, run => levels[run[^1]])),
        Map(sector.Purchases, Sums),
        Map(sector.Deliveries, Sums))
    {
        Sales = Map(sector.Sales, Sums),
        Disposals = Map(sector.Disposals, Sums),
        Carried = Map(sector.Carried, grades => Each(grades, run => run is [var only] ? grades[only] : null)),
    };

    private UnitSchedule Schedule(UnitSchedule unit) =>
        new(Each(unit.On, run => run.Any(period => unit.On[period])), Each(unit.Rate, run => Mean(unit.Rate, run)))
        {
            OverhaulStart = unit.OverhaulStart is { } start && Array.FindIndex(runs, run => run.Contains(start)) is >= 0 and var index
                ? index
                : null,
        };

    private double Mean(IReadOnlyList<double> rates, int[] run) =>
        run is [var only] ? rates[only] : run.Sum(period => rates[period] * hoursOf(period)) / run.Sum(hoursOf);

    private IReadOnlyList<double> Sums(IReadOnlyList<double> amounts) => Each(amounts, run => run.Sum(period => amounts[period]));

    // A plan file is not trusted to have lists of the right length.
    private T[] Each<T>(IReadOnlyList<T> values, Func<int[], T> merge) => [.. runs.TakeWhile(run => run[^1] < values.Count).Select(merge)];
}
