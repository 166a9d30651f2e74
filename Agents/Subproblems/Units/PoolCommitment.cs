namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>
/// Chooses which members of a family run, so that they give about the wanted rate at least cost. One member after another takes
/// its cheapest states given the others'. A set's cost in a period is the dual of its dispatch, over a fan of surcharges on the rate.
/// </summary>
internal sealed class PoolCommitment
{
    private const int MostSweeps = 8, RivalsTried = 3;

    // As shares of the rate's worth, up to the caution.
    private static readonly double[] Surcharges = [0.004, 0.012, 0.035, 0.1, 0.3];

    private readonly Switching[] _members;
    private readonly bool[][] _on;
    private readonly int _periods, _fan;

    // By period and surcharge: each member's least cost when it runs, and the sum over those that do.
    private readonly double[][] _own;
    private readonly double[] _sum;

    private PoolCommitment(PoolOffer[] offers, Func<Member, Switching> rulesOf, double[] values, double[] reducedCosts, double caution)
    {
        (_members, _periods) = ([.. offers.SelectMany(offer => offer.Pool.Members).Select(rulesOf)], offers[0].Counts.Length);
        double[] above = [.. Surcharges.Where(share => share < caution), caution];
        var worth = RateWorth(offers[0], reducedCosts);
        double[] fan = [0, .. above.Select(share => share * worth), .. above.Select(share => -share * worth)];
        _fan = fan.Length;
        _on = Array.ConvertAll(_members, _ => new bool[_periods]);
        _own = [.. offers.SelectMany(offer => offer.Pool.Members.Select((_, member) => offer.RunningCosts(member, reducedCosts, fan)))];
        var wanted = Enumerable.Range(0, _periods).Select(t => offers.Sum(offer => offer.RateIn(t, values)));
        _sum = [.. wanted.SelectMany(rate => fan.Select(surcharge => surcharge * rate))];
    }

    /// <summary>By member, pool after pool, and period.</summary>
    public static bool[][] States(
        PoolOffer[] offers, Func<Member, Switching> rulesOf, double[] values, double[] reducedCosts, double caution,
        CancellationToken cancel)
    {
        var commitment = new PoolCommitment(offers, rulesOf, values, reducedCosts, caution);
        var ranking = commitment.FillByRank(offers, values);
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

    // Each pool's relaxed count is filled with its members, the cheapest first.
    private int[] FillByRank(PoolOffer[] offers, double[] values)
    {
        var left = Array.ConvertAll(offers, offer => offer.Counts.Select((column, t) =>
            values[column] - offer.Pool.Weights.Where((_, member) => offer.Pool.Members[member].Switching.Forced[t]).Sum()).ToArray());
        var shares = offers.SelectMany((offer, pool) => offer.Pool.Weights.Select(weight => (Weight: weight, Left: left[pool]))).ToArray();
        int[] ranking =
            [.. Enumerable.Range(0, _members.Length).OrderBy(member => Enumerable.Range(0, _periods).Sum(t => _own[member][t * _fan]))];
        foreach (var member in ranking)
        {
            var switching = _members[member];
            var share = shares[member];
            var on = new bool[_periods];
            for (var t = 0; t < _periods; t++)
            {
                on[t] = switching.Forced[t] || (!switching.Barred[t] && share.Left[t] >= share.Weight / 2);
                share.Left[t] -= on[t] && !switching.Forced[t] ? share.Weight : 0;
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
            var now = double.NegativeInfinity;
            var switched = double.NegativeInfinity;
            var sign = was[t] ? -1 : 1;
            for (var k = t * _fan; k < (t + 1) * _fan; k++)
            {
                now = double.MaxNative(now, _sum[k]);
                switched = double.MaxNative(switched, _sum[k] + sign * own[k]);
            }

            running[t] = sign * (switched - now);
        }

        _members[member].Cheapest(running, on);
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
        var cost = members.Sum(member => _members[member].CostOf(_on[member]));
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
