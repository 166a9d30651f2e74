using PvcPlan.PlantFiles;

namespace PvcPlan;

/// <summary>Reads the stocks, purchases, demands and outlets that every kind of sector writes in the same way.</summary>
public static class BlockFields
{
    /// <summary>The stock under a key: one, or none if it is left out.</summary>
    public static IEnumerable<Stock> Stock(this Fields owner, string commodity, string key = StockFields.UsualKey) =>
        owner.Stock(commodity, StockFields.Store with { Key = key });

    /// <summary>Reads <c>price</c> and <c>maxPurchase</c>.</summary>
    public static Purchase Purchase(this Fields offer, string commodity) =>
        new(commodity, offer.Series(TradeFields.Price), offer.Series(TradeFields.MaxPurchase));

    /// <summary>Reads <c>demand</c> and <c>shortagePenalty</c>.</summary>
    public static Demand Demand(this Fields customers, string commodity) =>
        new(commodity, customers.Series(TradeFields.Demand), customers.Series(TradeFields.ShortagePenalty));

    /// <summary>Reads a demand, and also <c>sellingPrice</c>, <c>lateCostPerWeek</c> and <c>initialBacklog</c>.</summary>
    public static Demand DemandWithTerms(this Fields customers, string commodity) => customers.Demand(commodity).WithTerms(customers);

    /// <summary>Reads <c>sale</c> and <c>disposal</c>, either of which may be left out.</summary>
    public static IEnumerable<Outlet> Outlets(this Fields owner, string commodity) =>
        [.. owner.Outlet(OutletKind.Sale, commodity), .. owner.Outlet(OutletKind.Disposal, commodity)];
}
