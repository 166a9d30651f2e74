using PvcPlan.PlantFiles;
using static PvcPlan.Agents.Electrolysis.ElectrolysisFields;
using static PvcPlan.UnitFields;

namespace PvcPlan.Agents.Electrolysis;

/// <summary>Cells make chlorine from salt and electricity, and the chlorine is burnt to HCl. Numbers are equations of the paper.</summary>
internal sealed class ElectrolysisKind : IBuiltInKind
{
    public Field Declaration => Kind;

    public string Name => Kind.Key;

    public Sector Read(Fields sector)
    {
        var materials = sector.Materials();
        return new Sector(sector.Name, Name)
        {
            Units = [.. sector.List(Cells).Select(cell => Cell(cell, materials))],
            Conversions = [Burner(sector.Number(HclPerChlorine))],

            // (26, 27): salt is bought, and stored within limits.
            Purchases = [.. materials.Select(material => material.Purchase)],
            Stocks = [.. materials.SelectMany(material => material.Stock)],
        }.WithCommodities(sector).WithOverhaulsAtOnce(sector);
    }

    private static Unit Cell(Fields cell, Material[] materials) =>
        cell.Unit(Commodities.Chlorine, MinRate, MaxRate) // (14, 15): chlorine = on × rate × hours, with the rate in its range
            .UsingElectricity(cell) // (21): electricity = curve(rate) × chlorine
            .UsingMaterials(materials) // (30): salt = perTonne × chlorine
            .WithUses(cell);

    // (11): HCl = hclPerChlorine × chlorine burnt. (16) is the balance of chlorine, which is not stored.
    private static Conversion Burner(double hclPerChlorine) =>
        new(Commodities.Hcl, [new(Commodities.Hcl, 1), new(Commodities.Chlorine, -1 / hclPerChlorine)]);
}
