namespace PvcPlan;

/// <summary>Turns commodities into a product in fixed shares, in any amount and at no cost (7, 8, 11, 12).</summary>
/// <param name="Product">Its amount is the decision.</param>
/// <param name="Flows">Net output per tonne of product, the product's own 1 included. A use is negative.</param>
public sealed record Conversion(string Product, ImmutableArray<ConversionFlow> Flows);

public sealed record ConversionFlow(string Commodity, double PerTonne);

/// <summary>A store, with limits on each period's closing level (1, 2, 9, 10, 19, 20, 26, 27).</summary>
/// <param name="Commodity">What it holds.</param>
/// <param name="Initial">The level before the first period.</param>
/// <param name="Min">The last period's value includes any required closing stock.</param>
/// <param name="Max">Finite.</param>
/// <param name="HoldingCostPerWeek">Per tonne and 168 hours.</param>
public sealed record Stock(string Commodity, double Initial, Series Min, Series Max, double HoldingCostPerWeek)
{
    internal const double HoursPerWeek = 168;

    /// <summary>The cost of a tonne of closing level in a period of this length.</summary>
    public double HoldingCost(double hours) => HoldingCostPerWeek * hours / HoursPerWeek;
}

/// <summary>A supply from outside.</summary>
/// <param name="Commodity">What is bought.</param>
/// <param name="Price">Per tonne or MWh; may be negative.</param>
/// <param name="Max">The most in a period, as an amount; may be infinite.</param>
public sealed record Purchase(string Commodity, Series Price, Series Max)
{
    public PurchaseLine Line { get; init; } = PurchaseLine.Materials;

    /// <summary>Paid per unit of change in the hourly amount from one period to the next.</summary>
    public double ChangePenalty { get; init; }

    /// <summary>The hourly amount before the first period, from which the first change counts. Null makes that change free.</summary>
    public double? InitialPerHour { get; init; }

    public DemandCharge? DemandCharge { get; init; }
}

/// <summary>The cost line on which a purchase stands.</summary>
public enum PurchaseLine
{
    Materials,
    Coal,
    Grid,
}

/// <summary>What customers ask for. Unless it may wait, what is not delivered in its period is lost and pays the penalty (3).</summary>
public sealed record Demand(string Commodity, Series Amount, Series ShortagePenalty)
{
    /// <summary>Earned for each tonne, in the period in which it is delivered.</summary>
    public Series SellingPrice { get; init; } = 0;

    /// <summary>
    /// If it is set, demand waits. Each period's closing backlog pays this per tonne and 168 hours, and the last one also its penalty.
    /// </summary>
    public double? LateCostPerWeek { get; init; }

    /// <summary>What is owed before the first period.</summary>
    public double InitialBacklog { get; init; }

    internal bool Waits => LateCostPerWeek is not null;

    internal bool Earns => SellingPrice.Values.Any(price => price != 0);

    /// <summary>The period's amount, and in the first also what is owed.</summary>
    internal double Due(int period) => Amount[period] + (period == 0 ? InitialBacklog : 0);

    /// <summary>The most that can be delivered in each period.</summary>
    internal Series Most(int periods)
    {
        var waiting = 0.0;
        return Waits || InitialBacklog > 0 ? Series.Of(periods, t => waiting = (Waits ? waiting : 0) + Due(t)) : Amount;
    }

    /// <summary>What still waits at the end of each period, after these deliveries. Zeros unless demand may wait.</summary>
    internal double[] Backlog(IEnumerable<double> deliveries)
    {
        var waiting = 0.0;
        return [.. deliveries.Select((delivered, t) => waiting = Waits ? Math.Max(0, waiting + Due(t) - delivered) : 0)];
    }
}

/// <summary>An amount per period that must be supplied, such as the base load. A negative amount must be taken.</summary>
public sealed record FixedUse(string Commodity, Series Amount);
