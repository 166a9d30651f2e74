namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>The convex envelope of <c>sign * flow</c> over a pool's count and rate, as merit orders at a fan of slopes.</summary>
internal sealed class Envelope
{
    /// <summary>The fan's slopes are numbered from 0, where all run slowest, to this, where all run fastest.</summary>
    public const int Steps = 64;

    private const int MostSecants = 20;

    // The outermost slopes lie this many times the curves' own spread of slopes beyond it.
    private const double Overshoot = 3;

    private readonly PoolLimits _limits;
    private readonly Curve[] _curves;
    private readonly MeritOrder?[] _fan = new MeritOrder?[Steps + 1];
    private readonly int _sign;
    private readonly double _flattest, _spread;

    public Envelope(PoolLimits limits, int curve, int sign)
    {
        _limits = limits;
        _curves = limits.Pool.MemberCurves[curve];
        _sign = sign;
        var (flattest, steepest) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var (low, high, branch) in _curves.Zip(limits.Members).SelectMany(own => own.First.Parts(own.Second.Low, own.Second.High)))
        {
            var slope = sign * branch.Derivative;
            flattest = Math.Min(flattest, slope.Minimum(low, high).Value);
            steepest = Math.Max(steepest, slope.Maximum(low, high).Value);
        }

        var margin = Tolerance.Relative * Math.Max(1, Math.Abs(steepest));
        (_flattest, _spread) = (flattest - margin, steepest - flattest + 2 * margin);
    }

    public MeritOrder this[int step] => _fan[step] ??= new(_limits, _curves, _sign, _flattest + _spread * step switch
    {
        0 => -Overshoot,
        Steps => 1 + Overshoot,
        _ => (step - 1.0) / (Steps - 2),
    });

    /// <summary>A cut that comes within the tolerance of the envelope at this point.</summary>
    public Facet Support(double count, double rate, double tolerance)
    {
        var (low, high) = (0, Steps);
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            (low, high) = this[middle].At(count).Rate <= rate ? (middle, high) : (low, middle);
        }

        // The envelope lies between the two cuts and the chord that joins their operating points.
        var (left, right) = (this[low].At(count), this[high].At(count));
        for (var secant = 0; secant < MostSecants && left.Rate < rate && rate < right.Rate; secant++)
        {
            var slope = (right.Facet.At(count, right.Rate) - left.Facet.At(count, left.Rate)) / (right.Rate - left.Rate);
            var chord = left.Facet.At(count, left.Rate) + slope * (rate - left.Rate);
            if (chord - Math.Max(left.Facet.At(count, rate), right.Facet.At(count, rate)) <= tolerance)
            {
                break;
            }

            var between = new MeritOrder(_limits, _curves, _sign, slope).At(count);
            (left, right) = between.Rate <= rate ? (between, right) : (left, between);
        }

        return left.Facet.At(count, rate) >= right.Facet.At(count, rate) ? left.Facet : right.Facet;
    }
}
