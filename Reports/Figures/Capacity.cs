namespace PvcPlan.Reports.Figures;

/// <summary>Something that the plant has only so much of, and how hard the plan uses it.</summary>
/// <param name="Name">Names the equipment, supply or store for people.</param>
/// <param name="IsStore">A full store seldom holds production back, so stores rank after equipment and supplies.</param>
/// <param name="MeanUse">The share of the horizon's capacity that is used.</param>
/// <param name="PeakUse">The greatest share in any period.</param>
/// <param name="AtLimit">The periods, counted from 0, in which nothing is to spare.</param>
internal sealed record Capacity(string Name, bool IsStore, double MeanUse, double PeakUse, List<int> AtLimit)
{
    /// <summary>Whole batches keep a plan from using the last fraction of a capacity, so this share counts as all of it.</summary>
    public const double FullShare = 0.995;

    public static List<Capacity> AllOf(PlanView view) => [.. view.Sectors.SelectMany(sector => OfSector(view, sector)).OfType<Capacity>()];

    private static IEnumerable<Capacity?> OfSector(PlanView view, SectorView sector)
    {
        yield return Of(
            $"{sector.Name}: reactors",
            view.Total(sector.Reactors, (run, t) => run.Reactor.Charge * run.Batches(t)),
            view.Total(sector.Reactors, (run, t) => run.Reactor.Charge * run.Reactor.Slots[t]));

        foreach (var fleet in sector.Fleets)
        {
            yield return Of(
                fleet.Title,
                view.Total(fleet.Units, (run, t) => run.Rate[t] * view.Hours[t]),
                view.Total(fleet.Units, (run, t) => run.Capacity(t) * view.Hours[t]));
        }

        foreach (var run in sector.Purchases)
        {
            yield return Of($"{sector.Name}: purchases of {run.Purchase.Commodity}", run.Amount, view.PerPeriod(t => run.Purchase.Max[t]));
        }

        foreach (var run in sector.Stocks)
        {
            yield return Of($"{sector.Name}: room to store {run.Stock.Commodity}", run.Level, view.PerPeriod(t => run.Stock.Max[t]), true);
        }
    }

    // A period with no capacity, such as an outage of every unit, has nothing to spare either.
    private static Capacity? Of(string name, IReadOnlyList<double> used, double[] limit, bool isStore = false)
    {
        var (allUsed, allLimit, peak, atLimit) = (0.0, 0.0, 0.0, new List<int>());
        for (var period = 0; period < limit.Length; period++)
        {
            if (double.IsFinite(limit[period]))
            {
                var share = limit[period] > 0 ? used[period] / limit[period] : 1;
                (allUsed, allLimit, peak) = (allUsed + used[period], allLimit + limit[period], Math.Max(peak, share));
                if (share >= FullShare)
                {
                    atLimit.Add(period);
                }
            }
        }

        return allLimit > 0 ? new(name, isStore, allUsed / allLimit, peak, atLimit) : null;
    }
}
