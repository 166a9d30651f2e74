using PvcPlan.Agents.Subproblems.Overhauls;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>The columns of a pool in a period, or of one part of a single unit's range. Flows are per hour.</summary>
/// <param name="Limits">What the members may do.</param>
/// <param name="Period">Counted from 0.</param>
/// <param name="Count">The column of the count. The rate's follows it, and then one for each curve.</param>
/// <param name="Overhauls">By member. Empty for a single unit, and where no member has one.</param>
internal readonly record struct Piece(PoolLimits Limits, int Period, int Count, OverhaulColumns?[] Overhauls)
{
    /// <summary>The solver may break a row by this much, so a cut broken by less is no news.</summary>
    public const double SolverSlack = 1e-6;

    public int Rate => Count + 1;

    public int Flow(int curve) => Count + 2 + curve;

    /// <summary>Cuts on the rate alone have no curve.</summary>
    public Cut Cut(Facet facet, int curve)
    {
        Cut cut = facet.Sign == 0
            ? new(Period, [Count, Rate], [-facet.PerCount, -facet.Slope], facet.Least)
            : new(Period, [Count, Rate, Flow(curve)], [-facet.PerCount, -facet.Slope, facet.Sign], facet.Least);
        return Forgone(facet, curve).Terms is [_, ..] terms
            ? cut with { Columns = [.. cut.Columns, .. terms.Select(own => own.Column)], Factors = [.. cut.Factors, .. terms.Select(own => own.Factor)] }
            : cut;
    }

    /// <summary>Adds the cuts that these values break by more than a share of the flow.</summary>
    public void Separate(double[] values, double share, List<Cut> cuts)
    {
        var (count, rate) = (values[Count], values[Rate]);
        foreach (var limit in (ReadOnlySpan<Facet>)[Limits.Slowest.At(count).Facet, Limits.Fastest.At(count).Facet])
        {
            if (limit.At(count, rate) - Forgone(limit, 0).In(values) > Math.Max(SolverSlack, share * rate))
            {
                cuts.Add(Cut(limit, 0));
            }
        }

        for (var curve = 0; curve < Limits.Pool.Curves.Length; curve++)
        {
            var flow = values[Flow(curve)];
            var tolerance = Math.Max(SolverSlack, share * Math.Abs(flow));
            var facet = Limits.Upper(curve).Support(count, rate, tolerance / 2);
            var forgone = Forgone(facet, curve).In(values);
            if (-flow - facet.At(count, rate) + forgone > tolerance)
            {
                facet = Limits.Lower(curve).Support(count, rate, tolerance / 2);
                forgone = Forgone(facet, curve).In(values);
            }

            if (facet.At(count, rate) - forgone - facet.Sign * flow > tolerance)
            {
                cuts.Add(Cut(facet, curve));
            }
        }
    }

    /// <summary>A curve's flow in these values, as far as more cuts would leave it.</summary>
    public double WithinEnvelope(int curve, double[] values, double tolerance)
    {
        var (count, rate) = (values[Count], values[Rate]);
        var most = -Limits.Upper(curve).Support(count, rate, tolerance).At(count, rate);
        var least = Limits.Lower(curve).Support(count, rate, tolerance).At(count, rate);
        return Math.Max(least, Math.Min(most, values[Flow(curve)]));
    }

    /// <summary>The cost of a member that runs, at the columns' reduced costs, as a polynomial from a rate up to the next kink.</summary>
    public void Price(int member, double[] reducedCosts, double from, Span<double> cost)
    {
        var pool = Limits.Pool;
        cost.Clear();
        (cost[0], cost[1]) = (reducedCosts[Count] * pool.Weights[member], reducedCosts[Rate]);
        for (var curve = 0; curve < pool.Curves.Length; curve++)
        {
            var branch = pool.MemberCurves[curve][member].BranchAt(from);
            for (var power = 0; power < cost.Length; power++)
            {
                cost[power] += reducedCosts[Flow(curve)] * branch[power];
            }
        }
    }

    // A cut counts on each member that would gain by running. One in overhaul forgoes that, so the pool cannot send its worst each time.
    private Expression Forgone(Facet facet, int curve)
    {
        if (Overhauls.Length == 0)
        {
            return 0;
        }

        List<Expression> forgone = [];
        foreach (var (member, range) in Limits.Members.Index())
        {
            if (Overhauls[member] is { } overhaul && range is { Barred: false, Forced: false })
            {
                var own = facet.Sign == 0 ? null : Limits.Pool.MemberCurves[curve][member];
                var merit = MeritOrder.Respond(own, facet.Sign, facet.Slope, range).Minimum - facet.PerCount * Limits.Pool.Weights[member];
                forgone.Add(Math.Min(0, merit) * overhaul.Busy(Period));
            }
        }

        return Expression.Sum(forgone);
    }
}
