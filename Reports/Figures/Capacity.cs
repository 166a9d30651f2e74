namespace PvcPlan.Reports.Figures;

/// <summary>What it means to use a capacity up, from the least grave to the gravest.</summary>
internal enum Restraint
{
    /// <summary>No more can be stored.</summary>
    Storage,

    /// <summary>Any more has to be bought, or has to go elsewhere.</summary>
    Cost,

    /// <summary>There is no more to be had.</summary>
    Output,
}

/// <summary>Something that the plant has only so much of, and how hard the plan uses it.</summary>
/// <param name="Name">Names the equipment, supply or store for people.</param>
/// <param name="Restraint">What it holds back.</param>
/// <param name="MeanUse">The share of the horizon's capacity that is used.</param>
/// <param name="PeakUse">The greatest share in any period.</param>
/// <param name="AtLimit">The periods, counted from 0, in which nothing is to spare.</param>
internal sealed record Capacity(string Name, Restraint Restraint, double MeanUse, double PeakUse, List<int> AtLimit)
{
    /// <summary>Whole batches keep a plan from using the last fraction of a capacity, so this share counts as all of it.</summary>
    public const double FullShare = 0.995;

    public static List<Capacity> AllOf(PlanView view) => [.. view.Sectors.SelectMany(sector => OfSector(view, sector)).OfType<Capacity>()];

    private static IEnumerable<Capacity?> OfSector(PlanView view, SectorView sector)
    {
        yield return OfReactors(view, sector);
        foreach (var fleet in sector.Fleets)
        {
            var restraint = view.Purchases.Any(run => run.Purchase.Commodity == fleet.Product) ? Restraint.Cost : Restraint.Output;
            var output = view.Total(fleet.Units, (run, t) => run.Output(t));
            var units = Of(fleet.Title, restraint, output, view.Total(fleet.Units, (run, t) => run.Capacity(t) * run.Hours(t)));
            yield return units;
            yield return units is not null && fleet.Units.Exists(run => run.Unit.HasRamps) ? OfRamps(view, fleet, output, units) : null;
        }

        foreach (var run in sector.Purchases)
        {
            var name = $"Supply of {run.Purchase.Commodity} ({sector.Name})";
            yield return Of(name, Restraint.Output, run.Amount, view.PerPeriod(t => run.Purchase.Max[t]));
        }

        foreach (var run in sector.Outlets)
        {
            var share = run.Amount.Sum() / run.Outlet.MaxTotal;
            yield return Of(run.Title, Restraint.Cost, run.Amount, view.PerPeriod(t => run.Outlet.Max[t]));
            yield return run.Outlet.MaxTotal is > 0 and < double.PositiveInfinity
                ? new($"Cap on {Wording.Lower(run.Title)}", Restraint.Cost, share, share, view.PeriodsWhere(_ => share >= FullShare))
                : null;
        }

        foreach (var run in sector.Stocks)
        {
            var name = $"Room to store {run.Stock.Commodity} ({sector.Name})";
            yield return Of(name, Restraint.Storage, run.Level, view.PerPeriod(t => run.Stock.Max[t]));
        }
    }

    // A batch takes up its reactor in every period that it touches, but counts only once towards the mean.
    private static Capacity? OfReactors(PlanView view, SectorView sector)
    {
        var loads = sector.Reactors.ConvertAll(run => run.Occupancy());
        var room = view.Total(loads, (load, t) => load.Room[t]);
        var outages = sector.Reactors.SelectMany(run => run.Slots.PeriodsOut()).ToHashSet();

        // Before the first slot of a rhythm and after its last, there is no capacity to run short of.
        var limit = view.PerPeriod(t => room[t] > 0 || outages.Contains(t) ? room[t] : double.PositiveInfinity);
        var capacity = Of($"Reactors ({sector.Name})", Restraint.Output, view.Total(loads, (load, t) => load.Used[t]), limit);
        var most = view.Total(sector.Reactors, (run, t) => run.Capacity(t)).Sum();
        return capacity is not null && most > 0
            ? capacity with { MeanUse = view.Total(sector.Reactors, (run, t) => run.Charged(t)).Sum() / most }
            : capacity;
    }

    // Ramps are a limit of their own only where they stop units that have capacity to spare.
    private static Capacity? OfRamps(PlanView view, Fleet fleet, double[] output, Capacity units)
    {
        var hoursBefore = view.Plant.HoursBefore ?? view.Hours[0];
        var reach = view.Total(fleet.Units, (run, t) => run.Reach(t, hoursBefore) * run.Hours(t));
        var ramps = Of($"Ramps of {Wording.Lower(fleet.Title)}", units.Restraint, output, reach);
        return ramps?.AtLimit.Except(units.AtLimit).ToList() is [_, ..] periods ? ramps with { AtLimit = periods } : null;
    }

    // A period with no capacity, such as an outage of every unit, has nothing to spare either.
    private static Capacity? Of(string name, Restraint restraint, IReadOnlyList<double> used, double[] limit)
    {
        var allUsed = 0.0;
        var allLimit = 0.0;
        var peak = 0.0;
        var atLimit = new List<int>();
        for (var period = 0; period < limit.Length; period++)
        {
            if (double.IsFinite(limit[period]))
            {
                var share = limit[period] > 0 ? used[period] / limit[period] : 0;
                allUsed = allUsed + used[period];
                allLimit = allLimit + limit[period];
                peak = Math.Max(peak, share);
                if (share >= FullShare || limit[period] == 0)
                {
                    atLimit.Add(period);
                }
            }
        }

        return allLimit > 0 ? new(name, restraint, allUsed / allLimit, peak, atLimit) : null;
    }
}
