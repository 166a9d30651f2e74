using PvcPlan.PlantFiles;

namespace PvcPlan.Agents.Polymerization;

/// <summary>The fields that <see cref="PolymerizationKind"/> reads.</summary>
internal static class PolymerizationFields
{
    public static readonly Field Grades = Field.List(
        "grades", "The grades of PVC.", [TradeFields.Demand, TradeFields.ShortagePenalty, StockFields.Store, .. SalesFields.All]) with
    {
        Sheet = new() { HoldsGrades = true, NamesCommodities = true, NameHints = ["grade", "sorte", "牌号"] },
    };

    public static readonly Field VcmStock = StockFields.Called("vcmStock", "The VCM tank.");

    public static readonly Field Charge = new("charge", FieldType.Number, "t", "VCM in one batch.") { Allowed = Allowed.Positive };

    public static readonly Field CycleHours = new("cycleHours", FieldType.Number, "h", "The time for one batch.")
    {
        Allowed = Allowed.Positive,
        Details = "With no rhythm, a period holds `floor((hours - hoursOut) / cycleHours)` batches.",
    };

    public static readonly Field FirstStartHour =
        new("firstStartHour", FieldType.Number, "h", "Gives it a rhythm: a slot begins at this hour, and every `cycleHours` after it.")
        {
            IfLeftOut = "as `staggered` says",
            Details = "Its batches may then run across periods.",
        };

    public static readonly Field InProgress =
        new("inProgress", FieldType.Text, "", "The grade of a batch that was charged before period 1, and ends as the first slot begins.")
        {
            IfLeftOut = Field.None,
            Details = "It needs a rhythm.",
        };

    public static readonly Field Staggered =
        new("staggered", FieldType.Flag, "", "Whether the reactors have rhythms whose first slots are spread evenly over a cycle.")
        {
            IfLeftOut = "false",
            Details = "The k-th of n reactors, from 0, begins at `k × cycleHours / n` unless it has a `firstStartHour`.",
        };

    public static readonly Field GradeConversion = new(
        "conversion", FieldType.Number, "share", "The share of the charge that becomes the grade. It makes only the grades that have one.")
    {
        For = "grade",
        Allowed = Allowed.Share,
    };

    public static readonly Field Uses = UseFields.Uses with
    {
        Type = FieldType.Number,
        Meaning = "Used per tonne charged, in the period of the charge. Negative for a by-product.",
        Details = "Electricity is in MWh.",
    };

    public static readonly Field Reactors = Field.List(
        "reactors",
        "The reactors, which make whole batches.",
        [Charge, CycleHours, GradeConversion, Downtime.OutagesField, Downtime.HoursOutField, Uses, FirstStartHour, InProgress]);

    public static readonly Field Kind = Field.Group(
        "polymerization",
        "Reactors turn VCM into grades of PVC.",
        [Grades, VcmStock, Reactors, Staggered, CommodityFields.List, OverhaulFields.AtOnce]);
}
