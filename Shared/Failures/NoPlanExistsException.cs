namespace PvcPlan;

/// <summary>It is proven that no plan keeps every rule.</summary>
public sealed class NoPlanExistsException(string message, IReadOnlyList<Shortfall> shortfalls) : Exception(message)
{
    /// <summary>A least change of supplies that would allow a plan. Empty where the cause is not a balance.</summary>
    public IReadOnlyList<Shortfall> Shortfalls { get; } = shortfalls;
}

/// <summary>An amount that is missing in a period, counted from 1. A negative amount is an excess that has nowhere to go.</summary>
public sealed record Shortfall(string Commodity, int Period, double Amount);
