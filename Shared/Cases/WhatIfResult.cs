namespace PvcPlan;

/// <summary>The plan of a plant as it stands, and of each case in the order given.</summary>
public sealed record WhatIfResult(Plant Plant, Plan Base, IReadOnlyList<CaseResult> Cases);

/// <summary>What a case costs against the base.</summary>
/// <param name="Case">What was asked.</param>
/// <param name="Plant">The changed plant, for which the plan is verified.</param>
/// <param name="Plan">Null if there is none; <see cref="Cause"/> then says why.</param>
/// <param name="Base">The plan of the unchanged plant.</param>
public sealed record CaseResult(WhatIfCase Case, Plant Plant, Plan? Plan, Plan Base)
{
    public string? Cause { get; init; }

    /// <summary>Whether it is proven that the changed plant has no plan. Otherwise more time may find one.</summary>
    public bool NoPlanExists { get; init; }

    /// <summary>The case's cost less the base's. Negative where the case is cheaper, or earns more.</summary>
    public double? Change => Plan?.Cost - Base.Cost;

    /// <summary>The best plan of the case costs at least this much more than the best of the base. Null without the case's bound.</summary>
    public double? ChangeAtLeast => Plan?.LowerBound - Base.Cost;

    /// <summary>It costs at most this much more. Null without the base's bound.</summary>
    public double? ChangeAtMost => Plan?.Cost - Base.LowerBound;
}
