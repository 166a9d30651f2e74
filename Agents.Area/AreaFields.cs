using PvcPlan.PlantFiles;

namespace PvcPlan.Agents.Area;

/// <summary>The fields that <see cref="AreaKind"/> reads.</summary>
internal static class AreaFields
{
    public static readonly Field Units = Field.List(
        "units",
        "The equipment of areas.",
        [UnitFields.Product, UnitFields.MinRate, UnitFields.MaxRate, UseFields.Uses, UseFields.IdleUses, .. UnitFields.OfEveryUnit]) with
    {
        IfLeftOut = Field.None,
        Sheet = new() { Name = "Area units", AllowsOwnUnits = true },
    };

    public static readonly Field Kind =
        Field.Group("area", "A plant area that is described by data alone.", [Units, CommodityFields.List, OverhaulFields.AtOnce]);
}
