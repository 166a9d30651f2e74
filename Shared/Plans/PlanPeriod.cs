namespace PvcPlan;

/// <summary>One period of a plant or a plan.</summary>
/// <param name="Hours">Its length.</param>
/// <param name="Start">When it begins; null without a calendar.</param>
public sealed record PlanPeriod(double Hours, DateTimeOffset? Start);
