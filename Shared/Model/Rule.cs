namespace PvcPlan;

/// <summary>A sector's own linear limit on its decisions, such as a ramp limit: <c>Min ≤ sum of the terms ≤ Max</c>.</summary>
/// <param name="Name">Says what the rule is when a plan breaks it.</param>
/// <param name="Terms">At least one. They may lie in different periods.</param>
/// <param name="Min">May be negative infinity.</param>
/// <param name="Max">May be positive infinity.</param>
public sealed record Rule(string Name, ImmutableArray<RuleTerm> Terms, double Min, double Max);

/// <summary>A decision of the sector, times a factor.</summary>
/// <param name="Decision">Which kind of decision.</param>
/// <param name="Name">The unit, or the commodity of the stock, purchase, delivery or conversion.</param>
/// <param name="Period">Counted from 0.</param>
/// <param name="Factor">What the decision is multiplied by.</param>
public sealed record RuleTerm(Decision Decision, string Name, int Period, double Factor);

public enum Decision
{
    /// <summary>A unit's state: 1 when on, 0 when off.</summary>
    On,

    /// <summary>A unit's rate; 0 when off.</summary>
    Rate,

    /// <summary>A stock's closing level.</summary>
    Stock,
    Purchase,
    Delivery,
    Conversion,
}
