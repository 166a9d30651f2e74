namespace PvcPlan.PlantFiles;

/// <summary>The fields by which a grade or a commodity earns money, waits or is got rid of, and how they are read.</summary>
internal static class SalesFields
{
    public static readonly Field SellingPrice =
        new("sellingPrice", FieldType.Series, "currency/t", "Earned for each tonne of the demand that is delivered.") { Default = 0 };

    public static readonly Field LateCost =
        new("lateCostPerWeek", FieldType.Number, "currency/t", "Lets demand wait. Paid on each period's closing backlog, per 168 hours.")
        {
            IfLeftOut = "missed demand is lost",
            PerHours = Stock.HoursPerWeek,
            Details = "What is left at the end also pays the last `shortagePenalty`.",
        };

    public static readonly Field InitialBacklog =
        new("initialBacklog", FieldType.Number, "t", "Demand that is already late before period 1.") { Default = 0 };

    public static readonly Field SalePrice =
        new("price", FieldType.Series, "currency/t", "Earned for each tonne.") { Allowed = Allowed.AnySign };

    private static readonly Field DisposalPrice = new("price", FieldType.Series, "currency/t", "Paid for each tonne.");

    private static readonly Field Max =
        new("max", FieldType.Series, "t", "The most in a period.") { Default = double.PositiveInfinity, IsAmount = true };

    private static readonly Field MaxTotal =
        new("maxTotal", FieldType.Number, "t", "The most over the horizon.") { Default = double.PositiveInfinity };

    public static readonly Field Sale =
        Field.Group("sale", "A market, with no obligation.", [SalePrice, Max, MaxTotal]) with { IfLeftOut = Field.None };

    public static readonly Field Disposal =
        Field.Group("disposal", "A way to get rid of it.", [DisposalPrice, Max, MaxTotal]) with { IfLeftOut = Field.None };

    /// <summary>Those that mean something only beside a demand.</summary>
    public static readonly ImmutableArray<Field> OfDemand = [SellingPrice, LateCost, InitialBacklog];

    public static readonly ImmutableArray<Field> All = [.. OfDemand, Sale, Disposal];

    public static Demand WithTerms(this Demand demand, Fields customers)
    {
        customers.NoteOpening(Opening.Backlog, demand.Commodity, InitialBacklog);
        return demand with
        {
            SellingPrice = customers.Series(SellingPrice),
            LateCostPerWeek = customers.Has(LateCost) ? customers.Number(LateCost) : null,
            InitialBacklog = customers.Number(InitialBacklog),
        };
    }

    /// <summary>One outlet, or none if it is left out.</summary>
    public static IEnumerable<Outlet> Outlet(this Fields owner, OutletKind kind, string commodity)
    {
        var isSale = kind == OutletKind.Sale;
        if (owner.Section(isSale ? Sale : Disposal) is not { } outlet)
        {
            return [];
        }

        outlet.NoteOpening(isSale ? Opening.LeftToSell : Opening.LeftToDispose, commodity, MaxTotal);
        var price = outlet.Series(isSale ? SalePrice : DisposalPrice);
        return [new(kind, commodity, price, outlet.Series(Max)) { MaxTotal = outlet.Number(MaxTotal) }];
    }
}
