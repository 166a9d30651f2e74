namespace PvcPlan;

/// <summary>A running unit's net output of a commodity per hour. A use is negative.</summary>
/// <param name="Commodity">What is made or used.</param>
/// <param name="PerHour">The output as a polynomial in the rate, up to the first of the <see cref="Kinks"/>.</param>
public sealed record UnitFlow(string Commodity, Polynomial PerHour)
{
    private readonly CurveCache _cache = new();

    /// <summary>Where a curve that was given as points changes its slope.</summary>
    public ImmutableArray<Kink> Kinks { get; init; } = [];

    internal Curve Curve => _cache.Of(PerHour, Kinks);

    /// <summary>The net output per hour at a rate, with the kinks.</summary>
    public double At(double rate) => Curve.At(rate);

    internal static UnitFlow Of(string commodity, Curve perHour) => new(commodity, perHour.Smooth) { Kinks = perHour.Kinks };

    // A copy made by `with` shares this object, so it checks what the curve was made from. It takes no part in equality.
    private sealed class CurveCache
    {
        private Tuple<ImmutableArray<Kink>, Curve>? _made;

        public Curve Of(Polynomial smooth, ImmutableArray<Kink> kinks) =>
            _made is var (from, curve) && from == kinks && curve.Smooth == smooth ? curve : (_made = new(kinks, new(smooth, kinks))).Item2;

        public override bool Equals(object? obj) => obj is CurveCache;

        public override int GetHashCode() => 0;
    }
}

/// <summary>Adds <c>SlopeChange × max(0, rate - Rate)</c> to a flow.</summary>
public sealed record Kink(double Rate, double SlopeChange)
{
    internal Kink Times(double factor) => this with { SlopeChange = factor * SlopeChange };
}
