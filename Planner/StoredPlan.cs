namespace PvcPlan;

/// <summary>What a plan file says. None of it has been verified.</summary>
/// <param name="Decisions">The file's decisions.</param>
/// <param name="Cost">The cost that the file states, if it states one.</param>
public sealed record StoredPlan(Decisions Decisions, double? Cost)
{
    /// <summary>Null in a plan file that does not list its periods.</summary>
    public IReadOnlyList<PlanPeriod>? Periods { get; init; }

    /// <summary>Null in a plan file that does not name its plant.</summary>
    public string? PlantName { get; init; }
}
