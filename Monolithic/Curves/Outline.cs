namespace PvcPlan.Monolithic.Curves;

/// <summary>
/// The polygons around a unit's curves over one range of rates. A running unit chooses one segment, which takes a whole-number
/// column where there are several, and any mix of that segment's corners. Refining only ever shrinks the polygons.
/// </summary>
internal sealed class Outline
{
    // Knots nearer than this share of the top rate give the solver nothing but rounding errors.
    private const double NarrowestPiece = 1e-6;

    private readonly Curve[] _curves;
    private readonly double[] _sizes, _kinks;
    private readonly SortedSet<double> _knots, _borders;
    private Segment[]? _segments;

    public Outline(Unit unit, double low, double high)
    {
        _curves = [.. unit.Flows.Select(flow => flow.Curve)];
        _sizes = [.. _curves.Select(curve => Math.Max(curve.Maximum(low, high).Value, -curve.Minimum(low, high).Value))];
        Low = low;
        High = high;
        _kinks = [.. _curves.SelectMany(curve => curve.KinksWithin(low, high)).Distinct().Order()];
        _knots = [low, .. _kinks, high];
        _borders = [low, high];
    }

    public double Low { get; }

    public double High { get; }

    public bool IsCurved => IsRounded || _kinks.Length > 0;

    public Segment[] Segments => _segments ??= Low == High
        ? [new(_curves, _knots)]
        : [.. _borders.Zip(_borders.Skip(1), (from, to) => new Segment(_curves, _knots.GetViewBetween(from, to)))];

    // Whether a curve bends between its kinks.
    private bool IsRounded => Low < High && _curves.Any(curve => curve.Smooth.Degree > 1);

    /// <summary>The largest hourly amount of a flow, made or used.</summary>
    public double SizeOf(int flow) => _sizes[flow];

    /// <summary>The largest distance of a point from the curves, as a share of each flow's size.</summary>
    public double ErrorOf(Corner point) =>
        _curves.Select((curve, flow) => _sizes[flow] == 0 ? 0 : Math.Abs(point.Flows[flow] - curve.At(point.Rate)) / _sizes[flow])
            .DefaultIfEmpty().Max();

    /// <summary>Cuts the range into equal pieces: enough to bring the corners within the error, if the limit allows.</summary>
    public void CutEvenly(double error, int mostPieces)
    {
        for (var pieces = 1; ; pieces = Math.Min(mostPieces, pieces + 1 + pieces / 8))
        {
            var knots = EvenKnots(Low, High, pieces);
            if (!IsRounded || pieces >= mostPieces || new Segment(_curves, knots).Corners.Max(ErrorOf) <= error)
            {
                Array.ForEach(knots, knot => AddKnot(knot));
                return;
            }
        }
    }

    /// <summary>Starts a new segment at this rate. False if that changes nothing.</summary>
    public bool Split(double rate)
    {
        AddKnot(rate);
        var added = _borders.Add(_knots.MinBy(knot => Math.Abs(knot - rate)));
        _segments = added ? null : _segments;
        return added;
    }

    /// <summary>Forbids a mix of distant rates that has this one as its mean. False if that changes nothing.</summary>
    public bool Isolate(double rate)
    {
        double[] beside = [.. _kinks.Where(kink => kink <= rate).TakeLast(1), .. _kinks.Where(kink => kink > rate).Take(1)];
        var changed = false;
        foreach (var kink in beside)
        {
            changed |= Split(kink);
        }

        return changed || (IsRounded && Split(rate));
    }

    /// <summary>Halves the pieces around a rate until the corners beside it are within the error. False if they were already.</summary>
    public bool Sharpen(double rate, double error)
    {
        var changed = false;
        while (IsRounded && ErrorBeside(rate) > error && HalveAround(rate))
        {
            changed = true;
        }

        return changed;
    }

    /// <summary>The largest error of the two corners between which a rate lies, each weighted by its nearness.</summary>
    public double ErrorBeside(double rate)
    {
        var corners = (Segments.FirstOrDefault(segment => rate <= segment.High) ?? Segments[^1]).Corners;
        var next = Array.FindIndex(corners, corner => corner.Rate >= rate);
        if (next <= 0)
        {
            return 0;
        }

        var share = (rate - corners[next - 1].Rate) / (corners[next].Rate - corners[next - 1].Rate);
        return (1 - share) * ErrorOf(corners[next - 1]) + share * ErrorOf(corners[next]);
    }

    public static double[] EvenKnots(double low, double high, int pieces) =>
        [.. Enumerable.Range(0, pieces).Select(knot => low + (high - low) * knot / pieces), high];

    // A corner depends on as many neighbouring knots as the degree, so the widest piece among them is halved.
    private bool HalveAround(double rate)
    {
        double[] knots = [.. _knots];
        var reach = _curves.Max(curve => curve.Smooth.Degree) - 1;
        var piece = Math.Clamp(Array.FindLastIndex(knots, knot => knot <= rate), 0, knots.Length - 2);
        var widest = Enumerable.Range(piece - reach, 2 * reach + 1).Where(other => other >= 0 && other < knots.Length - 1)
            .MaxBy(other => (knots[other + 1] - knots[other]) / (1 + Math.Abs(other - piece)));
        return AddKnot((knots[widest] + knots[widest + 1]) / 2);
    }

    private bool AddKnot(double rate)
    {
        var margin = NarrowestPiece * High;
        if (rate <= Low || rate >= High || _knots.GetViewBetween(rate - margin, rate + margin).Count > 0)
        {
            return false;
        }

        _segments = null;
        return _knots.Add(rate);
    }
}
