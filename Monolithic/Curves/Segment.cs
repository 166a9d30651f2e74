namespace PvcPlan.Monolithic.Curves;

/// <summary>
/// A stretch of a unit's range, cut into pieces at its knots. From one kink to the next, its corners are the control points of the
/// unit's curves, read as one B-spline with these knots. Such a spline lies in the convex hull of its control points, so every true
/// operating point is a mix of the corners, whichever way a curve bends and whether more use costs or pays. The corners at the two
/// ends and at the kinks are exact.
/// </summary>
internal sealed class Segment
{
    public Segment(Curve[] curves, IEnumerable<double> knots)
    {
        Knots = [.. knots.Distinct().Order()];
        double[] ends = [Low, .. curves.SelectMany(curve => curve.KinksWithin(Low, High)).Distinct().Order(), High];
        Corners = [.. ends.Zip(ends.Skip(1), (from, to) => CornersBetween(curves, from, to).Skip(from > Low ? 1 : 0)).SelectMany(c => c)];
    }

    public double[] Knots { get; }

    /// <summary>In the order of their rates.</summary>
    public Corner[] Corners { get; }

    public double Low => Knots[0];

    public double High => Knots[^1];

    private IEnumerable<Corner> CornersBetween(Curve[] curves, double from, double to)
    {
        var branches = Array.ConvertAll(curves, curve => curve.BranchAt(from));
        var degree = Math.Max(1, branches.Select(branch => branch.Degree).DefaultIfEmpty().Max());
        double[] padded =
            [.. Enumerable.Repeat(from, degree), .. Knots.Where(knot => knot > from && knot < to), .. Enumerable.Repeat(to, degree)];
        return Enumerable.Range(0, from == to ? 1 : padded.Length - degree + 1)
            .Select(first => Blossom(branches, padded.AsSpan(first, degree)));
    }

    // The blossom of x^k is the mean of all products of k of the knots.
    private static Corner Blossom(Polynomial[] curves, ReadOnlySpan<double> knots)
    {
        var means = new double[knots.Length + 1];
        means[0] = 1;
        for (var count = 1; count <= knots.Length; count++)
        {
            for (var power = count; power >= 1; power--)
            {
                means[power] += (knots[count - 1] * means[power - 1] - means[power]) * power / count;
            }
        }

        return new(means[1], [.. curves.Select(curve => curve.Coefficients.Select((c, power) => c * means[power]).Sum())]);
    }
}
