using PvcPlan.PlantFiles;
using static PvcPlan.Agents.CarbideFurnace.CarbideFurnaceFields;
using static PvcPlan.UnitFields;

namespace PvcPlan.Agents.CarbideFurnace;

/// <summary>Furnaces make carbide from coke, lime and electricity, and it becomes acetylene. Numbers are equations of the paper.</summary>
internal sealed class CarbideFurnaceKind : IBuiltInKind
{
    public Field Declaration => Kind;

    public string Name => Kind.Key;

    public Sector Read(Fields sector)
    {
        var materials = sector.Materials();
        return new Sector(sector.Name, Name)
        {
            Units = [.. sector.List(Furnaces).Select(furnace => Furnace(furnace, materials))],
            Conversions = [Generator(sector.Number(AcetylenePerCarbide))],
            Purchases = [.. materials.Select(material => material.Purchase)],
            Stocks =
            [
                .. sector.Stock(Commodities.Carbide, CarbideStock), // (19, 20): the carbide bin
                .. materials.SelectMany(material => material.Stock), // (26, 27): coke and lime
            ],
        }.WithCommodities(sector).WithOverhaulsAtOnce(sector);
    }

    private static Unit Furnace(Fields furnace, Material[] materials) =>
        furnace.Unit(Commodities.Carbide, MinRate, MaxRate) // (17, 18): carbide = on × rate × hours, with the rate in its range
            .UsingElectricity(furnace) // (21): electricity = curve(rate) × carbide
            .UsingMaterials(materials) // (28, 29): coke and lime = perTonne × carbide
            .WithUses(furnace);

    // (12): acetylene = c2h2PerCarbide × carbide used. (13) is the balance of acetylene, which is not stored.
    private static Conversion Generator(double acetylenePerCarbide) =>
        new(Commodities.Acetylene, [new(Commodities.Acetylene, 1), new(Commodities.Carbide, -1 / acetylenePerCarbide)]);
}
