using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PvcPlan.Protocol;
using static PvcPlan.Agents.Subproblems.Smoothed.KindSums;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>A unit's best rate in each period, were it on, and what running then costs.</summary>
internal sealed class BestRates
{
    private readonly UnitTerms _unit;
    private readonly Curve _curve;
    private readonly int _periods;

    // Runs of periods that have the same range of rates.
    private readonly (int From, int To, CurveSegments Curve)[] _runs;

    // The last answer's rates, and how far each has lately moved. See Damping.
    private readonly double[] _before, _moves;

    public BestRates(UnitTerms unit, int periods)
    {
        _unit = unit;
        _curve = unit.Use.Curve;
        _periods = periods;
        Rates = Lanes.New(periods);
        Uses = Lanes.New(periods);
        _before = Lanes.New(periods);
        _moves = Lanes.New(periods);
        (double Low, double High) RangeIn(int t) => (unit.MinRate[t], unit.MaxRate[t]);
        int[] starts = [.. Enumerable.Range(0, periods).Where(t => t == 0 || RangeIn(t) != RangeIn(t - 1))];
        var curves = starts.Select(RangeIn).Distinct()
            .ToDictionary(range => range, range => CurveSegments.Of(_curve, range.Low, range.High));
        _runs = [.. starts.Zip([.. starts.Skip(1), periods], (from, to) => (from, to, curves[RangeIn(from)]))];
    }

    public double[] Rates { get; }

    public double[] Uses { get; }

    /// <summary>See <see cref="Commitment.Tilts"/>. It has the length of <see cref="Lanes"/>.</summary>
    public double[]? Tilts { get; set; }

    /// <summary>
    /// On the smoothed envelope, where each segment is filled by itself. Leaves the running costs and the slopes in the sums.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Answer(KindSums sums, double bend)
    {
        var (onCosts, rateCosts, useCosts) = (sums.Costs[On], sums.Costs[Rate], sums.Costs[Use]);
        var (byRate, across, byUse, tilts) = (sums.OwnSlopes[0], sums.OwnSlopes[1], sums.OwnSlopes[2], Tilts);
        var zero = Vector256<double>.Zero;

        // A run's last vector may reach into the next run, which then writes over it.
        foreach (var (from, to, curve) in _runs)
        {
            for (var t = from; t < to; t += Lanes.Width)
            {
                var (rateCost, useCost) = (rateCosts.At(t), useCosts.At(t));
                var (rate, use) = (Vector256.Create(curve.Low), Vector256.Create(curve.UseAtLow));
                var running = onCosts.At(t) + rateCost * rate + useCost * use;
                var (rateSlope, crossSlope, useSlope) = (zero, zero, zero);
                var moved = _moves.At(t);
                var isDear = Vector256.GreaterThan(useCost, zero);
                foreach (ref readonly var segment in curve.Segments.AsSpan())
                {
                    var (width, slope) = (Vector256.Create(segment.Width), Vector256.Create(segment.Slope));
                    var sag = Vector256.Create(segment.Sag) & isDear;
                    var stiffness = useCost * sag + Vector256.Create(bend / (segment.Width * segment.Width));
                    var give = Vector256.Create(0.5) / stiffness;
                    var gradient = rateCost + useCost * slope + (segment.IsChord && tilts is not null ? tilts.At(t) : zero);
                    var free = width * 0.5 - gradient * give;
                    var filled = Vector256.MinNative(width, Vector256.MaxNative(zero, free));
                    var marginal = slope + sag * (filled + filled - width);
                    var reach = Vector256.MinNative(moved, width) + Vector256.Create(Damping.LeastMove);
                    give *= reach / (reach + Vector256.Abs(free - filled));
                    running += filled * (gradient + stiffness * (filled - width));
                    rate += filled;
                    use += filled * (slope + sag * (filled - width));
                    rateSlope += give;
                    crossSlope += give * marginal;
                    useSlope += give * marginal * marginal;
                }

                sums.Running.Put(t, running);
                Rates.Put(t, rate);
                Uses.Put(t, use);
                byRate.Put(t, rateSlope);
                across.Put(t, crossSlope);
                byUse.Put(t, useSlope);
            }
        }

        for (var t = 0; t < _periods; t += Lanes.Width)
        {
            _moves.Put(t, Vector256.MaxNative(_moves.At(t) * Damping.Fading, Vector256.Abs(Rates.At(t) - _before.At(t))));
            _before.Put(t, Rates.At(t));
        }
    }

    /// <summary>Gives the last answer's rates their uses on the curve itself.</summary>
    public void MoveToTrueCurve()
    {
        for (var t = 0; t < _periods; t++)
        {
            Rates[t] = Math.Min(Rates[t], _unit.MaxRate[t]);
            Uses[t] = _curve.At(Rates[t]);
        }
    }

    /// <summary>Leaves in the sums the exact least running costs, on the true curve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Minimise(KindSums sums)
    {
        Span<double> cost = stackalloc double[Math.Max(1, _curve.Smooth.Degree) + 1];
        foreach (var (from, to, curve) in _runs)
        {
            sums.Running.AsSpan(from..to).Fill(double.PositiveInfinity);
            foreach (var (low, high, branch) in curve.Parts)
            {
                for (var t = from; t < to; t++)
                {
                    for (var power = 0; power < cost.Length; power++)
                    {
                        cost[power] = sums.Costs[Use][t] * branch[power];
                    }

                    cost[0] += sums.Costs[On][t];
                    cost[1] += sums.Costs[Rate][t];
                    sums.Running[t] = Math.Min(sums.Running[t], Polynomial.Minimum(cost, low, high).Value);
                }
            }
        }
    }

    /// <summary>
    /// Tilts that turn each chord by a share of the way to the curve's tangent at the last answer's rate. That sends the rate to an
    /// end of the chord, where the envelope is true. Null if the curve has no chord.
    /// </summary>
    public double[]? TiltsToTangents(KindSums sums, double share)
    {
        double[]? tilts = null;
        foreach (var (from, to, curve) in _runs)
        {
            var chords = curve.Chords();
            for (var t = from; chords.Length > 0 && t < to; t++)
            {
                var rate = Rates[t];
                var (start, end, slope) = chords.MinBy(chord => Math.Max(chord.Start - rate, rate - chord.End));

                // A kink's slope is the one above it, which at the chord's end lies outside the chord.
                var tangent = _curve.SlopeAt(Math.Clamp(rate, start, end - Tolerance.Relative * (end - start)));
                tilts ??= Lanes.New(_periods);
                tilts[t] = share * Math.Max(0, sums.Costs[Use][t]) * (tangent - slope);
            }
        }

        return tilts;
    }
}
