using PvcPlan.PlantFiles;

namespace PvcPlan.Agents.CarbideFurnace;

/// <summary>The fields that <see cref="CarbideFurnaceKind"/> reads.</summary>
internal static class CarbideFurnaceFields
{
    public static readonly Field AcetylenePerCarbide =
        new("c2h2PerCarbide", FieldType.Number, "t/t", "Acetylene from a tonne of carbide.") { Allowed = Allowed.Positive };

    public static readonly Field CarbideStock = StockFields.Called("carbideStock", "The carbide bin.");

    public static readonly Field Furnaces = Field.List("furnaces", "The furnaces. Their output is carbide.", ElectricUnitFields.All) with
    {
        Sheet = new() { NameHints = ["furnace", "carbide", "ofen", "öfen", "karbid", "炉"] },
    };

    public static readonly Field Kind = Field.Group(
        "carbide-furnace",
        "Furnaces make carbide, which becomes acetylene.",
        [AcetylenePerCarbide, CarbideStock, Furnaces, MaterialFields.List, CommodityFields.List, OverhaulFields.AtOnce]);
}
