using PvcPlan.Protocol;

namespace PvcPlan.Coordinator.Integrated.Prices;

internal static class LagrangianBound
{
    /// <summary>The subproblems' proven minima at the duals of any master problem. They add up to a lower bound.</summary>
    public static Task<MinimumReply[]> MinimaAsync(Subproblems subproblems, Detail[] details, MasterProblem problem, double[] duals) =>
        subproblems.AskAsync(sector =>
        {
            var (cuts, cutDuals) = problem.BindingCutsOf(sector, duals);
            return new MinimumRequest(details[sector], problem.DualsOf(sector, duals), cuts, cutDuals);
        });
}
