namespace PvcPlan.Agents.Area;

/// <summary>A plant area that is described by data alone: units that make and use any commodities, and trade in them.</summary>
internal sealed class AreaKind : ISectorKind
{
    public string Name => "area";

    public Sector Read(Fields sector)
    {
        var commodities = sector.List("commodities");
        return new(sector.Name, Name)
        {
            Units = [.. sector.List("units").Select(Unit)],
            Purchases = [.. commodities.Where(IsBought).Select(item => item.Purchase(item.Name))],
            Stocks = [.. commodities.SelectMany(item => item.Stock(item.Name))],
            Demands = [.. commodities.Where(IsSold).Select(item => item.Demand(item.Name))],
            Surplus = [.. commodities.Where(item => item.Flag("surplus") == true).Select(item => item.Name)],
        };
    }

    private static Unit Unit(Fields fields)
    {
        var unit = fields.Unit(fields.Text("product"));
        if (fields.Section("uses") is { } uses)
        {
            unit = uses.Keys.Aggregate(
                unit, (user, commodity) => user.Using(commodity, uses.UseCurve(commodity, user, mayBeByProduct: true)));
        }

        if (fields.Section("idleUses") is { } idle)
        {
            unit = idle.Keys.Aggregate(unit, (user, commodity) => user.Using(commodity, new(0), idle.Number(commodity, Allowed.AnySign)));
        }

        return unit;
    }

    // A limit without a price is read as a purchase, so that the missing price is reported.
    private static bool IsBought(Fields item) => item.Has("price") || item.Has("maxPurchase");

    private static bool IsSold(Fields item)
    {
        if (item.Has("demand"))
        {
            return true;
        }

        // A penalty may stay in the file while there is no demand.
        item.Series("shortagePenalty", fallback: 0);
        return false;
    }
}
