namespace PvcPlan;

/// <summary>What a plant does in each period, what that costs, and how near the best possible it is.</summary>
public sealed record Plan(PlanMethod Method, PlanStatus Status, Decisions Decisions, Costs Costs)
{
    /// <summary>Negative where the plan makes a profit.</summary>
    public double Cost => Costs.Total;

    /// <summary>No valid plan costs less. Null where the method proves nothing.</summary>
    public double? LowerBound { get; init; }

    /// <summary><c>(cost - lowerBound) / |cost - costs.sales|</c>.</summary>
    public double? Gap => LowerBound is { } bound ? GapTo(bound) : null;

    /// <summary>
    /// The marginal value of each coupling commodity in each period, with the whole-number decisions fixed. Where nothing couples
    /// sectors, as in a plant of one, it holds all their commodities.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double>> Prices { get; init; } =
        ImmutableDictionary<string, IReadOnlyList<double>>.Empty;

    public PlanRun Run { get; init; } = new(0, [], ImmutableDictionary<string, string>.Empty);

    /// <summary>Null unless these very decisions were dispatched.</summary>
    internal AccountPrices? AccountPrices { get; init; }

    /// <summary>Worked out when an output first asks, so planning does not wait for it. Null where the plan cannot tell.</summary>
    internal Lazy<LimitWorths?>? Worths { get; init; }

    internal double GapTo(double bound) => GapBetween(Cost, bound, Costs.Sales);

    // A plan that costs nothing has no relative gap; its gap is then taken against one unit of money.
    internal static double GapBetween(double cost, double bound, double sales = 0) =>
        Math.Max(0, cost - bound) / (cost == sales ? 1 : Math.Abs(cost - sales));
}

public enum PlanMethod
{
    Integrated,
    Separate,
    Monolithic,
}

/// <summary>Why the run ended.</summary>
public enum PlanStatus
{
    GapReached,
    TimeLimit,
    Interrupted,
    Stalled,
}

/// <summary>The course of a run, and for each sector the address of its node, or "local".</summary>
public sealed record PlanRun(double Seconds, IReadOnlyList<PlanProgress> Rounds, IReadOnlyDictionary<string, string> Nodes)
{
    /// <summary>How many windows, and other programmes, the integrated method's threads and nodes solved.</summary>
    public int Windows { get; init; }
}

/// <summary>The best bound and the cost of the best valid plan after a round; null while there is none.</summary>
public sealed record PlanProgress(int Round, double Seconds, double? LowerBound, double? Cost)
{
    /// <summary>The part of the cost that is <see cref="Costs.Sales"/>.</summary>
    public double Sales { get; init; }

    public double? Gap => Cost is { } cost && LowerBound is { } bound ? Plan.GapBetween(cost, bound, Sales) : null;
}
