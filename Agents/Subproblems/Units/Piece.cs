using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>The columns of a pool in a period, or of one part of a single unit's range. Flows are per hour.</summary>
/// <param name="Limits">What the members may do.</param>
/// <param name="Period">Counted from 0.</param>
/// <param name="Count">The column of the count. The rate's follows it, and then one for each curve.</param>
internal readonly record struct Piece(PoolLimits Limits, int Period, int Count)
{
    /// <summary>The solver may break a row by this much, so a cut broken by less is no news.</summary>
    public const double SolverSlack = 1e-6;

    public int Rate => Count + 1;

    public int Flow(int curve) => Count + 2 + curve;

    /// <summary>Cuts on the rate alone have no curve.</summary>
    public Cut Cut(Facet facet, int curve, ICutLift? lift)
    {
        Cut cut = facet.Sign == 0
            ? new(Period, [Count, Rate], [-facet.PerCount, -facet.Slope], facet.Least)
            : new(Period, [Count, Rate, Flow(curve)], [-facet.PerCount, -facet.Slope, facet.Sign], facet.Least);
        if (lift?.Of(this, facet, curve) is not var (more, period))
        {
            return cut;
        }

        int[] columns = [.. cut.Columns, .. more.Terms.Select(term => term.Column)];
        return new(period, columns, [.. cut.Factors, .. more.Terms.Select(term => -term.Factor)], cut.Least);
    }

    /// <summary>Adds the cuts that these values break by more than a share of the flow.</summary>
    public void Separate(double[] values, double share, ICutLift? lift, List<Cut> cuts)
    {
        var (count, rate) = (values[Count], values[Rate]);
        foreach (var limit in (ReadOnlySpan<Facet>)[Limits.Slowest.At(count).Facet, Limits.Fastest.At(count).Facet])
        {
            if (Breach(limit, 0, values, lift) > Math.Max(SolverSlack, share * rate))
            {
                cuts.Add(Cut(limit, 0, lift));
            }
        }

        for (var curve = 0; curve < Limits.Pool.Curves.Length; curve++)
        {
            var tolerance = Math.Max(SolverSlack, share * Math.Abs(values[Flow(curve)]));
            var facet = Limits.Upper(curve).Support(count, rate, tolerance / 2);
            var breach = Breach(facet, curve, values, lift);
            if (breach < -tolerance)
            {
                facet = Limits.Lower(curve).Support(count, rate, tolerance / 2);
                breach = Breach(facet, curve, values, lift);
            }

            if (breach > tolerance)
            {
                cuts.Add(Cut(facet, curve, lift));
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

    private double Breach(Facet facet, int curve, double[] values, ICutLift? lift) =>
        facet.At(values[Count], values[Rate]) - (facet.Sign == 0 ? 0 : facet.Sign * values[Flow(curve)])
        + (lift?.Of(this, facet, curve).More.In(values) ?? 0);
}
