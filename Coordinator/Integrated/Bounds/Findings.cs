using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Bounds;

/// <summary>What one pass of branch and bound found.</summary>
/// <param name="Whole">The groups that it kept whole; null if it did not get so far.</param>
/// <param name="Values">Its best solution; null if it has none.</param>
/// <param name="Bound">What it proved.</param>
/// <param name="Unproven">What the searches that ran out of nodes left open.</param>
internal sealed record Findings(WholeGroups? Whole, double[]? Values, double Bound, double Unproven)
{
    /// <summary>Where there are no values, the master problem that is proven to have none, if it is.</summary>
    public RelaxedMaster? Infeasible { get; init; }

    public static Findings None(RelaxedMaster master, WholeGroups? whole, SolveStatus status) =>
        new(whole, null, double.NegativeInfinity, 0) { Infeasible = status == SolveStatus.Infeasible ? master : null };
}
