namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>
/// A unit that keeps its states in all but some periods: a column for each free state, and the starts, stops and minimum times
/// (32, 33) that those touch.
/// </summary>
internal sealed class FreeStates
{
    private readonly OfferDraft _draft;
    private readonly bool[] _on;
    private readonly bool _needsSwitches;
    private readonly int?[] _starts, _stops;

    public FreeStates(OfferDraft draft, Member member, bool[] on, bool[] free, int integerGroup)
    {
        _draft = draft;
        _on = on;
        _needsSwitches = member.NeedsSwitches;
        _starts = new int?[on.Length];
        _stops = new int?[on.Length];
        Columns = [.. free.Select(int? (isFree, t) => isFree ? draft.AddColumn(t, 0, 0, 1, integerGroup) : null)];
        var (unit, switching) = (member.Unit, member.Switching);
        if (member.SwitchingCost + unit.MinUpHours + unit.MinDownHours == 0 && !_needsSwitches)
        {
            return;
        }

        for (var t = unit.InitiallyOn is null ? 1 : 0; t < on.Length; t++)
        {
            var before = t == 0 ? unit.InitiallyOn == true : on[t - 1];
            if (!free[t] && (t == 0 || !free[t - 1]) && on[t] == before)
            {
                continue;
            }

            _starts[t] = draft.AddColumn(t, unit.StartCost, 0, CanHold(t, true, switching) ? 1 : 0);
            _stops[t] = draft.AddColumn(t, unit.StopCost, 0, CanHold(t, false, switching) ? 1 : 0);
            var change = draft.AddRow(t, 0, 0, (_starts[t]!.Value, -1), (_stops[t]!.Value, 1));
            AddState(change, t, 1);
            if (t == 0)
            {
                draft.AddConstant(change, before ? -1 : 0);
            }
            else
            {
                AddState(change, t - 1, -1);
            }
        }

        AddHolds(_starts, switching.HoldEndsOf(true), -1, 0);
        AddHolds(_stops, switching.HoldEndsOf(false), 1, 1);
    }

    /// <summary>By period; null where the state is kept.</summary>
    public int?[] Columns { get; }

    public bool[] In(double[] values) => [.. Columns.Select((column, t) => column is { } state ? values[state] > 0.5 : _on[t])];

    public bool MayRun(int period) => _on[period] || Columns[period] is not null;

    /// <summary>Whether it may start or stop at either end of a period.</summary>
    public bool MaySwitchNear(int period) => _starts[period] is not null || (period + 1 < _on.Length && _starts[period + 1] is not null);

    public UnitColumns With(Func<int, Expression> rate) => new(
        t => Columns[t] is null && _on[t] ? 1 : Expression.Of(Columns[t]),
        t => Expression.Of(_starts[t]),
        t => Expression.Of(_stops[t]),
        rate);

    private bool CanHold(int period, bool state, Switching switching) =>
        Enumerable.Range(period, switching.HoldEndsOf(state)[period] - period).All(t => Columns[t] is not null || _on[t] == state);

    private void AddState(int row, int period, double factor)
    {
        if (Columns[period] is { } column)
        {
            _draft.Add(row, column, factor);
        }
        else if (_on[period])
        {
            _draft.AddConstant(row, factor);
        }
    }

    private void AddHolds(int?[] switches, int[] holdEnds, double stateFactor, double most)
    {
        var first = 0;
        for (var t = 0; t < switches.Length; t++)
        {
            while (holdEnds[first] <= t)
            {
                first++;
            }

            if (Columns[t] is { } state && (first < t || _needsSwitches))
            {
                var recent = switches[first..(t + 1)].OfType<int>().Select(column => (column, 1.0));
                _draft.AddRow(t, double.NegativeInfinity, most, [(state, stateFactor), .. recent]);
            }
        }
    }
}
