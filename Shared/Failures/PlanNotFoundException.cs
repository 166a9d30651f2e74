namespace PvcPlan;

/// <summary>The run ended before it had a valid plan, or too few nodes came. A plan may still exist.</summary>
public sealed class PlanNotFoundException(string message) : Exception(message);
