namespace PvcPlan.Tables.Fitting;

/// <summary>One measurement: a rate, and the use per unit of output at that rate.</summary>
internal readonly record struct Point(double X, double Y);

/// <summary>A curve beside the readings that it was fitted to.</summary>
internal abstract class CurveFit(IReadOnlyList<Point> points)
{
    /// <summary>The readings.</summary>
    public IReadOnlyList<Point> Points => points;

    /// <summary>The lowest rate in the data.</summary>
    public double Low { get; } = points.Min(point => point.X);

    /// <summary>The highest rate in the data.</summary>
    public double High { get; } = points.Max(point => point.X);

    /// <summary>The relative sum of squared errors: that of the errors over that of the measured values.</summary>
    public double Rsse =>
        points.Sum(point => point.Y * point.Y) is > 0 and var total ? points.Select(ErrorOf).Sum(error => error * error) / total : 0;

    /// <summary>The reading that lies farthest from the curve.</summary>
    public Point Worst => points.MaxBy(point => Math.Abs(ErrorOf(point)));

    /// <summary>"degree 2" or "5 points".</summary>
    public abstract string Form { get; }

    /// <summary>The use per unit of output at a rate.</summary>
    public abstract double At(double x);

    public double ErrorOf(Point reading) => reading.Y - At(reading.X);
}
