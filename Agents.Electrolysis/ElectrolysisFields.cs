using PvcPlan.PlantFiles;

namespace PvcPlan.Agents.Electrolysis;

/// <summary>The fields that <see cref="ElectrolysisKind"/> reads.</summary>
internal static class ElectrolysisFields
{
    public static readonly Field HclPerChlorine =
        new("hclPerChlorine", FieldType.Number, "t/t", "HCl from a tonne of chlorine.") { Allowed = Allowed.Positive };

    public static readonly Field Cells =
        Field.List("cells", "The electrolytic cells. Their output is chlorine.", ElectricUnitFields.All) with
        {
            Sheet = new() { NameHints = ["cell", "electroly", "zelle", "elektroly", "电解"] },
        };

    public static readonly Field Kind = Field.Group(
        "electrolysis",
        "Cells make chlorine, which is burnt to HCl.",
        [HclPerChlorine, Cells, MaterialFields.List, CommodityFields.List, OverhaulFields.AtOnce]);
}
