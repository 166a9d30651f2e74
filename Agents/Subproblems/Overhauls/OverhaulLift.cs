using PvcPlan.Agents.Subproblems.Units;

namespace PvcPlan.Agents.Subproblems.Overhauls;

/// <summary>A member in overhaul forgoes what it would gain by running. So a pool cannot send its worst member each time.</summary>
/// <param name="overhauls">By member.</param>
internal sealed class OverhaulLift(OverhaulColumns?[] overhauls) : ICutLift
{
    public (Expression More, int LastPeriod) Of(Piece piece, Facet facet, int curve)
    {
        var pool = piece.Limits.Pool;
        List<Expression> forgone = [];
        foreach (var (member, range) in piece.Limits.Members.Index())
        {
            if (overhauls[member] is { } overhaul && range is { Barred: false, Forced: false })
            {
                var own = facet.Sign == 0 ? null : pool.MemberCurves[curve][member];
                var gain = facet.PerCount * pool.Weights[member] - MeritOrder.Respond(own, facet.Sign, facet.Slope, range).Minimum;
                forgone.Add(Math.Max(0, gain) * overhaul.Busy(piece.Period));
            }
        }

        return (Expression.Sum(forgone), piece.Period);
    }
}
