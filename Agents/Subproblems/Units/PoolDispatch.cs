using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>
/// A pool's columns in a dispatch: steps up and down from its scheduled rate, along chords of its true flows.
/// The steps grow outwards, so a small move is nearly exact.
/// </summary>
internal sealed class PoolDispatch
{
    /// <summary>The columns of a period in which a member runs. Other periods have none.</summary>
    public const int Steps = 8;

    // A step shorter than this share of the rate has no reliable slope.
    private const double ShortestStep = 1e-9;

    // As shares of the radius. The last step goes on to the end of the range unless the dispatch is confined.
    private static readonly double[] Reaches = [1.0 / 64, 1.0 / 16, 1.0 / 4, 1];

    private readonly Pool _pool;
    private readonly int?[] _firstSteps;
    private readonly double[] _centres;
    private readonly PoolFlow[] _entries;
    private readonly DispatchRequest _request;
    private readonly OfferDraft _draft;

    public PoolDispatch(Pool pool, double[] rates, DispatchRequest request, Accounts accounts, OfferDraft draft)
    {
        (_request, _draft) = (request, draft);
        _pool = pool;
        _entries = pool.Flows(accounts);
        var hours = pool.WorkingHours;
        (_firstSteps, _centres) = (new int?[hours.Length], new double[hours.Length]);
        for (var t = 0; t < hours.Length; t++)
        {
            var sharing = new LoadSharing(pool, request.Schedule.On, t);
            if (sharing.Running.Length > 0)
            {
                (_firstSteps[t], _centres[t]) = (draft.ColumnCount, Math.Clamp(rates[t], sharing.Low, sharing.High));
                AddPeriod(sharing, t, hours[t]);
            }
        }
    }

    /// <summary>Whether any member runs.</summary>
    public Expression On(int period) => _firstSteps[period] is null ? 0 : 1;

    public Expression Rate(int period) => _firstSteps[period] is { } first
        ? new Expression(_centres[period], [.. Enumerable.Range(first, Steps).Select(step => (step, 1.0))])
        : 0;

    private void AddPeriod(LoadSharing sharing, int t, double hours)
    {
        var atCentre = sharing.Amounts(_entries, _centres[t], hours);
        for (var entry = 0; entry < _entries.Length; entry++)
        {
            _draft.AddConstant(_entries[entry].Row + t, atCentre[entry]);
        }

        var (down, up) = (Walk(sharing, t, hours, atCentre, -1), Walk(sharing, t, hours, atCentre, 1));
        if (down[0].Length < 0 && up[0].Length > 0 && Gain(up[0].Slopes, t) >= Gain(down[0].Slopes, t))
        {
            var (left, right) = (-down[0].Length, up[0].Length);
            double[] tangent = [.. down[0].Slopes.Zip(up[0].Slopes, (below, above) => (below * right + above * left) / (left + right))];
            (down[0].Slopes, up[0].Slopes) = (tangent, tangent);
        }

        AddSteps(down, t, -1);
        AddSteps(up, t, 1);
    }

    private (double Length, double[] Slopes)[] Walk(LoadSharing sharing, int t, double hours, double[] atCentre, int direction)
    {
        var steps = new (double Length, double[] Slopes)[Reaches.Length];
        var (from, before) = (_centres[t], atCentre);
        for (var step = 0; step < steps.Length; step++)
        {
            var to = EndOf(step, sharing, t, from, direction);
            steps[step] = (0, new double[_entries.Length]);
            if (Math.Abs(to - from) > ShortestStep * sharing.High)
            {
                var after = sharing.Amounts(_entries, to, hours);
                for (var entry = 0; entry < after.Length; entry++)
                {
                    steps[step].Slopes[entry] = (after[entry] - before[entry]) / (to - from);
                }

                (steps[step].Length, from, before) = (to - from, to, after);
            }
        }

        return steps;
    }

    // A unit that runs alone steps from kink to kink, so that its measured curve is exact there.
    private double EndOf(int step, LoadSharing sharing, int t, double from, int direction)
    {
        double At(double reach) => Math.Clamp(_centres[t] + direction * reach * (sharing.High - sharing.Low), sharing.Low, sharing.High);
        var furthest = At(_request.Confined ? _request.Radius : 1);
        if (step == Reaches.Length - 1)
        {
            return furthest;
        }

        var end = At(_request.Radius * Reaches[step]);
        if (sharing.Running is not [var place] || _pool.Kinks[place] is not [_, ..] kinks)
        {
            return end;
        }

        var ahead = kinks.Where(kink => direction * (kink - from) > ShortestStep * sharing.High);
        return ahead.Append(_pool.IsStraightBetweenKinks ? furthest : end).MinBy(rate => direction * rate);
    }

    // The solver may take an outer step first unless it pays less than the inner one. Such a step keeps the inner one's slopes.
    private void AddSteps((double Length, double[] Slopes)[] steps, int t, int direction)
    {
        double[]? inner = null;
        foreach (var (length, chord) in steps)
        {
            var column = _draft.AddColumn(t, 0, Math.Min(0, length), Math.Max(0, length));
            if (length == 0)
            {
                continue;
            }

            inner = inner is null || direction * Gain(chord, t) < direction * Gain(inner, t) ? chord : inner;
            for (var entry = 0; entry < _entries.Length; entry++)
            {
                _draft.Add(_entries[entry].Row + t, column, inner[entry]);
            }
        }
    }

    // Until there are prices, every commodity is taken to be worth having.
    private double Gain(double[] slopes, int t)
    {
        var gain = 0.0;
        for (var entry = 0; entry < slopes.Length; entry++)
        {
            gain += slopes[entry] * (_request.Duals?[_entries[entry].Row + t] ?? 1);
        }

        return gain;
    }
}
