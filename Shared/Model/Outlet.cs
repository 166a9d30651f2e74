namespace PvcPlan;

/// <summary>A market or a disposal. It takes any amount within its limits, and asks for none.</summary>
/// <param name="Kind">Who pays whom.</param>
/// <param name="Commodity">What it takes.</param>
/// <param name="Price">Per tonne or MWh. That of a sale may be negative.</param>
/// <param name="Max">The most in a period, as an amount; may be infinite.</param>
public sealed record Outlet(OutletKind Kind, string Commodity, Series Price, Series Max)
{
    /// <summary>The most over the horizon.</summary>
    public double MaxTotal { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// Whether it takes only what could be left over: the two together are then at most what units made in that period.
    /// Its sector must list the commodity in <see cref="Sector.Surplus"/>.
    /// </summary>
    public bool TakesOnlySurplus { get; init; }

    /// <summary>"sale" or "disposal", as in the plant file.</summary>
    internal string Word => Kind == OutletKind.Sale ? "sale" : "disposal";

    /// <summary>What a tonne brings in. A disposal's is negative.</summary>
    internal double Worth(int period) => Kind == OutletKind.Sale ? Price[period] : -Price[period];
}

public enum OutletKind
{
    /// <summary>The plant earns the price.</summary>
    Sale,

    /// <summary>The plant pays the price.</summary>
    Disposal,
}
