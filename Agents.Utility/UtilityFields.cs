using PvcPlan.PlantFiles;

namespace PvcPlan.Agents.Utility;

/// <summary>The fields that <see cref="UtilityKind"/> reads.</summary>
internal static class UtilityFields
{
    public static readonly Field Coal =
        Field.Group("coal", "Coal for the CHP units.", [TradeFields.Price, TradeFields.MaxPurchase, StockFields.Store]) with
        {
            IfLeftOut = "none is bought",
        };

    public static readonly Field GridPrice = TradeFields.Price with { Unit = "currency/MWh" };

    public static readonly Field GridMaxMw = new("maxMw", FieldType.Series, "MW", "The most that can be drawn.")
    {
        Default = double.PositiveInfinity,
        Details = "It limits the mean over a period.",
    };

    public static readonly Field ChangePenalty =
        new("changePenalty", FieldType.Number, "currency/MW", "Paid for a change in the mean purchase from one period to the next.")
        {
            Default = 0,
        };

    public static readonly Field InitialMw = new("initialMw", FieldType.Number, "MW", "The mean purchase in the period before the first.")
    {
        IfLeftOut = "period 1 pays for no change",
    };

    public static readonly Field SalePrice = SalesFields.SalePrice with { Unit = "currency/MWh", Meaning = "Earned for each MWh." };

    public static readonly Field SaleMaxMw = GridMaxMw with { Meaning = "The most that can be fed in." };

    public static readonly Field Sale = Field.Group("sale", "Electricity to the grid.", [SalePrice, SaleMaxMw]) with
    {
        IfLeftOut = "none is sold",
        Details = "What is sold and left over is together at most what units made.",
    };

    public static readonly Field Grid = Field.Group(
        "grid", "Electricity from the grid.", [GridPrice, GridMaxMw, ChangePenalty, InitialMw, Sale, DemandChargeFields.Group]) with
    {
        IfLeftOut = "none is bought",
    };

    public static readonly Field BaseLoadMw = new("baseLoadMw", FieldType.Series, "MW", "What the rest of the site draws.") { Default = 0 };

    public static readonly Field MinMw = new("minMw", FieldType.Series, "MW", "The least power when it runs.") { IsRateLimit = true };

    public static readonly Field MaxMw = new("maxMw", FieldType.Series, "MW", "The greatest power.") { IsRateLimit = true };

    public static readonly Field CoalGramsPerKwh =
        new("coalGramsPerKwh", FieldType.Curve, "g/kWh", "Coal per kWh, as a curve in the power.") { Allowed = Allowed.Positive };

    public static readonly Field IdleCoalKgPerHour =
        new("idleCoalKgPerHour", FieldType.Number, "kg/h", "Burnt whenever it runs, on top of the curve.") { Default = 0 };

    public static readonly Field Uses = UseFields.Uses with
    {
        Unit = "t or MWh per MWh",
        Meaning = "Used per MWh, as a curve in the power. Negative for a by-product.",
    };

    public static readonly Field ChpUnits = Field.List(
        "chpUnits",
        "The combined heat and power units.",
        [MinMw, MaxMw, CoalGramsPerKwh, IdleCoalKgPerHour, .. UnitFields.OfEveryUnit, Uses, UseFields.IdleUses]) with
    {
        IfLeftOut = Field.None,
        Details = "Their output is electricity.",
    };

    public static readonly Field Kind = Field.Group(
        "utility",
        "CHP units and the grid supply electricity.",
        [Coal, Grid, BaseLoadMw, ChpUnits, CommodityFields.List, OverhaulFields.AtOnce]);
}
