using PvcPlan;

namespace DecokingPlugin;

/// <summary>
/// Cracking furnaces, whose coils coke up as they run. An <c>area</c> can state a shortest run and one overhaul, but not a stop that
/// falls due again after every run.
/// </summary>
public sealed class CrackersKind : ISectorKind
{
    public string Name => "crackers";

    public Sector Read(Fields sector)
    {
        var product = sector.Text("product");
        var feed = sector.Section("feed", required: true);
        var feedName = feed?.Text("name") ?? "";
        Cracker[] crackers = [.. sector.List("crackers", required: true).Select(cracker => Cracker.Read(cracker, product, feedName))];
        return new Sector(sector.Name, Name)
        {
            Units = [.. crackers.Select(cracker => cracker.Unit)],
            Purchases = feed is null ? [] : [feed.Purchase(feedName)],
            Stocks = [.. sector.Stock(product)],

            // Without customers of their own, the crackers serve any sector that uses the product.
            Demands = sector.Section("customers") is { } customers ? [customers.Demand(product)] : [],
            Rules = [.. crackers.SelectMany(cracker => cracker.RunLimits(sector.Hours))],
        }.WithOverhaulsAtOnce(sector);
    }
}
