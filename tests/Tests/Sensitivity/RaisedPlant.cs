namespace PvcPlan.Tests.Sensitivity;

internal static class RaisedPlant
{
    /// <summary>The plant with one limit multiplied by a factor.</summary>
    public static Plant Raised(this Plant plant, LimitKey key, double factor) =>
        plant with { Sectors = [.. plant.Sectors.Select(sector => sector.Name == key.Sector ? Raised(sector, key, factor) : sector)] };

    private static Sector Raised(Sector sector, LimitKey key, double factor)
    {
        Series Times(Series limit) => new(limit.Values.Select(value => value * factor));
        bool Is(LimitKind kind, string item) => (kind, item) == (key.Kind, key.Item);
        Unit OfUnit(Unit unit) => Is(LimitKind.Units, unit.Product) ? unit with { MaxRate = Times(unit.MaxRate) }
            : Is(LimitKind.Ramps, unit.Product) ? unit with
            {
                RampUp = unit.RampUp * factor,
                RampDown = unit.RampDown * factor,
                StartRate = unit.StartRate * factor,
                StopRate = unit.StopRate * factor,
            }
            : unit;
        Outlet OfOutlet(Outlet outlet) =>
            Is(outlet.Kind == OutletKind.Sale ? LimitKind.Sale : LimitKind.Disposal, outlet.Commodity) ? outlet with { Max = Times(outlet.Max) }
            : Is(outlet.Kind == OutletKind.Sale ? LimitKind.SaleCap : LimitKind.DisposalCap, outlet.Commodity)
                ? outlet with { MaxTotal = outlet.MaxTotal * factor }
            : outlet;
        return sector with
        {
            Units = [.. sector.Units.Select(OfUnit)],
            Outlets = [.. sector.Outlets.Select(OfOutlet)],
            Purchases = [.. sector.Purchases.Select(own => Is(LimitKind.Supply, own.Commodity) ? own with { Max = Times(own.Max) } : own)],
            Stocks = [.. sector.Stocks.Select(own => Is(LimitKind.Store, own.Commodity) ? own with { Max = Times(own.Max) } : own)],
        };
    }
}
