namespace PvcPlan.Coordinator.Integrated;

internal static class IntegratedMethod
{
    /// <inheritdoc cref="PlanningMethod"/>
    public static Task<Plan> PlanAsync(PlanTask task, IWorkforce workforce, CancellationToken cancel) => throw new NotImplementedException();

    /// <summary>
    /// Keeps the states and batches of nearly valid decisions, and moves the rest onto the true curves at least cost.
    /// Returns a verified plan with prices and no bound, or null if those states and batches allow none.
    /// </summary>
    public static Task<Plan?> SettleAsync(Plant plant, Decisions draft, ITeam team, CancellationToken cancel) =>
        throw new NotImplementedException();
}
