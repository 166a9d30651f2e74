using PvcPlan.PlantFiles;
using static PvcPlan.Agents.Area.AreaFields;

namespace PvcPlan.Agents.Area;

/// <summary>A plant area that is described by data alone: units that make and use any commodities, and trade in them.</summary>
internal sealed class AreaKind : IBuiltInKind
{
    public Field Declaration => Kind;

    public string Name => Kind.Key;

    public bool AllowsStrandedByProducts => true;

    public Sector Read(Fields sector) =>
        new Sector(sector.Name, Name) { Units = [.. sector.List(Units).Select(Unit)] }
            .WithCommodities(sector).WithOverhaulsAtOnce(sector);

    private static Unit Unit(Fields fields) =>
        fields.Unit(fields.Text(UnitFields.Product), UnitFields.MinRate, UnitFields.MaxRate).WithUses(fields);
}
