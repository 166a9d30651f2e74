namespace PvcPlan.Tests.Sensitivity;

internal static class RaisedPlant
{
    /// <summary>The plant with a capacity, supply, store or market multiplied by a factor.</summary>
    public static Plant Raised(this Plant plant, LimitKey key, double factor) =>
        plant with { Sectors = [.. plant.Sectors.Select(sector => sector.Name == key.Sector ? Raised(sector, key, factor) : sector)] };

    private static Sector Raised(Sector sector, LimitKey key, double factor)
    {
        Series Times(Series limit) => new(limit.Values.Select(value => value * factor));
        bool Is(LimitKind kind, string item) => (kind, item) == (key.Kind, key.Item);
        Unit OfUnit(Unit unit) => Is(LimitKind.Units, unit.Product) ? unit with { MaxRate = Times(unit.MaxRate) } : unit;
        Outlet OfOutlet(Outlet outlet) => (key.Kind, outlet.Kind) switch
        {
            _ when outlet.Commodity != key.Item => outlet,
            (LimitKind.Sale, OutletKind.Sale) => outlet with { Max = Times(outlet.Max) },
            (LimitKind.SaleCap, OutletKind.Sale) => outlet with { MaxTotal = outlet.MaxTotal * factor },
            _ => outlet,
        };
        return sector with
        {
            Units = [.. sector.Units.Select(OfUnit)],
            Outlets = [.. sector.Outlets.Select(OfOutlet)],
            Purchases = [.. sector.Purchases.Select(own => Is(LimitKind.Supply, own.Commodity) ? own with { Max = Times(own.Max) } : own)],
            Stocks = [.. sector.Stocks.Select(own => Is(LimitKind.Store, own.Commodity) ? own with { Max = Times(own.Max) } : own)],
        };
    }
}
