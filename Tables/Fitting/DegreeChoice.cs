using MathNet.Numerics.Statistics;

namespace PvcPlan.Tables.Fitting;

/// <summary>Chooses a curve's degree by leave-one-out cross-validation.</summary>
internal static class DegreeChoice
{
    /// <summary>Equipment curves are smooth; a higher degree follows the noise, and must be asked for.</summary>
    public const int MostDegree = 6;

    /// <summary>Errors below this share of the values are rounding, and no reason for a higher degree.</summary>
    private const double RoundingShare = 1e-12;

    /// <summary>The lowest degree that predicts left-out points as well as the best one does, to within a standard error.</summary>
    /// <param name="points">At least two.</param>
    public static PolynomialFit Best(IReadOnlyList<Point> points)
    {
        // Each fit must stay determined when a point is left out, which a repeated rate allows.
        var repeats = points.CountBy(point => point.X).ToArray();
        var most = Math.Clamp(repeats.Length - (repeats.All(rate => rate.Value > 1) ? 1 : 2), 0, MostDegree);
        PolynomialFit[] fits = [.. Enumerable.Range(0, most + 1).Select(degree => new PolynomialFit(points, degree))];
        var best = fits.Where(fit => fit.LeftOutErrors.All(double.IsFinite)).MinBy(fit => fit.LeftOutErrors.Sum(error => error * error))!;
        var rounding = Math.Pow(RoundingShare * points.Max(point => Math.Abs(point.Y)), 2);
        return fits.First(fit => IsAsGood(fit, best, rounding));
    }

    private static bool IsAsGood(PolynomialFit fit, PolynomialFit best, double rounding)
    {
        double[] excess = [.. fit.LeftOutErrors.Zip(best.LeftOutErrors, (error, least) => error * error - least * least)];
        return excess.Average() <= excess.PopulationStandardDeviation() / Math.Sqrt(excess.Length) + rounding;
    }
}
