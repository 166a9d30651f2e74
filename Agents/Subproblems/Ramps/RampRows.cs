using PvcPlan.Agents.Subproblems.Units;

namespace PvcPlan.Agents.Subproblems.Ramps;

/// <summary>
/// A single unit's ramps as rows. With whole states they are exact. With fractions they are those of Damcı-Kurt and others (2016) for
/// a step, and those of Pan and Guan (2016) for the way up from a start and down to a stop.
/// </summary>
internal sealed class RampRows(OfferDraft draft, Member member, UnitColumns columns)
{
    private readonly RampLimits _limits = member.Ramps!;
    private readonly Unit _unit = member.Unit;
    private readonly int[] _runEnds = member.Switching.HoldEndsOf(true);

    /// <summary>By how much the rate may rise into a period, whatever the states.</summary>
    public Expression MostRise(int t) =>
        _limits.Rise(t) * columns.StaysOn(t) + _limits.MostAfterStart(t) * columns.Start(t) - _unit.MinRate[t - 1] * columns.Stop(t);

    /// <summary>By how much the rate may fall into a period, whatever the states.</summary>
    public Expression MostFall(int t) =>
        _limits.Fall(t) * columns.StaysOn(t) + _limits.MostBeforeStop(t) * columns.Stop(t) - _unit.MinRate[t] * columns.Start(t);

    /// <param name="hasRate">The periods in which the unit's own rate is known.</param>
    public void Add(Func<int, bool> hasRate)
    {
        foreach (var t in Enumerable.Range(0, _runEnds.Length).Where(hasRate))
        {
            if (t > 0 && hasRate(t - 1))
            {
                AddStep(t);
            }

            AddWayUp(t);
            AddWayDown(t);
        }
    }

    private void AddStep(int t)
    {
        var change = columns.Rate(t) - columns.Rate(t - 1);
        if (_limits.LimitsRise(t))
        {
            draft.AddAtMost(t, change, MostRise(t));
        }

        if (_limits.LimitsFall(t))
        {
            draft.AddAtMost(t, -1 * change, MostFall(t));
        }
    }

    // At most one start lies within the minimum run before a period, and the unit is then on.
    private void AddWayUp(int t)
    {
        List<Expression> lost = [];
        var risen = 0.0;
        for (var start = t; start > 0 && _runEnds[start] > t; risen += _limits.Rise(start--))
        {
            var lack = _unit.MaxRate[t] - _limits.MostAfterStart(start) - risen;
            if (lack <= 0)
            {
                break;
            }

            lost.Add(lack * columns.Start(start));
        }

        AddCap(t, t, lost);
    }

    // A stop that is nearer than the minimum run ends the run that holds this period.
    private void AddWayDown(int t)
    {
        List<Expression> lost = [];
        var fallen = 0.0;
        for (var stop = t + 1; stop < _runEnds.Length && stop < _runEnds[t + 1]; fallen += _limits.Fall(stop++))
        {
            var lack = _unit.MaxRate[t] - _limits.MostBeforeStop(stop) - fallen;
            if (lack <= 0)
            {
                break;
            }

            lost.Add(lack * columns.Stop(stop));
        }

        AddCap(t, t + lost.Count, lost);
    }

    private void AddCap(int t, int lastPeriod, List<Expression> lost)
    {
        if (Expression.Sum(lost) is { Terms.Length: > 0 } sum)
        {
            draft.AddAtMost(lastPeriod, columns.Rate(t) + sum, _unit.MaxRate[t] * columns.On(t));
        }
    }
}
