namespace PvcPlan.Tables.Fitting;

/// <summary>
/// Least squares for a curve of points. Where the hourly use is straight in the rate, the use per unit is straight in z = -1 / rate.
/// So this is a linear spline in z, and its normal equations are tridiagonal. A knot is an index into <see cref="Rates"/>.
/// </summary>
internal sealed class LinearSpline
{
    /// <summary>More than a curve has points. The table of segments grows with its square.</summary>
    private const int MostRates = 500;

    /// <summary>Rates that differ by less than this share, or by less than this below a rate of 1, cannot both be knots.</summary>
    private const double SameRate = 1e-6;

    private readonly double _meanUse;

    // [from][to - from]: the readings from one rate up to but without another, with z counted from the first.
    private readonly Sums[][] _segments;

    // The readings at exactly each rate.
    private readonly Sums[] _atRates;

    /// <param name="readings">With positive rates.</param>
    public LinearSpline(IReadOnlyList<Point> readings)
    {
        var rates = RatesIn(readings);
        Rates = [.. rates];
        _meanUse = readings.Average(reading => reading.Y);
        _atRates = new Sums[rates.Length];
        var cells = new Sums[rates.Length];
        foreach (var (rate, use) in readings)
        {
            var found = Array.BinarySearch(rates, rate);
            var cell = found >= 0 ? found : Math.Max(0, ~found - 1);
            var sums = Sums.Of(use - _meanUse).Shifted(Distance(rates[cell], rate));
            cells[cell] += sums;
            _atRates[cell] += found >= 0 ? sums : default;
        }

        _segments = [.. Enumerable.Range(0, rates.Length).Select(from => SegmentsFrom(from, cells))];
    }

    /// <summary>Where knots may stand: measured rates, so that a reading holds each knot. They rise, and span all readings.</summary>
    public ImmutableArray<double> Rates { get; }

    /// <summary>The best points at these knots, which run from the first rate to the last.</summary>
    public IEnumerable<Point> Through(int[] knots) => knots.Zip(Solve(knots).Uses, (knot, use) => new Point(Rates[knot], _meanUse + use));

    /// <summary>The sum of the squared errors of <see cref="Through"/>.</summary>
    public double Error(int[] knots) => Solve(knots).Error;

    /// <summary>The same for the readings between two knots alone, whose line need not meet its neighbours.</summary>
    public double ErrorAlone(int from, int to)
    {
        var sums = Closed(from, to);
        var spread = sums.ZZ - sums.Z * sums.Z / sums.Count;
        var slant = sums.ZY - sums.Z * sums.Y / sums.Count;
        return sums.YY - sums.Y * sums.Y / sums.Count - slant * slant / spread;
    }

    private static double Distance(double from, double to) => (to - from) / (from * to);

    // Of too many rates, those that leave equally many between them.
    private static double[] RatesIn(IReadOnlyList<Point> readings)
    {
        double[] all = [.. readings.Select(reading => reading.X).Order()];
        List<double> apart = [all[0]];
        foreach (var rate in all)
        {
            if (rate - apart[^1] > SameRate * Math.Max(1, rate))
            {
                apart.Add(rate);
            }
        }

        if (apart.Count > 1)
        {
            apart[^1] = all[^1];
        }

        var count = Math.Min(apart.Count, MostRates);
        return [.. Enumerable.Range(0, count).Select(index => apart[(int)(index * (apart.Count - 1L) / Math.Max(1, count - 1))])];
    }

    private Sums[] SegmentsFrom(int from, Sums[] cells)
    {
        var segments = new Sums[cells.Length - from];
        for (var length = 1; length < segments.Length; length++)
        {
            var cell = from + length - 1;
            segments[length] = segments[length - 1] + cells[cell].Shifted(Distance(Rates[from], Rates[cell]));
        }

        return segments;
    }

    private Sums Closed(int from, int to) => _segments[from][to - from] + _atRates[to].Shifted(Distance(Rates[from], Rates[to]));

    private (double[] Uses, double Error) Solve(int[] knots)
    {
        var last = knots.Length - 1;
        var diagonal = new double[knots.Length];
        var beside = new double[knots.Length];
        var right = new double[knots.Length];
        var error = 0.0;
        for (var segment = 0; segment < last; segment++)
        {
            // A reading counts for the upper knot by its share of the way there, and for the lower one by the rest.
            var (from, to) = (knots[segment], knots[segment + 1]);
            var sums = segment + 1 == last ? Closed(from, to) : _segments[from][to - from];
            var width = Distance(Rates[from], Rates[to]);
            var shares = sums.Z / width;
            var squares = sums.ZZ / (width * width);
            diagonal[segment] += sums.Count - 2 * shares + squares;
            diagonal[segment + 1] += squares;
            beside[segment] = shares - squares;
            right[segment] += sums.Y - sums.ZY / width;
            right[segment + 1] += sums.ZY / width;
            error += sums.YY;
        }

        for (var knot = 1; knot <= last; knot++)
        {
            var factor = beside[knot - 1] / diagonal[knot - 1];
            diagonal[knot] -= factor * beside[knot - 1];
            right[knot] -= factor * right[knot - 1];
        }

        var uses = new double[knots.Length];
        for (var knot = last; knot >= 0; knot--)
        {
            uses[knot] = (right[knot] - (knot < last ? beside[knot] * uses[knot + 1] : 0)) / diagonal[knot];
            error -= right[knot] * right[knot] / diagonal[knot];
        }

        return (uses, error);
    }

    /// <summary>Over some readings, the sums of 1, z, z², the use y less its mean, z × y and y².</summary>
    private readonly record struct Sums(double Count, double Z, double ZZ, double Y, double ZY, double YY)
    {
        public static Sums Of(double y) => new(1, 0, 0, y, 0, y * y);

        public static Sums operator +(Sums left, Sums right) =>
            new(left.Count + right.Count, left.Z + right.Z, left.ZZ + right.ZZ, left.Y + right.Y, left.ZY + right.ZY, left.YY + right.YY);

        /// <summary>With this added to every z.</summary>
        public Sums Shifted(double by) => this with { Z = Z + by * Count, ZZ = ZZ + by * (2 * Z + by * Count), ZY = ZY + by * Y };
    }
}
