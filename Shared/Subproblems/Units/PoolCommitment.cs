namespace PvcPlan.Subproblems.Units;

/// <summary>
/// Chooses which members of a pool run, so that they give about the cleared rate at least cost. One member after another takes
/// its cheapest states given the others'. A set's cost in a period is the dual of its dispatch, over a fan of surcharges on the rate.
/// </summary>
internal sealed class PoolCommitment
{
    private const int MostSweeps = 8, RivalsTried = 3;

    // As shares of the rate's worth, up to the caution.
    private static readonly double[] Surcharges = [0.004, 0.012, 0.035, 0.1, 0.3];

    private readonly Member[] _members;
    private readonly bool[][] _on;
    private readonly int _periods, _fan;

    // By period and surcharge: each member's least cost when it runs, and the sum over those that do.
    private readonly double[][] _own;
    private readonly double[] _sum;

    private PoolCommitment(PoolOffer offer, double[] values, double[] reducedCosts, double caution)
    {
        double[] above = [.. Surcharges.Where(share => share < caution), caution], fan = [0, .. above, .. above.Select(share => -share)];
        (_members, _periods, _fan) = (offer.Pool.Members, offer.Counts.Length, fan.Length);
        _on = Array.ConvertAll(_members, _ => new bool[_periods]);
        _own = Array.ConvertAll(_members, _ => new double[_periods * _fan]);
        _sum = new double[_periods * _fan];
        var worth = RateWorth(offer, reducedCosts);
        Span<double> cost = stackalloc double[offer.Pool.Terms];
        for (var t = 0; t < _periods; t++)
        {
            var piece = offer.Pieces[t][0];
            for (var member = 0; member < _members.Length; member++)
            {
                piece.Price(member, reducedCosts, cost);
                var (linear, berth) = (cost[1], piece.Lineup.Berths[member]);
                for (var k = 0; k < _fan; k++)
                {
                    cost[1] = linear - fan[k] * worth;
                    _own[member][t * _fan + k] = Polynomial.Minimum(cost, berth.Low, berth.High).Value;
                    _sum[t * _fan + k] = fan[k] * worth * values[piece.Rate];
                }
            }
        }
    }

    /// <summary>By member and period.</summary>
    public static bool[][] States(PoolOffer offer, double[] values, double[] reducedCosts, double caution, CancellationToken cancel)
    {
        var commitment = new PoolCommitment(offer, values, reducedCosts, caution);
        var ranking = commitment.FillByRank(offer, values);
        Array.ForEach([.. ranking.Reverse()], commitment.Respond);
        var sweep = 0;
        while (sweep++ < MostSweeps && commitment.Sweep(ranking, cancel))
        {
        }

        return commitment._on;
    }

    // Where the prices say nothing, a rate must still outweigh a switch.
    private static double RateWorth(PoolOffer offer, double[] reducedCosts)
    {
        var first = offer.Pool.Members[0];
        var floor = Math.Max(1, first.SwitchingCost) / Math.Max(Tolerance.Relative, first.Highest) / 10;
        return Math.Max(floor, offer.Pieces.Average(pieces => Math.Abs(reducedCosts[pieces[0].Rate])));
    }

    private int[] FillByRank(PoolOffer offer, double[] values)
    {
        var weights = offer.Pool.Weights;
        int[] ranking = [.. Enumerable.Range(0, _members.Length).OrderBy(m => Enumerable.Range(0, _periods).Sum(t => _own[m][t * _fan]) / weights[m])];
        var left = Array.ConvertAll(offer.Counts, column => values[column]);
        for (var member = 0; member < _members.Length; member++)
        {
            for (var t = 0; t < _periods; t++)
            {
                left[t] -= _members[member].Switching.Forced[t] ? weights[member] : 0;
            }
        }

        foreach (var member in ranking)
        {
            var (switching, on) = (_members[member].Switching, new bool[_periods]);
            for (var t = 0; t < _periods; t++)
            {
                on[t] = switching.Forced[t] || (!switching.Barred[t] && left[t] >= weights[member] / 2);
                left[t] -= on[t] && !switching.Forced[t] ? weights[member] : 0;
            }

            Set(member, on);
        }

        return ranking;
    }

    // Besides its own best response, each member tries handing its periods to a near rival.
    private bool Sweep(int[] ranking, CancellationToken cancel)
    {
        var start = Cost(ranking);
        for (var place = 0; place < ranking.Length; place++)
        {
            cancel.ThrowIfCancellationRequested();
            Respond(ranking[place]);
            for (var other = Math.Max(0, place - RivalsTried); other < Math.Min(ranking.Length, place + RivalsTried + 1); other++)
            {
                TryHandOver(ranking[place], ranking[other]);
            }
        }

        return Cost(ranking) < start - Tolerance.Relative * Math.Abs(start);
    }

    private void TryHandOver(int member, int rival)
    {
        var (own, rivals) = (_on[member], _on[rival]);
        if (own.AsSpan().SequenceEqual(rivals) || !own.Contains(true))
        {
            return;
        }

        var before = Cost([member, rival]);
        Set(member, new bool[_periods]);
        Respond(rival);
        Respond(member);
        if (Cost([member, rival]) >= before)
        {
            Set(member, own);
            Set(rival, rivals);
        }
    }

    private void Respond(int member)
    {
        var (own, was) = (_own[member], _on[member]);
        var (running, on) = (new double[_periods], new bool[_periods]);
        for (var t = 0; t < _periods; t++)
        {
            var (now, switched, sign) = (double.NegativeInfinity, double.NegativeInfinity, was[t] ? -1 : 1);
            for (var k = t * _fan; k < (t + 1) * _fan; k++)
            {
                now = double.MaxNative(now, _sum[k]);
                switched = double.MaxNative(switched, _sum[k] + sign * own[k]);
            }

            running[t] = sign * (switched - now);
        }

        _members[member].Switching.Cheapest(running, on);
        Set(member, on);
    }

    private void Set(int member, bool[] on)
    {
        for (var t = 0; t < _periods; t++)
        {
            for (var k = t * _fan; on[t] != _on[member][t] && k < (t + 1) * _fan; k++)
            {
                _sum[k] += on[t] ? _own[member][k] : -_own[member][k];
            }
        }

        _on[member] = on;
    }

    // The running cost of all, and the switching cost of the members named.
    private double Cost(int[] members)
    {
        var cost = members.Sum(member => _members[member].Switching.CostOf(_on[member]));
        for (var t = 0; t < _periods; t++)
        {
            var most = double.NegativeInfinity;
            for (var k = t * _fan; k < (t + 1) * _fan; k++)
            {
                most = double.MaxNative(most, _sum[k]);
            }

            cost += most;
        }

        return cost;
    }
}
