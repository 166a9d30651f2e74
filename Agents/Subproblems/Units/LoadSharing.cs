namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>
/// How the running members of a pool share a total rate in a period: at equal marginal use, and continuously in the total.
/// Across a concave stretch they go one at a time, so that at most one is left inside it.
/// </summary>
internal sealed class LoadSharing
{
    private readonly PoolLimits _limits;
    private readonly double[] _totals = new double[Envelope.Steps + 1];

    public LoadSharing(Pool pool, bool[][] on, int period)
        : this(pool, Enumerable.Range(0, pool.Members.Length).Where(member => on[pool.Members[member].Index][period]).ToArray(), period)
    {
    }

    public LoadSharing(Pool pool, int[] running, int period)
    {
        _limits = pool.LimitsIn(period);
        Running = running;
        Array.Fill(_totals, double.NaN);
        (Low, High) = (TotalAt(0), TotalAt(Envelope.Steps));
    }

    /// <summary>Places in the pool.</summary>
    public int[] Running { get; }

    public double Low { get; }

    public double High { get; }

    private bool FollowsCurve => Running.Length > 1 && _limits.Pool.Curves.Length > 0;

    /// <summary>The rate of each running member.</summary>
    public double[] Share(double total)
    {
        var (low, high) = (0, Envelope.Steps);
        while (FollowsCurve && high - low > 1)
        {
            var middle = (low + high) / 2;
            (low, high) = TotalAt(middle) <= total ? (middle, high) : (low, middle);
        }

        var (from, to) = (RatesAt(low), RatesAt(high));
        var (rates, jumps) = (new double[Running.Length], new bool[Running.Length]);
        var (left, smooth) = (total - TotalAt(low), 0.0);
        for (var place = 0; place < rates.Length; place++)
        {
            var member = Running[place];
            jumps[place] = FollowsCurve && IsConcave(_limits.Pool.MemberCurves[0][member], from[member], to[member]);
            smooth += jumps[place] ? 0 : to[member] - from[member];
        }

        var share = smooth > 0 ? Math.Clamp(left / smooth, 0, 1) : 0;
        left -= share * smooth;
        for (var place = 0; place < rates.Length; place++)
        {
            var room = Math.Max(0, to[Running[place]] - from[Running[place]]);
            var step = jumps[place] ? Math.Clamp(left, 0, room) : share * room;
            left -= jumps[place] ? step : 0;
            rates[place] = Math.Min(from[Running[place]] + step, _limits.Members[Running[place]].High);
        }

        return rates;
    }

    /// <summary>What the running members add to each account at this total rate.</summary>
    public double[] Amounts(PoolFlow[] flows, double total, double hours)
    {
        var (rates, amounts) = (Share(total), new double[flows.Length]);
        for (var entry = 0; entry < amounts.Length; entry++)
        {
            for (var place = 0; place < rates.Length; place++)
            {
                var flow = flows[entry].PerHour[Running[place]].At(rates[place]);
                amounts[entry] += flows[entry].OnlyMade && flow < 0 ? 0 : hours * flow;
            }
        }

        return amounts;
    }

    // Of the use, which is the flow with its sign turned.
    private static bool IsConcave(Curve flow, double from, double to) =>
        to > from && 2 * flow.At((from + to) / 2) < flow.At(from) + flow.At(to);

    private double[] RatesAt(int step) =>
        (step == 0 ? _limits.Slowest : step == Envelope.Steps ? _limits.Fastest : _limits.Upper(0)[step]).Rates;

    private double TotalAt(int step)
    {
        if (double.IsNaN(_totals[step]))
        {
            var rates = RatesAt(step);
            _totals[step] = 0;
            foreach (var member in Running)
            {
                _totals[step] += rates[member];
            }
        }

        return _totals[step];
    }
}
