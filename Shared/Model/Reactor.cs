namespace PvcPlan;

/// <summary>Equipment that makes whole batches (4, 5, 6).</summary>
/// <param name="Name">Unique in its sector.</param>
/// <param name="Feed">The commodity that it is charged with.</param>
/// <param name="Charge">Tonnes of feed in a batch.</param>
/// <param name="Slots">The most batches in a period, a whole number; 0 in an outage.</param>
/// <param name="Yields">The grades that it can make.</param>
public sealed record Reactor(string Name, string Feed, double Charge, Series Slots, ImmutableArray<GradeYield> Yields);

/// <summary>The share of a reactor's charge that becomes the grade.</summary>
public sealed record GradeYield(string Grade, double Share);
