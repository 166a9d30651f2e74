using System.Globalization;

namespace PvcPlan.Tables.Fitting;

/// <summary>A curve of points, judged as a plant reads it: the hourly use is straight between them.</summary>
internal sealed class PointsFit : CurveFit
{
    private readonly Curve _hourly;

    /// <param name="readings">With positive rates.</param>
    /// <param name="knots">The curve's points, in rising rate.</param>
    public PointsFit(IReadOnlyList<Point> readings, IEnumerable<Point> knots) : base(readings)
    {
        Knots = [.. knots.Select(knot => knot with { Y = Rounded(knot.Y) })];
        _hourly = Curve.Through([.. Knots.Select(knot => (knot.X, knot.X * knot.Y))]);
    }

    public ImmutableArray<Point> Knots { get; }

    public override string Form => $"{Knots.Length} points";

    public override double At(double x) => _hourly.At(x) / x;

    // Ten digits are more than a meter has, and hide the arithmetic's own rounding.
    private static double Rounded(double use) =>
        double.Parse(use.ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
