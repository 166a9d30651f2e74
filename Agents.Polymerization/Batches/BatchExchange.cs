namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>
/// One way to improve whole batches: a grade gains or loses batches in one or two groups of reactors, and another grade, or idle time,
/// gives way. A dynamic programme over the batches gained so far finds the best such change over the whole horizon. Trading small
/// batches for large ones lets a total come within a tonne or two of a store's limit.
/// </summary>
internal sealed class BatchExchange
{
    // The change so far stays within this many batches' worth of tonnes.
    private const double WidestDrift = 1.6;

    private readonly RecipeSet _set;
    private readonly (int Gains, int? Loses)[] _pairs;
    private readonly int[] _places;
    private readonly (int First, int Second)[] _states;

    // By place, the tonnes that a batch of each pair adds.
    private readonly (double First, double Second)[] _effects;

    /// <param name="set">The recipes, and what their drift costs.</param>
    /// <param name="pairs">For one or two groups, the recipe that gains and the one that gives way.</param>
    /// <param name="reach">The most batches that a recipe gains or loses so far.</param>
    public BatchExchange(RecipeSet set, (int Gains, int? Loses)[] pairs, int reach)
    {
        _set = set;
        _pairs = pairs;
        _places = [.. pairs.SelectMany(RecipesOf).SelectMany(recipe => set.Places[recipe]).Distinct()];
        _effects = Array.ConvertAll(_places, place => (Effect(pairs[0], place), Effect(pairs[^1], place)));
        var (first, second) = (set.Recipes[pairs[0].Gains].Output, set.Recipes[pairs[^1].Gains].Output);
        var offsets = Enumerable.Range(-reach, 2 * reach + 1).OrderBy(Math.Abs).ToArray();
        _states =
        [
            .. from one in offsets
               from other in pairs.Length > 1 ? offsets : [0]
               where Math.Abs(one * first + other * second) <= WidestDrift * Math.Max(first, second)
               select (one, other),
        ];
    }

    /// <summary>Changes the batches, by recipe and period, if that lowers the cost of their drift.</summary>
    public bool Improve(int[][] batches)
    {
        var inflow = Array.ConvertAll(_places, double[] (place) => [.. batches[0].Select((_, t) => _set.Inflow(place, batches, t))]);
        var from = new int[_set.Periods][];
        var kept = new Path(0, new double[_places.Length]);
        var paths = new Path?[_states.Length];
        paths[0] = kept;
        for (var t = 0; t < _set.Periods; t++)
        {
            from[t] = Predecessors(paths, batches, t);
            paths = [.. from[t].Select((before, state) => before < 0 ? null : Extend(paths[before]!, Step(before, state), inflow, t))];
            kept = Extend(kept, (0, 0), inflow, t);
        }

        var last = Enumerable.Range(0, paths.Length).MinBy(state => paths[state]?.Cost ?? double.PositiveInfinity);
        if (!(paths[last]?.Cost < kept.Cost - Tolerance.Relative * Math.Max(1, Math.Abs(kept.Cost))))
        {
            return false;
        }

        var changed = Array.ConvertAll(batches, counts => counts.ToArray());
        for (var t = _set.Periods - 1; t >= 0; last = from[t--][last])
        {
            var (first, second) = Step(from[t][last], last);
            Move(changed, _pairs[0], t, first);
            Move(changed, _pairs[^1], t, second);
        }

        // The programme has a batch yield as early as any of its period could, which may be too soon.
        if (_set.HasCrossings && _set.CostOf(changed) >= _set.CostOf(batches))
        {
            return false;
        }

        changed.CopyTo(batches, 0);
        return true;
    }

    private static int[] RecipesOf((int Gains, int? Loses) pair) => pair.Loses is { } loses ? [pair.Gains, loses] : [pair.Gains];

    private static void Move(int[][] batches, (int Gains, int? Loses) pair, int period, int count)
    {
        batches[pair.Gains][period] += count;
        if (pair.Loses is { } loses)
        {
            batches[loses][period] -= count;
        }
    }

    private (int First, int Second) Step(int before, int state) =>
        (_states[state].First - _states[before].First, _states[state].Second - _states[before].Second);

    // For each state, the most promising path that the period's slots let reach it; -1 where there is none.
    private int[] Predecessors(Path?[] paths, int[][] batches, int period)
    {
        int[] ranking = [.. Enumerable.Range(0, paths.Length).Where(state => paths[state] is not null)];
        Array.Sort(Array.ConvertAll(ranking, state => Estimate(paths[state]!, state, period)), ranking);
        var (first, second) = (Room(_pairs[0], batches, period), Room(_pairs[^1], batches, period));
        var chosen = new int[_states.Length];
        Array.Fill(chosen, -1);
        for (var state = 0; state < chosen.Length; state++)
        {
            for (var rank = 0; rank < ranking.Length && chosen[state] < 0; rank++)
            {
                var (one, other) = Step(ranking[rank], state);
                var fits = one >= first.Least && one <= first.Most && other >= second.Least && other <= second.Most;
                chosen[state] = fits ? ranking[rank] : -1;
            }
        }

        return chosen;
    }

    private (int Least, int Most) Room((int Gains, int? Loses) pair, int[][] batches, int period) =>
        (-batches[pair.Gains][period], pair.Loses is { } loses ? batches[loses][period] : _set.IdleSlots(pair.Gains, batches, period));

    // Paths into one state have made the same batches, and differ in what they sold or lost. Their drift is what is left of that.
    private double Estimate(Path path, int state, int period)
    {
        var estimate = path.Cost;
        for (var index = 0; period > 0 && index < _places.Length; index++)
        {
            var open = Math.Min(_set.Periods - 1, _set.Settled(_places[index], period).From);
            estimate -= _set.DriftCosts[_places[index]].Worth(open) * (path.Drift[index] - Gained(_states[state], index));
        }

        return estimate;
    }

    private Path Extend(Path path, (int First, int Second) step, double[][] inflow, int period)
    {
        var (cost, drift) = (path.Cost, new double[_places.Length]);
        for (var index = 0; index < drift.Length; index++)
        {
            drift[index] = path.Drift[index] + Gained(step, index);
            var (from, to) = _set.Settled(_places[index], period);
            for (var t = from; t < to; t++)
            {
                drift[index] += inflow[index][t];
                cost += _set.DriftCosts[_places[index]].Close(t, ref drift[index]);
            }
        }

        return new(cost, drift);
    }

    private double Gained((int First, int Second) batches, int index) =>
        batches.First * _effects[index].First + batches.Second * _effects[index].Second;

    private double Effect((int Gains, int? Loses) pair, int place) =>
        _set.Effect(pair.Gains, place) - (pair.Loses is { } loses ? _set.Effect(loses, place) : 0);

    private sealed record Path(double Cost, double[] Drift);
}
