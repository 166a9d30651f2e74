namespace PvcPlan.PlantFiles;

/// <summary>The fields of a purchase and of a demand. <see cref="BlockFields"/> reads them.</summary>
internal static class TradeFields
{
    public static readonly Field Price = new("price", FieldType.Series, "currency/t", "The purchase price.") { Allowed = Allowed.AnySign };

    public static readonly Field MaxPurchase = new("maxPurchase", FieldType.Series, "t", "The most that can be bought in a period.")
    {
        Default = double.PositiveInfinity,
        IsAmount = true,
    };

    public static readonly Field Demand = new("demand", FieldType.Series, "t", "What customers ask for in a period.") { IsAmount = true };

    public static readonly Field ShortagePenalty =
        new("shortagePenalty", FieldType.Series, "currency/t", "Paid for demand that is not delivered.");
}
