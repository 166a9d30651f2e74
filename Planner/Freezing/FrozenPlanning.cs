using PvcPlan.Coordinator;
using PvcPlan.Solving;
using PvcPlan.Time;
using PvcPlan.Verification;

namespace PvcPlan.Freezing;

/// <summary>Plans again from a plan under way. The frozen part becomes limits of the plant, so any method can plan the rest.</summary>
internal static class FrozenPlanning
{
    /// <summary>
    /// Keeps the old states, rates and batches in periods 1 to <paramref name="through"/>. The bound holds for plans that keep them.
    /// If the old plan is still valid, the new one is no dearer.
    /// </summary>
    /// <exception cref="InputException">The frozen part does not fit the plant's equipment.</exception>
    /// <exception cref="NoPlanExistsException">No plan keeps the frozen part.</exception>
    public static async Task<Plan> PlanAsync(
        PlanningMethod method, PlanTask task, Decisions old, int through, IWorkforce workforce, CancellationToken cancel)
    {
        var frozen = new FrozenPlant(task.Plant, FrozenFit.Require(task.Plant, old, through), through);
        Plan plan;
        try
        {
            plan = await method(task with { Plant = frozen.Plant, Start = frozen.ValidStart() }, workforce, cancel).ConfigureAwait(false);
        }
        catch (NoPlanExistsException failure)
        {
            var last = PeriodTimes.Of(task.Plant).Name(through - 1);
            throw new NoPlanExistsException(
                $"With the old plan's states, rates and batches kept through {last}: {failure.Message}", failure.Shortfalls);
        }

        var decisions = frozen.WithFrozenBatches(plan.Decisions);
        var verdict = Verifier.Verify(task.Plant, decisions);

        // The old plan's residuals and the new plan's add up, which matters only if the old ones were at the edge of the tolerance.
        if (!verdict.IsValid)
        {
            throw new PlanNotFoundException($"The frozen rates are rounded too coarsely to balance: {verdict.Faults[0]}.");
        }

        return plan with { Decisions = decisions, Costs = verdict.Costs };
    }
}
