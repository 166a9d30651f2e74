using PvcPlan.Agents.Subproblems.Units;

namespace PvcPlan.Agents.Subproblems.Ramps;

/// <summary>
/// A single unit's ramps as rows. With whole states they are exact. Some hold a step, and some the way up from a start and
/// down to a stop, which tightens fractions. On those ways a curve's cuts are tighter too.
/// </summary>
internal sealed class RampRows(OfferDraft draft, Member member, UnitColumns columns) : ICutLift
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

            var (both, stops) = (Switches(t), Stops(t).ToArray());
            AddCap(t, both);
            if (both.Count(own => own.Period > t) < stops.Length)
            {
                AddCap(t, stops);
            }
        }
    }

    public (Expression More, int LastPeriod) Of(Piece piece, Facet facet, int curve)
    {
        var (t, range) = (piece.Period, piece.Limits.Members[0]);
        if (facet.Sign == 0 || range.Low != _unit.MinRate[t] || range.High != _unit.MaxRate[t])
        {
            return (0, t);
        }

        double LeastUpTo(double most) => MeritOrder.Respond(
            piece.Limits.Pool.MemberCurves[curve][0], facet.Sign, facet.Slope, range with { High = Math.Max(range.Low, most) }).Minimum;
        var losses = Switches(t).Select(own => (own.Period, own.Column, Loss: LeastUpTo(own.MostRate) - facet.PerCount))
            .Where(own => own.Loss > Tolerance.Relative * Math.Abs(facet.PerCount)).ToArray();
        return (Expression.Sum(losses.Select(own => own.Loss * own.Column)), losses.Select(own => own.Period).Append(t).Max());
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

    private void AddCap(int t, NearSwitch[] switches)
    {
        if (Expression.Sum(switches.Select(own => (_unit.MaxRate[t] - own.MostRate) * own.Column)) is { Terms.Length: > 0 } lost)
        {
            draft.AddAtMost(Math.Max(t, switches[^1].Period), columns.Rate(t) + lost, _unit.MaxRate[t] * columns.On(t));
        }
    }

    // The minimum run allows at most one of these, and the unit is then on in the period.
    private NearSwitch[] Switches(int t)
    {
        NearSwitch[] starts = [.. Starts(t)];
        return [.. starts, .. Stops(t).Where(stop => starts.Length == 0 || stop.Period < _runEnds[starts[^1].Period])];
    }

    private IEnumerable<NearSwitch> Starts(int t)
    {
        var risen = 0.0;
        for (var start = t; start > 0 && _runEnds[start] > t && _limits.MostAfterStart(start) + risen < _unit.MaxRate[t]; start--)
        {
            yield return new(start, columns.Start(start), _limits.MostAfterStart(start) + risen);
            risen += _limits.Rise(start);
        }
    }

    private IEnumerable<NearSwitch> Stops(int t)
    {
        var fallen = 0.0;
        var end = t + 1 < _runEnds.Length ? _runEnds[t + 1] : 0;
        for (var stop = t + 1; stop < end && _limits.MostBeforeStop(stop) + fallen < _unit.MaxRate[t]; stop++)
        {
            yield return new(stop, columns.Stop(stop), _limits.MostBeforeStop(stop) + fallen);
            fallen += _limits.Fall(stop);
        }
    }

    /// <summary>A start or a stop, and the greatest rate that it allows in a period near it.</summary>
    private readonly record struct NearSwitch(int Period, Expression Column, double MostRate);
}
