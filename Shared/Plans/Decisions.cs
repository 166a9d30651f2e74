namespace PvcPlan;

/// <summary>All that a plan decides. Every list has a value for each period.</summary>
/// <param name="Synthesis">Tonnes of VCM made.</param>
/// <param name="Sectors">By the sector's name.</param>
public sealed record Decisions(IReadOnlyList<double> Synthesis, IReadOnlyDictionary<string, SectorDecisions> Sectors);

/// <summary>One sector's decisions. A reactor, grade or commodity that is left out has zeros.</summary>
/// <param name="Units">By the unit's name.</param>
/// <param name="Batches">By reactor, then by grade. A batch counts in the period of its charge.</param>
/// <param name="Conversions">Tonnes made, by product.</param>
/// <param name="Stocks">Closing levels, by commodity.</param>
/// <param name="Purchases">Amounts, by commodity.</param>
/// <param name="Deliveries">Amounts, by commodity.</param>
public sealed record SectorDecisions(
    IReadOnlyDictionary<string, UnitSchedule> Units,
    IReadOnlyDictionary<string, IReadOnlyDictionary<string, IReadOnlyList<int>>> Batches,
    IReadOnlyDictionary<string, IReadOnlyList<double>> Conversions,
    IReadOnlyDictionary<string, IReadOnlyList<double>> Stocks,
    IReadOnlyDictionary<string, IReadOnlyList<double>> Purchases,
    IReadOnlyDictionary<string, IReadOnlyList<double>> Deliveries)
{
    private static readonly ImmutableDictionary<string, IReadOnlyList<double>> NoAmounts = [];

    internal static SectorDecisions None { get; } = new(
        ImmutableDictionary<string, UnitSchedule>.Empty,
        ImmutableDictionary<string, IReadOnlyDictionary<string, IReadOnlyList<int>>>.Empty,
        NoAmounts, NoAmounts, NoAmounts, NoAmounts);

    /// <summary>The amounts sold to markets, by commodity.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double>> Sales { get; init; } = NoAmounts;

    /// <summary>Amounts, by commodity.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double>> Disposals { get; init; } = NoAmounts;

    /// <summary>By reactor: for each period, the grade of that one of its batches which ends in a later period, or null.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string?>> Carried { get; init; } =
        ImmutableDictionary<string, IReadOnlyList<string?>>.Empty;

    /// <summary>Null if it is left out.</summary>
    internal IReadOnlyList<double>? AmountsOf(Outlet outlet) =>
        (outlet.Kind == OutletKind.Sale ? Sales : Disposals).GetValueOrDefault(outlet.Commodity);

    /// <summary>With the sales and disposals of these outlets, and of no others.</summary>
    internal SectorDecisions WithOutlets(IEnumerable<Outlet> outlets, Func<Outlet, IReadOnlyList<double>> amountsOf)
    {
        IReadOnlyDictionary<string, IReadOnlyList<double>> Of(OutletKind kind) => outlets.Any(outlet => outlet.Kind == kind)
            ? outlets.Where(outlet => outlet.Kind == kind).ToDictionary(outlet => outlet.Commodity, amountsOf)
            : NoAmounts;
        return this with { Sales = Of(OutletKind.Sale), Disposals = Of(OutletKind.Disposal) };
    }
}

public sealed record UnitSchedule(IReadOnlyList<bool> On, IReadOnlyList<double> Rate)
{
    /// <summary>The period, counted from 0, in which its overhaul begins. Null for a unit that has none.</summary>
    public int? OverhaulStart { get; init; }
}
