namespace PvcPlan.Monolithic.Curves;

/// <summary>
/// A stretch of a unit's range, cut into pieces at its knots. Its corners are the control points of the unit's curves, read as one
/// B-spline with these knots. Such a spline lies in the convex hull of its control points, so every true operating point is a mix
/// of the corners, whichever way a curve bends and whether more use costs or pays. The two ends are exact.
/// </summary>
internal sealed class Segment
{
    public Segment(Polynomial[] curves, IEnumerable<double> knots)
    {
        Knots = [.. knots.Distinct().Order()];
        var degree = Math.Max(1, curves.Select(curve => curve.Degree).DefaultIfEmpty().Max());
        double[] padded = [.. Enumerable.Repeat(Low, degree - 1), .. Knots, .. Enumerable.Repeat(High, degree - 1)];
        Corners =
        [
            .. Enumerable.Range(0, Low == High ? 1 : padded.Length - degree + 1)
                .Select(first => Blossom(curves, padded.AsSpan(first, degree))),
        ];
    }

    public double[] Knots { get; }

    /// <summary>In the order of their rates.</summary>
    public Corner[] Corners { get; }

    public double Low => Knots[0];

    public double High => Knots[^1];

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
