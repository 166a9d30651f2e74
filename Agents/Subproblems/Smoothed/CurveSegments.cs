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

    /// <summary>The true curve, from kink to kink.</summary>
    public required (double Low, double High, Polynomial Branch)[] Parts { get; init; }

    public static CurveSegments Of(Curve curve, double low, double high)
    {
        Segment[] segments = low >= high ? [] : curve.Smooth.Degree <= 1 ? [.. Straight(curve, low, high)] : [.. Bent(curve, low, high)];
        return new(low, high, curve.At(low), segments) { Parts = [.. curve.Parts(low, high)] };
    }

    public (double Start, double End, double Slope)[] Chords()
    {
        List<(double, double, double)> chords = [];
        var start = Low;
        foreach (var segment in Segments)
        {
            if (segment.IsChord)
            {
                chords.Add((start, start + segment.Width, segment.Slope));
            }

            start += segment.Width;
        }

        return [.. chords];
    }

    private static IEnumerable<Segment> Straight(Curve curve, double low, double high)
    {
        double[] rates = [low, .. curve.KinksWithin(low, high), high];
        var uses = Array.ConvertAll(rates, curve.At);
        var hull = LowerHull(rates, uses);
        return
            from corners in hull.Zip(hull.Skip(1))
            let width = rates[corners.Second] - rates[corners.First]
            let slope = (uses[corners.Second] - uses[corners.First]) / width
            select new Segment(width, slope, 0, IsChord: corners.Second - corners.First > 1);
    }

    private static List<Segment> Bent(Curve curve, double low, double high)
    {
        double RateAt(int sample) => low + (high - low) * sample / Samples;
        List<Segment> segments = [];
        int[] samples = [.. Enumerable.Range(0, Samples + 1)];
        var hull = LowerHull([.. samples.Select(sample => (double)sample)], [.. samples.Select(sample => curve.At(RateAt(sample)))]);
        for (var corner = 0; corner < hull.Count - 1;)
        {
            var end = corner + 1;
            var isChord = hull[end] - hull[corner] > 1;
            while (!isChord && end < hull.Count - 1 && hull[end + 1] - hull[end] == 1)
            {
                end++;
            }

            var (from, to) = (RateAt(hull[corner]), RateAt(hull[end]));
            var parts = isChord || curve.Smooth.Degree <= 2 ? 1 : (ParabolasInRange * (hull[end] - hull[corner]) - 1) / Samples + 1;
            var width = (to - from) / parts;
            segments.AddRange(Enumerable.Range(0, parts).Select(part => Between(curve, from + part * width, width, isChord)));
            corner = end;
        }

        return segments;
    }

    private static Segment Between(Curve curve, double from, double width, bool isChord)
    {
        var (start, middle, end) = (curve.At(from), curve.At(from + width / 2), curve.At(from + width));
        var sag = isChord ? 0 : Math.Max(0, 2 * (start + end - 2 * middle) / (width * width));
        return new(width, (end - start) / width, sag, isChord);
    }

    private static List<int> LowerHull(double[] rates, double[] use)
    {
        List<int> hull = [];
        for (var sample = 0; sample < rates.Length; sample++)
        {
            while (hull is [.., var first, var second]
                && (use[second] - use[first]) * (rates[sample] - rates[first])
                >= (use[sample] - use[first]) * (rates[second] - rates[first]))
            {
                hull.RemoveAt(hull.Count - 1);
            }

            hull.Add(sample);
        }

        return hull;
    }
}
