using PvcPlan.Monolithic.Curves;

namespace PvcPlan.Monolithic.Model;

/// <summary>
/// How many units of a group run in each period, with starts, stops and minimum times (32, 33). The rows for minimum times are
/// Rajan and Takriti's, which describe the convex hull of a unit's schedules.
/// </summary>
internal sealed class CommitmentColumns
{
    private readonly Formulation _model;
    private readonly Unit _unit;
    private readonly int _count;
    private readonly bool _isRamped;
    private readonly string[] _owner;

    public CommitmentColumns(Formulation model, UnitGroup group, string[] owner)
    {
        _model = model;
        _unit = group.Unit;
        _count = group.Units.Length;
        _isRamped = group.IsRamped;
        _owner = owner;
        var (mustRun, mustRest) = ForcedPeriods();
        On = model.EachPeriod(t =>
        {
            var most = mustRest.Contains(t) ? 0 : _count;
            return model.Column(new("on", owner, t), 0, mustRun.Contains(t) ? most : 0, most, whole: true);
        });

        // Crossed limits on a column would be a malformed file to other solvers, where this row is a plant with no plan.
        foreach (var t in mustRun.Intersect(mustRest))
        {
            model.Row(new("must_run", owner, t), _count, _count, (On[t], 1));
        }

        if (_isRamped || _unit.StartCost > 0 || _unit.StopCost > 0 || _unit.MinUpHours > 0 || _unit.MinDownHours > 0)
        {
            (Starts, Stops) = AddSwitches();
        }
    }

    public int[] On { get; }

    /// <summary>By period. Empty where no cost or rule depends on them.</summary>
    public int[] Starts { get; } = [];

    /// <inheritdoc cref="Starts"/>
    public int[] Stops { get; } = [];

    /// <summary>
    /// Which units run, given how many do. Those that have held their state longest switch first, which keeps the minimum
    /// times whenever the counts keep the rows.
    /// </summary>
    public bool[][] Assign(double[] values)
    {
        var states = Enumerable.Range(0, _count).Select(_ => new bool[On.Length]).ToArray();
        Queue<bool[]> running = [], resting = new(states);
        for (var t = 0; t < On.Length; t++)
        {
            var count = (int)Math.Round(values[On[t]]);
            while (running.Count != count)
            {
                var (from, to) = running.Count < count ? (resting, running) : (running, resting);
                to.Enqueue(from.Dequeue());
            }

            foreach (var unit in running)
            {
                unit[t] = true;
            }
        }

        return states;
    }

    private (HashSet<int> MustRun, HashSet<int> MustRest) ForcedPeriods()
    {
        HashSet<int> mustRun = [.. _unit.MustRun], mustRest = [.. _unit.Outages];
        if (_unit.InitiallyOn is { } on)
        {
            var owed = (on ? _unit.MinUpHours : _unit.MinDownHours) - _unit.HoursInState;
            for (var t = 0; t < _model.Periods && owed > Tolerance.Hours; owed -= _model.Hours[t++])
            {
                (on ? mustRun : mustRest).Add(t);
            }
        }

        return (mustRun, mustRest);
    }

    private (int[] Starts, int[] Stops) AddSwitches()
    {
        var (starts, stops) = (new int[_model.Periods], new int[_model.Periods]);
        var first = _unit.InitiallyOn is null ? 1 : 0;
        for (var t = first; t < _model.Periods; t++)
        {
            starts[t] = _model.Column(new("start", _owner, t), _unit.StartCost, 0, _count);
            stops[t] = _model.Column(new("stop", _owner, t), _unit.StopCost, 0, _count);
            var before = t == 0 && _unit.InitiallyOn == true ? _count : 0;
            var row = _model.Row(new("switch", _owner, t), before, before, (On[t], 1), (starts[t], -1), (stops[t], 1));
            if (t > 0)
            {
                _model.Add(row, On[t - 1], -1);
            }

            AddMinimumTime(new("min_up", _owner, t), starts.AsSpan(first..(t + 1)), _unit.MinUpHours, (On[t], -1), 0);
            AddMinimumTime(new("min_down", _owner, t), stops.AsSpan(first..(t + 1)), _unit.MinDownHours, (On[t], 1), _count);
        }

        return (starts, stops);
    }

    // Each unit that switched less than the minimum time before this period is still in its new state.
    private void AddMinimumTime(Label label, ReadOnlySpan<int> switches, double hours, (int Column, double Value) state, double upper)
    {
        var t = label.Period!.Value;
        var recent = 1;
        for (var held = 0.0; recent < switches.Length; recent++)
        {
            held += _model.Hours[t - recent];
            if (held >= hours - Tolerance.Hours)
            {
                break;
            }
        }

        // Without the row a unit could start and stop in one period, and so escape its ramps.
        if (recent > 1 || _isRamped)
        {
            var row = _model.Row(label, double.NegativeInfinity, upper, state);
            foreach (var column in switches[^recent..])
            {
                _model.Add(row, column, 1);
            }
        }
    }
}
