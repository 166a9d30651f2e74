namespace PvcPlan.PlantFiles;

/// <summary>The list of commodities that every built-in sector has, and how it is read.</summary>
internal static class CommodityFields
{
    private static readonly Field Price = TradeFields.Price with { IfLeftOut = "none is bought" };

    private static readonly Field DemandedAmount = TradeFields.Demand with { IfLeftOut = Field.None };

    // A penalty may stay in the file while there is no demand.
    private static readonly Field ShortagePenalty = TradeFields.ShortagePenalty with { Default = 0, IfLeftOut = "needed with a demand" };

    private static readonly Field Surplus =
        new("surplus", FieldType.Flag, "", "Whether what units make of it may be left over.") { IfLeftOut = "false" };

    public static readonly Field List = Field.List(
        "commodities",
        "What else the sector buys, stores, sells, disposes of or leaves over.",
        [Price, TradeFields.MaxPurchase, DemandedAmount, ShortagePenalty, Surplus, StockFields.Store, .. SalesFields.All]) with
    {
        IfLeftOut = Field.None,
        Sheet = new() { NamesCommodities = true, AllowsOwnUnits = true, UsualKind = "area" },
    };

    /// <summary>Adds the blocks of the sector's commodities to those that its kind has read.</summary>
    public static Sector WithCommodities(this Sector sector, Fields fields) =>
        fields.List(List).Aggregate(sector, (traded, item) => traded with
        {
            Purchases = Joined(sector.Purchases, traded.Purchases, Purchase(item), block => block.Commodity, item, Price),
            Stocks = Joined(sector.Stocks, traded.Stocks, item.Stock(item.Name), block => block.Commodity, item, StockFields.Store),
            Demands = Joined(sector.Demands, traded.Demands, Demand(item), block => block.Commodity, item, DemandedAmount),
            Surplus = item.Flag(Surplus) == true && !traded.Surplus.Contains(item.Name) ? traded.Surplus.Add(item.Name) : traded.Surplus,
            Outlets = Outlets(sector, item, OutletKind.Disposal, Outlets(sector, item, OutletKind.Sale, traded.Outlets)),
        });

    // A limit without a price is read as a purchase, so that the missing price is reported.
    private static Purchase[] Purchase(Fields item) =>
        item.Has(Price) || item.Has(TradeFields.MaxPurchase) ? [item.Purchase(item.Name)] : [];

    private static Demand[] Demand(Fields item)
    {
        if (item.Has(DemandedAmount))
        {
            return [item.DemandWithTerms(item.Name)];
        }

        // Unused, but checked, and not reported as unknown.
        item.Series(ShortagePenalty);
        foreach (var term in SalesFields.OfDemand.Where(item.Has))
        {
            item.Reject(term, $"this needs a {DemandedAmount.Key}; for a market with no obligation, give a {SalesFields.Sale.Key}");
        }

        return [];
    }

    private static ImmutableArray<Outlet> Outlets(Sector sector, Fields item, OutletKind kind, ImmutableArray<Outlet> soFar) => Joined(
        sector.Outlets.Where(outlet => outlet.Kind == kind), soFar, item.Outlet(kind, item.Name), block => block.Commodity, item,
        kind == OutletKind.Sale ? SalesFields.Sale : SalesFields.Disposal);

    private static ImmutableArray<T> Joined<T>(
        IEnumerable<T> ofKind, ImmutableArray<T> soFar, IEnumerable<T> added, Func<T, string> commodityOf, Fields item, Field field)
    {
        if (added.Any() && ofKind.Any(block => commodityOf(block) == item.Name))
        {
            item.Reject(field, $"another field of this sector already gives {item.Name} a {field.Key}; keep one");
            return soFar;
        }

        return soFar.AddRange(added);
    }
}
