namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>When a unit may be on and off, and its cheapest states under those rules (32, 33).</summary>
internal sealed class Switching
{
    private readonly Unit _unit;
    private readonly int[][] _holdEnds;

    public Switching(Unit unit, double[] hours, Func<double, int[]> holdEnds)
    {
        _unit = unit;
        _holdEnds = [holdEnds(unit.MinDownHours), holdEnds(unit.MinUpHours)];
        (Barred, Forced) = (new bool[hours.Length], new bool[hours.Length]);
        Array.ForEach([.. unit.Outages], t => Barred[t] = true);
        Array.ForEach([.. unit.MustRun], t => Forced[t] = true);
        if (unit.InitiallyOn is { } on)
        {
            var missing = (on ? unit.MinUpHours : unit.MinDownHours) - unit.HoursInState;
            for (var t = 0; t < hours.Length && missing > Tolerance.Hours; missing -= hours[t++])
            {
                (on ? Forced : Barred)[t] = true;
            }
        }
    }

    /// <summary>The periods in which the unit must be off.</summary>
    public bool[] Barred { get; }

    /// <summary>The periods in which the unit must be on.</summary>
    public bool[] Forced { get; }

    /// <summary>For a state entered in each period, the first period in which it may be left.</summary>
    public static int[] HoldEnds(double[] hours, double leastHours)
    {
        var ends = new int[hours.Length];
        var end = 0;
        var held = 0.0;
        for (var t = 0; t < hours.Length; held -= hours[t++])
        {
            while (end < hours.Length && (end <= t || held < leastHours - Tolerance.Hours))
            {
                held += hours[end++];
            }

            ends[t] = end;
        }

        return ends;
    }

    /// <inheritdoc cref="HoldEnds"/>
    public int[] HoldEndsOf(bool state) => _holdEnds[state ? 1 : 0];

    /// <summary>The first period, counted from 0, by which the rules contradict each other; null if they never do.</summary>
    public int? FirstConflict()
    {
        var periods = Barred.Length;
        return double.IsFinite(Cheapest(new double[periods], []))
            ? null
            : Enumerable.Range(0, periods).First(t => !double.IsFinite(Cheapest(new double[t + 1], [])));
    }

    public double CostOf(bool[] on)
    {
        var (cost, before) = (0.0, _unit.InitiallyOn ?? on[0]);
        foreach (var now in on)
        {
            cost += now == before ? 0 : now ? _unit.StartCost : _unit.StopCost;
            before = now;
        }

        return cost;
    }

    /// <summary>
    /// The exact minimum of running and switching costs, by a dynamic programme whose nodes are the moments at which the unit
    /// is free to switch. Infinite where no states keep the rules.
    /// </summary>
    /// <param name="running">What being on costs in each period.</param>
    /// <param name="states">Receives the states, unless it is empty.</param>
    /// <param name="switchingShare">The share of the start and stop costs that counts.</param>
    public double Cheapest(ReadOnlySpan<double> running, Span<bool> states, double switchingShare = 1)
    {
        // A node is 2 * (periods gone) + state. The sums up to a node are over periods spent in its state.
        var periods = running.Length;
        var (best, spent) = (new double[2 * periods + 2], new double[2 * periods + 2]);
        var (from, breaches) = (new int[best.Length], new int[best.Length]);
        for (var t = 0; t < periods; t++)
        {
            spent[2 * t + 3] = spent[2 * t + 1] + running[t];
            breaches[2 * t + 2] = breaches[2 * t] + (Forced[t] ? 1 : 0);
            breaches[2 * t + 3] = breaches[2 * t + 1] + (Barred[t] ? 1 : 0);
        }

        Array.Fill(best, double.PositiveInfinity);
        best[0] = _unit.InitiallyOn == true ? best[0] : 0;
        best[1] = _unit.InitiallyOn == false ? best[1] : 0;
        for (var node = 0; node < 2 * periods; node++)
        {
            var other = 1 - node % 2;
            Reach(node, node, node + 2, 0);
            Reach(node, node ^ 1, 2 * Math.Min(periods, _holdEnds[other][node / 2]) + other,
                switchingShare * (other == 1 ? _unit.StartCost : _unit.StopCost));
        }

        var last = best[^1] < best[^2] ? best.Length - 1 : best.Length - 2;
        for (var node = last; node > 1 && !states.IsEmpty; node = from[node])
        {
            states[(from[node] / 2)..(node / 2)].Fill(node % 2 == 1);
        }

        return best[last];

        void Reach(int origin, int start, int end, double fee)
        {
            var cost = best[origin] + fee + (spent[end] - spent[start]);
            if (breaches[end] == breaches[start] && cost < best[end])
            {
                (best[end], from[end]) = (cost, origin);
            }
        }
    }
}
