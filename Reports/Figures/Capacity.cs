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

/// <summary>How hard a plan uses something that the plant has only so much of.</summary>
/// <param name="Restraint">What it holds back.</param>
/// <param name="MeanUse">The share of the horizon's capacity that is used.</param>
/// <param name="PeakUse">The greatest share in any period.</param>
/// <param name="AtLimit">The periods, counted from 0, in which nothing is to spare.</param>
internal sealed record Capacity(Restraint Restraint, double MeanUse, double PeakUse, List<int> AtLimit)
{
    /// <summary>Whole batches keep a plan from using the last fraction of a capacity, so this share counts as all of it.</summary>
    public const double FullShare = 0.995;

    // A batch takes up its reactor in every period that it touches, but counts only once towards the mean.
    public static Capacity? OfReactors(PlanView view, SectorView sector)
    {
        var loads = sector.Reactors.ConvertAll(run => run.Occupancy());
        var room = view.Total(loads, (load, t) => load.Room[t]);
        var outages = sector.Reactors.SelectMany(run => run.Slots.PeriodsOut()).ToHashSet();

        // Before the first slot of a rhythm and after its last, there is no capacity to run short of.
        var limit = view.PerPeriod(t => room[t] > 0 || outages.Contains(t) ? room[t] : double.PositiveInfinity);
        var capacity = Of(Restraint.Output, view.Total(loads, (load, t) => load.Used[t]), limit);
        var most = view.Total(sector.Reactors, (run, t) => run.Capacity(t)).Sum();
        return capacity is not null && most > 0
            ? capacity with { MeanUse = view.Total(sector.Reactors, (run, t) => run.Charged(t)).Sum() / most }
            : capacity;
    }

    // Ramps are a limit of their own only where they stop units that have capacity to spare.
    public static Capacity? OfRamps(PlanView view, Fleet fleet, double[] output, Capacity units)
    {
        var reach = view.Total(fleet.Units, (run, t) => run.Reach(t, view.Plant) * run.Hours(t));
        var ramps = Of(units.Restraint, output, reach);
        return ramps is null ? null : ramps with { AtLimit = [.. ramps.AtLimit.Except(units.AtLimit)] };
    }

    // A period with no capacity, such as an outage of every unit, has nothing to spare either.
    public static Capacity? Of(Restraint restraint, IReadOnlyList<double> used, double[] limit)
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

        return allLimit > 0 ? new(restraint, allUsed / allLimit, peak, atLimit) : null;
    }
}
