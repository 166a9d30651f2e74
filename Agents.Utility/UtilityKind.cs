using PvcPlan.PlantFiles;
using static PvcPlan.Agents.Utility.UtilityFields;

namespace PvcPlan.Agents.Utility;

/// <summary>CHP units and the state grid supply electricity. Numbers are equations of the paper.</summary>
internal sealed class UtilityKind : IBuiltInKind
{
    // Both g/kWh to t/MWh and kg/h to t/h.
    private const double Thousandth = 1e-3;

    public Field Declaration => Kind;

    public string Name => Kind.Key;

    public Sector Read(Fields sector)
    {
        var coal = sector.Section(Coal);
        var grid = sector.Section(Grid);
        Purchase?[] purchases = [coal is null ? null : CoalPurchase(coal), grid is null ? null : GridPurchase(grid)];
        return new Sector(sector.Name, Name)
        {
            // (22): supply = the CHP units' output + what is bought from the grid.
            Units = [.. sector.List(ChpUnits).Select(ChpUnit)],
            Purchases = [.. purchases.OfType<Purchase>()],
            Outlets = grid?.Section(Sale) is { } sale ? [GridSale(sale)] : [],

            // (23): supply ≥ use, so electricity may be left over.
            Surplus = [Commodities.Electricity],
            FixedUses = [new(Commodities.Electricity, Energy(sector, BaseLoadMw))],

            // (26, 27): the coal yard.
            Stocks = [.. coal?.Stock(Commodities.Coal) ?? []],
        }.WithCommodities(sector).WithOverhaulsAtOnce(sector);
    }

    private static Unit ChpUnit(Fields fields)
    {
        // (24, 25): electricity = on × power × hours, with the power in its range.
        var unit = fields.Unit(Commodities.Electricity, MinMw, MaxMw);

        // (31): coal = curve(power) × electricity.
        return unit.UsingHourly(
            Commodities.Coal,
            Thousandth * fields.HourlyUse(CoalGramsPerKwh, unit),
            idle: Thousandth * fields.Number(IdleCoalKgPerHour)).WithUses(fields);
    }

    private static Purchase CoalPurchase(Fields coal) => coal.Purchase(Commodities.Coal) with { Line = PurchaseLine.Coal };

    private static Purchase GridPurchase(Fields grid)
    {
        grid.NoteOpening(Opening.Purchase, Commodities.Electricity, InitialMw);
        return new(Commodities.Electricity, grid.Series(GridPrice), Energy(grid, GridMaxMw))
        {
            Line = PurchaseLine.Grid,
            ChangePenalty = grid.Number(ChangePenalty),
            InitialPerHour = grid.Has(InitialMw) ? grid.Number(InitialMw) : null,
            DemandCharge = DemandChargeFields.Read(grid),
        };
    }

    private static Outlet GridSale(Fields sale) =>
        new(OutletKind.Sale, Commodities.Electricity, sale.Series(SalePrice), Energy(sale, SaleMaxMw)) { TakesOnlySurplus = true };

    /// <summary>Reads MW, and gives MWh in each period.</summary>
    private static Series Energy(Fields fields, Field megawatts)
    {
        var power = fields.Series(megawatts);
        return Series.Of(fields.Hours.Length, period => power[period] * fields.Hours[period]);
    }
}
