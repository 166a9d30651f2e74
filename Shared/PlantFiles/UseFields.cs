namespace PvcPlan.PlantFiles;

/// <summary>The fields for what a unit uses and gives off besides what its kind knows of, and how they are read.</summary>
internal static class UseFields
{
    public static readonly Field Uses =
        new("uses", FieldType.Curve, "t or MWh per t", "Used per tonne of product, as a curve in the rate. Negative for a by-product.")
        {
            For = "commodity",
            Allowed = Allowed.AnySign,
            IfLeftOut = Field.None,
            Details = "Electricity is in MWh. A curve keeps its sign over the unit's range.",
        };

    public static readonly Field IdleUses =
        new("idleUses", FieldType.Number, "t or MWh per h", "Used whenever it runs, on top of the curve.")
        {
            For = "commodity",
            Allowed = Allowed.AnySign,
            IfLeftOut = Field.None,
        };

    public static Unit WithUses(this Unit unit, Fields fields)
    {
        if (fields.Section(Uses) is { } uses)
        {
            unit = uses.Keys.Aggregate(
                unit, (user, commodity) => user.UsingHourly(commodity, uses.HourlyUse(Uses.ValueFor(commodity), user)));
        }

        if (fields.Section(IdleUses) is { } idle)
        {
            unit = idle.Keys.Aggregate(unit, (user, commodity) => user.Using(commodity, new(0), idle.Number(IdleUses.ValueFor(commodity))));
        }

        return unit;
    }
}
