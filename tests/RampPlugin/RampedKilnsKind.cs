using PvcPlan;

namespace RampPlugin;

/// <summary>
/// Kilns whose lining cracks if the load changes too fast. An <c>area</c> cannot say that, because the limit ties one period's rate
/// to the next.
/// </summary>
public sealed class RampedKilnsKind : ISectorKind
{
    public string Name => "ramped-kilns";

    public Sector Read(Fields sector)
    {
        var product = sector.Text("product");
        var fuel = sector.Section("fuel", required: true);
        var fuelName = fuel?.Text("name") ?? "";
        Kiln[] kilns = [.. sector.List("kilns", required: true).Select(kiln => Kiln.Read(kiln, product, fuelName))];
        return new(sector.Name, Name)
        {
            Units = [.. kilns.Select(kiln => kiln.Unit)],
            Purchases = fuel is null ? [] : [fuel.Purchase(fuelName)],
            Stocks = [.. sector.Stock(product)],

            // Without customers of their own, the kilns serve any sector that uses the product.
            Demands = sector.Section("customers") is { } customers ? [customers.Demand(product)] : [],
            Rules = [.. kilns.SelectMany(kiln => kiln.RampLimits(sector.Hours))],
        };
    }
}
