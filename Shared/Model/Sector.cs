namespace PvcPlan;

/// <summary>One part of a plant. It has at most one stock, purchase, demand, sale, disposal and conversion for each commodity.</summary>
public sealed record Sector(string Name, string Kind)
{
    public ImmutableArray<Unit> Units { get; init; } = [];

    public ImmutableArray<Reactor> Reactors { get; init; } = [];

    public ImmutableArray<Conversion> Conversions { get; init; } = [];

    public ImmutableArray<Stock> Stocks { get; init; } = [];

    public ImmutableArray<Purchase> Purchases { get; init; } = [];

    public ImmutableArray<Demand> Demands { get; init; } = [];

    public ImmutableArray<Outlet> Outlets { get; init; } = [];

    public ImmutableArray<FixedUse> FixedUses { get; init; } = [];

    /// <summary>Commodities that may be left over anywhere in the plant, up to what units made of them in that period (23).</summary>
    public ImmutableArray<string> Surplus { get; init; } = [];

    public ImmutableArray<Rule> Rules { get; init; } = [];

    /// <summary>The most units that are in overhaul in one period. Null for no limit.</summary>
    public int? OverhaulsAtOnce { get; init; }

    /// <summary>Every commodity that the sector touches, once.</summary>
    public IEnumerable<string> Commodities() =>
        Units.SelectMany(unit => unit.Flows.Select(flow => flow.Commodity))
            .Concat(Reactors.SelectMany(reactor => reactor.Yields.Select(yield => yield.Grade).Prepend(reactor.Feed)))
            .Concat(Conversions.SelectMany(conversion => conversion.Flows.Select(flow => flow.Commodity)))
            .Concat(Stocks.Select(stock => stock.Commodity))
            .Concat(Purchases.Select(purchase => purchase.Commodity))
            .Concat(Demands.Select(demand => demand.Commodity))
            .Concat(FixedUses.Select(use => use.Commodity))
            .Concat(Surplus)
            .Concat(Reactors.SelectMany(reactor => reactor.Flows.Select(flow => flow.Commodity)))
            .Concat(Outlets.Select(outlet => outlet.Commodity))
            .Distinct();

    /// <summary>The decisions that stand in any of the sector's rules.</summary>
    internal HashSet<(Decision Decision, string Name)> RuledDecisions() =>
        [.. Rules.SelectMany(rule => rule.Terms).Select(term => (term.Decision, term.Name))];

    internal IEnumerable<string> CommoditiesOf(OutletKind kind) =>
        Outlets.Where(outlet => outlet.Kind == kind).Select(outlet => outlet.Commodity);
}
