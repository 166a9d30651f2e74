namespace PvcPlan;

/// <summary>Reads the stocks, purchases and demands that every kind of sector writes in the same way.</summary>
public static class BlockFields
{
    /// <summary>The stock under a key: one, or none if it is left out.</summary>
    public static IEnumerable<Stock> Stock(this Fields owner, string commodity, string key = "stock")
    {
        if (owner.Section(key) is not { } stock)
        {
            return [];
        }

        var (min, max) = (stock.Series("min", fallback: 0), stock.Series("max"));
        stock.RequireOrder("min", min, "max", max);
        var (finalMin, last) = (stock.Number("finalMin", fallback: 0), stock.Hours.Length - 1);
        if (finalMin > max[last])
        {
            stock.Reject("finalMin", $"{finalMin} is above the last period's max of {max[last]}");
        }

        var closingMin = finalMin > min[last] ? Series.Of(last + 1, period => period == last ? finalMin : min[period]) : min;
        return [new(commodity, stock.Number("initial", fallback: 0), closingMin, max, stock.Number("holdingCostPerWeek", fallback: 0))];
    }

    /// <summary>Reads <c>price</c> and <c>maxPurchase</c>.</summary>
    public static Purchase Purchase(this Fields offer, string commodity) =>
        new(commodity, offer.Series("price", Allowed.AnySign), offer.Series("maxPurchase", fallback: double.PositiveInfinity));

    /// <summary>Reads <c>demand</c> and <c>shortagePenalty</c>.</summary>
    public static Demand Demand(this Fields customers, string commodity) =>
        new(commodity, customers.Series("demand"), customers.Series("shortagePenalty"));

    internal static void RequireOrder(this Fields fields, string minKey, Series min, string maxKey, Series max)
    {
        var periods = Math.Max(min.Values.Count, max.Values.Count);
        int[] crossed = [.. Enumerable.Range(0, periods).Where(period => min[period] > max[period])];
        if (crossed is [var first, ..])
        {
            var when = periods > 1 ? $" in period {first + 1}{Fields.AndMore(crossed.Length)}" : "";
            fields.Reject(minKey, $"{minKey} {min[first]} is above {maxKey} {max[first]}{when}");
        }
    }
}
