namespace PvcPlan.PlantFiles;

/// <summary>The fields of a stock, and how they are read.</summary>
internal static class StockFields
{
    public const string UsualKey = "stock";

    public static readonly Field Max = new("max", FieldType.Series, "t", "The most in store at the end of a period.");

    public static readonly Field Min = new("min", FieldType.Series, "t", "The least in store at the end of a period.") { Default = 0 };

    public static readonly Field Initial = new("initial", FieldType.Number, "t", "In store before period 1.") { Default = 0 };

    public static readonly Field FinalMin =
        new("finalMin", FieldType.Number, "t", "The least in store at the end of the last period.")
        {
            Default = 0,
            IfLeftOut = "the minimum",
        };

    private static readonly Field HoldingCost =
        new("holdingCostPerWeek", FieldType.Number, "currency/t", "Paid on each period's closing level, per 168 hours.")
        {
            Default = 0,
            PerHours = PvcPlan.Stock.HoursPerWeek,
        };

    /// <summary>The stock of a grade, a material or another commodity.</summary>
    public static readonly Field Store =
        Field.Group(UsualKey, "The store.", [Max, Min, Initial, FinalMin, HoldingCost]) with { IfLeftOut = "nothing is stored" };

    /// <summary>A stock under a key of its own.</summary>
    public static Field Called(string key, string meaning) => Store with { Key = key, Meaning = meaning };

    /// <summary>One stock, or none if it is left out.</summary>
    public static IEnumerable<Stock> Stock(this Fields owner, string commodity, Field store)
    {
        if (owner.Section(store) is not { } stock)
        {
            return [];
        }

        stock.NoteOpening(Opening.Level, commodity, Initial);
        var (min, max) = (stock.Series(Min), stock.Series(Max));
        stock.RequireOrder(Min, min, Max, max);
        var finalMin = stock.Number(FinalMin);
        var last = stock.Hours.Length - 1;
        if (finalMin > max[last])
        {
            stock.Reject(FinalMin, $"{finalMin} is above the last period's {Max.Key} of {max[last]}");
        }

        var closingMin = finalMin > min[last] ? Series.Of(last + 1, period => period == last ? finalMin : min[period]) : min;
        return [new(commodity, stock.Number(Initial), closingMin, max, stock.Number(HoldingCost))];
    }
}
