namespace PvcPlan.Coordinator.Separate;

/// <summary>What a sector can do with a commodity, as its blocks show.</summary>
internal static class Roles
{
    /// <summary>Makes it on purpose, not as a by-product.</summary>
    public static bool Produces(this Sector sector, string commodity) =>
        sector.Units.Any(unit => unit.Product == commodity)
        || sector.Conversions.Any(conversion => conversion.Product == commodity)
        || sector.Reactors.Any(reactor => reactor.Yields.Any(yield => yield.Grade == commodity));

    public static bool Makes(this Sector sector, string commodity) => sector.Produces(commodity) || sector.HasFlow(commodity, sign: 1);

    public static bool Uses(this Sector sector, string commodity) =>
        sector.HasFlow(commodity, sign: -1)
        || sector.Reactors.Any(reactor => reactor.Feed == commodity)
        || sector.Demands.Any(demand => demand.Commodity == commodity);

    public static bool Buys(this Sector sector, string commodity) => sector.Purchases.Any(purchase => purchase.Commodity == commodity);

    /// <summary>Sells it to a market, or disposes of it.</summary>
    public static bool Sheds(this Sector sector, string commodity) => sector.Outlets.Any(outlet => outlet.Commodity == commodity);

    public static bool Stores(this Sector sector, string commodity) => sector.Stocks.Any(stock => stock.Commodity == commodity);

    public static bool Touches(this Sector sector, string commodity) => sector.Commodities().Contains(commodity);

    private static bool HasFlow(this Sector sector, string commodity, int sign) =>
        sector.Conversions.SelectMany(conversion => conversion.Flows).Concat(sector.Reactors.SelectMany(reactor => reactor.Flows))
            .Any(flow => flow.Commodity == commodity && sign * flow.PerTonne > 0)
        || sector.FixedUses.Any(use => use.Commodity == commodity && use.Amount.Values.Any(amount => sign * amount < 0))
        || sector.Units.Any(unit => unit.Flows.Any(flow =>
            flow.Commodity == commodity && (sign * flow.Curve).Maximum(unit.MinRate.Values.Min(), unit.MaxRate.Values.Max()).Value > 0));
}
