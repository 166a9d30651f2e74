namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>
/// Rounds the states of a family's single units so that they keep their running hours. Under a cap, a relaxation runs a fraction of a
/// unit all the time. The nearest count would then waste the cap or overrun it, whereas a whole unit for a part of the time does neither.
/// </summary>
internal static class HoursRounding
{
    private const int Halvings = 16;

    // Among periods that want a unit about equally, the earlier get it, so that it runs in one stretch.
    private const double Tilt = 0.05;

    /// <summary>By unit and period.</summary>
    public static bool[][] States(PoolOffer[] singles, Func<Member, Switching> rulesOf, double[] values, double[] hours)
    {
        double[] lacking = [.. hours.Select((_, t) => singles.Sum(offer => values[offer.Counts[t]]))];
        var states = new bool[singles.Length][];
        foreach (var (index, offer) in singles.Index().OrderByDescending(own => own.Item.Counts.Sum(column => values[column])))
        {
            var shares = Array.ConvertAll(lacking, count => Math.Clamp(count, 0, 1));
            var on = states[index] = Near(rulesOf(offer.Pool.Members[0]), shares, hours);
            lacking = [.. lacking.Select((count, t) => on[t] ? count - 1 : count)];
        }

        return states;
    }

    // Lawful states that are on where the share passes a threshold, which is set so that the hours come nearest to the shares'.
    private static bool[] Near(Switching switching, double[] shares, double[] hours)
    {
        var wanted = shares.Zip(hours, (share, length) => share * length).Sum();
        var (low, high) = (-Tilt, 1.0);
        var (best, leastMiss) = (Array.Empty<bool>(), double.PositiveInfinity);
        for (var halving = 0; halving < Halvings; halving++)
        {
            var (threshold, on) = ((low + high) / 2, new bool[hours.Length]);
            switching.Cheapest([.. shares.Select((share, t) => hours[t] * (threshold + Tilt * t / hours.Length - share))], on, 0);
            var excess = hours.Where((_, t) => on[t]).Sum() - wanted;
            (low, high) = excess > 0 ? (threshold, high) : (low, threshold);
            (best, leastMiss) = Math.Abs(excess) < leastMiss ? (on, Math.Abs(excess)) : (best, leastMiss);
        }

        return best;
    }
}
