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
        Overhauls = [.. unit.Overhaul?.Spans(hours) ?? []];
        if (Overhauls is [var earliest, ..] && Overhauls[^1].First <= earliest.Last)
        {
            Barred.AsSpan(Overhauls[^1].First..(earliest.Last + 1)).Fill(true);
        }

        if (unit.InitiallyOn is { } on)
        {
            var missing = (on ? unit.MinUpHours : unit.MinDownHours) - unit.HoursInState;
            for (var t = 0; t < hours.Length && missing > Tolerance.Hours; missing -= hours[t++])
            {
                (on ? Forced : Barred)[t] = true;
            }
        }
    }

    private Switching(Switching free, Range overhaul)
    {
        _unit = free._unit;
        _holdEnds = free._holdEnds;
        Forced = free.Forced;
        Barred = [.. free.Barred];
        Barred.AsSpan(overhaul).Fill(true);
    }

    /// <summary>The spans, in order, of which its overhaul must take one. There are none if it has none, or its date is set.</summary>
    public (int First, int Last)[] Overhauls { get; } = [];

    public bool HasConflict => !double.IsFinite(Cheapest(new double[Barred.Length], []));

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
    public int? FirstConflict() =>
        HasConflict ? Enumerable.Range(0, Barred.Length).First(t => !double.IsFinite(Cheapest(new double[t + 1], []))) : null;

    /// <summary>The rules once its overhaul has a date.</summary>
    public Switching WithOverhaulFrom(int start) => new(this, start..(Array.Find(Overhauls, span => span.First == start).Last + 1));

    public Switching WithoutOverhaul() => new(this, 0..0);

    /// <summary>The mean of a figure, which is given by period, over each of the <see cref="Overhauls"/>.</summary>
    public double[] MeansOverOverhauls(IEnumerable<double> figures)
    {
        List<double> sums = [0];
        foreach (var figure in figures)
        {
            sums.Add(sums[^1] + figure);
        }

        return Array.ConvertAll(Overhauls, span => (sums[span.Last + 1] - sums[span.First]) / (span.Last + 1 - span.First));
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
    /// <param name="overhaulCosts">By span; empty for none. A horizon that is cut short leaves the overhaul out.</param>
    public double Cheapest(ReadOnlySpan<double> running, Span<bool> states, double switchingShare = 1, double[]? overhaulCosts = null)
    {
        // A node is 2 * (periods gone) + state, and one layer higher once the overhaul is done.
        // The sums up to a node are over periods spent in its state.
        var periods = running.Length;
        var layer = 2 * periods + 2;
        var overhauls = periods == Barred.Length ? Overhauls : [];
        var (spent, breaches) = (new double[layer], new int[layer]);
        for (var t = 0; t < periods; t++)
        {
            spent[2 * t + 3] = spent[2 * t + 1] + running[t];
            breaches[2 * t + 2] = breaches[2 * t] + (Forced[t] ? 1 : 0);
            breaches[2 * t + 3] = breaches[2 * t + 1] + (Barred[t] ? 1 : 0);
        }

        var best = new double[overhauls.Length > 0 ? 2 * layer : layer];
        var from = new int[best.Length];
        Array.Fill(best, double.PositiveInfinity);
        best[0] = _unit.InitiallyOn == true ? best[0] : 0;
        best[1] = _unit.InitiallyOn == false ? best[1] : 0;
        Sweep(0);
        if (overhauls.Length > 0)
        {
            ReachOverhauls();
            Sweep(layer);
        }

        var last = best[^1] < best[^2] ? best.Length - 1 : best.Length - 2;
        for (var node = last; node > 1 && !states.IsEmpty; node = from[node])
        {
            states[(from[node] % layer / 2)..(node % layer / 2)].Fill(node % 2 == 1);
        }

        return best[last];

        void Sweep(int first)
        {
            for (var node = 0; node < 2 * periods; node++)
            {
                var other = 1 - node % 2;
                Reach(first + node, node, node + 2, first, 0);
                Reach(first + node, node ^ 1, 2 * Math.Min(periods, _holdEnds[other][node / 2]) + other, first,
                    switchingShare * (other == 1 ? _unit.StartCost : _unit.StopCost));
            }
        }

        // An overhaul begins while the unit is off and free to start, or during the least rest after a stop.
        void ReachOverhauls()
        {
            foreach (var (place, (first, final)) in overhauls.Index())
            {
                var cost = overhaulCosts is [_, ..] ? overhaulCosts[place] : 0;
                Reach(2 * first, 2 * first, 2 * final + 2, layer, cost);
                for (var stop = first; stop >= 0 && _holdEnds[0][stop] > first; stop--)
                {
                    var free = Math.Max(final + 1, _holdEnds[0][stop]);
                    Reach(2 * stop + 1, 2 * stop, 2 * free, layer, cost + switchingShare * _unit.StopCost);
                }
            }
        }

        void Reach(int origin, int start, int end, int layerOfEnd, double fee)
        {
            var cost = best[origin] + fee + (spent[end] - spent[start]);
            if (breaches[end] == breaches[start] && cost < best[layerOfEnd + end])
            {
                (best[layerOfEnd + end], from[layerOfEnd + end]) = (cost, origin);
            }
        }
    }
}
