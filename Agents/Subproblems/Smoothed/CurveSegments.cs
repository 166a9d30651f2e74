namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>Over a part of the range, the use at x above its start is greater by <c>Slope x + Sag x (x - Width)</c>.</summary>
/// <param name="IsChord">Whether it cuts across a concave stretch.</param>
internal readonly record struct Segment(double Width, double Slope, double Sag, bool IsChord);

/// <summary>
/// The convex envelope of a curve over a range of rates, as chords and parabolas. It steers the prices, and proves nothing.
/// </summary>
internal sealed record CurveSegments(double Low, double High, double UseAtLow, Segment[] Segments)
{
    private const int Samples = 64;

    // Two parabolas follow a furnace's cubic to 0.05 %.
    private const int ParabolasInRange = 2;

    public static CurveSegments Of(Polynomial curve, double low, double high)
    {
        double RateAt(int sample) => low + (high - low) * sample / Samples;
        List<Segment> segments = [];
        var hull = low < high ? LowerHull(sample => curve.At(RateAt(sample)), curve.Degree) : [0];
        for (var corner = 0; corner < hull.Count - 1;)
        {
            var end = corner + 1;
            var isChord = hull[end] - hull[corner] > 1;
            while (!isChord && end < hull.Count - 1 && hull[end + 1] - hull[end] == 1)
            {
                end++;
            }

            var (from, to) = (RateAt(hull[corner]), RateAt(hull[end]));
            var parts = isChord || curve.Degree <= 2 ? 1 : (ParabolasInRange * (hull[end] - hull[corner]) - 1) / Samples + 1;
            var width = (to - from) / parts;
            segments.AddRange(Enumerable.Range(0, parts).Select(part => Between(curve, from + part * width, width, isChord)));
            corner = end;
        }

        return new(low, high, curve.At(low), [.. segments]);
    }

    private static Segment Between(Polynomial curve, double from, double width, bool isChord)
    {
        var (start, middle, end) = (curve.At(from), curve.At(from + width / 2), curve.At(from + width));
        var sag = isChord ? 0 : Math.Max(0, 2 * (start + end - 2 * middle) / (width * width));
        return new(width, (end - start) / width, sag, isChord && curve.Degree > 1);
    }

    private static List<int> LowerHull(Func<int, double> useAt, int degree)
    {
        if (degree <= 1)
        {
            return [0, Samples];
        }

        double[] use = [.. Enumerable.Range(0, Samples + 1).Select(useAt)];
        List<int> hull = [];
        for (var sample = 0; sample <= Samples; sample++)
        {
            while (hull is [.., var first, var second]
                && (use[second] - use[first]) * (sample - first) >= (use[sample] - use[first]) * (second - first))
            {
                hull.RemoveAt(hull.Count - 1);
            }

            hull.Add(sample);
        }

        return hull;
    }
}
