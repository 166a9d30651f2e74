namespace PvcPlan.Coordinator.Integrated;

/// <summary>Where a run's gap lies, in money. What the run does not have yet is infinite.</summary>
/// <param name="Bound">The best proven.</param>
/// <param name="Draft">The cost of the best draft.</param>
/// <param name="Cost">That of the best plan.</param>
/// <param name="Target">The gap at which the run stops, as a share.</param>
internal readonly record struct GapParts(double Bound, double Draft, double Cost, double Target)
{
    private const double NearShareOfTarget = 0.7;

    /// <summary>What a search can close.</summary>
    public double Open => Draft - Bound;

    /// <summary>What committing units and rounding batches add to the draft.</summary>
    public double Loss => Cost - Draft;

    /// <summary>What is left to gain before the run can stop.</summary>
    public double Excess => Cost - Bound - Target * Math.Abs(Cost);

    /// <summary>Whether proving the draft would end the run.</summary>
    public bool IsPlanNearDraft => double.IsFinite(Cost) && Loss <= NearShareOfTarget * Target * Math.Abs(Cost);

    /// <summary>Whether this is a good part of the gap, or winning back half of it would end the run.</summary>
    public bool Matters(double part) => double.IsFinite(Cost) && (part > (Cost - Bound) / 4 || part > 2 * Excess);
}
