using PvcPlan.PlantFiles;

namespace PvcPlan.Agents.Utility;

/// <summary>CHP units and the state grid supply electricity. Numbers are equations of the paper.</summary>
internal sealed class UtilityKind : ISectorKind
{
    // Both g/kWh to t/MWh and kg/h to t/h.
    private const double Thousandth = 1e-3;

    public string Name => "utility";

    public Sector Read(Fields sector)
    {
        var (coal, grid) = (sector.Section("coal"), sector.Section("grid"));
        Purchase?[] purchases = [coal is null ? null : Coal(coal), grid is null ? null : Grid(grid)];
        return new(sector.Name, Name)
        {
            // (22): supply = the CHP units' output + what is bought from the grid.
            Units = [.. sector.List("chpUnits").Select(ChpUnit)],
            Purchases = [.. purchases.OfType<Purchase>()],

            // (23): supply ≥ use, so electricity may be left over.
            Surplus = [Commodities.Electricity],
            FixedUses = [new(Commodities.Electricity, Energy(sector, "baseLoadMw", fallback: 0))],

            // (26, 27): the coal yard.
            Stocks = [.. coal?.Stock(Commodities.Coal) ?? []],
        };
    }

    private static Unit ChpUnit(Fields fields)
    {
        // (24, 25): electricity = on × power × hours, with the power in its range.
        var unit = fields.Unit(Commodities.Electricity, "minMw", "maxMw");

        // (31): coal = curve(power) × electricity.
        return unit.Using(
            Commodities.Coal,
            perTonne: Thousandth * fields.UseCurve("coalGramsPerKwh", unit),
            perHour: Thousandth * fields.Number("idleCoalKgPerHour", fallback: 0));
    }

    private static Purchase Coal(Fields coal) => coal.Purchase(Commodities.Coal) with { Line = PurchaseLine.Coal };

    private static Purchase Grid(Fields grid) =>
        new(Commodities.Electricity, grid.Series("price", Allowed.AnySign), Energy(grid, "maxMw", double.PositiveInfinity))
        {
            Line = PurchaseLine.Grid,
            ChangePenalty = grid.Number("changePenalty", fallback: 0),
        };

    /// <summary>Reads MW, and gives MWh in each period.</summary>
    private static Series Energy(Fields fields, string key, double fallback)
    {
        var power = fields.Series(key, fallback: fallback);
        return Series.Of(fields.Hours.Length, period => power[period] * fields.Hours[period]);
    }
}
