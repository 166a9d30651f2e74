using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Plans;

/// <summary>Searches a restricted master problem in pinned windows. A second pass has its seams where the first had its middles.</summary>
internal sealed class LocalSearch(Subproblems subproblems, MasterSolver solver)
{
    // A window that starts from a good plan seldom gains after this many.
    private const int Nodes = 100;

    // A smaller gain is not worth a dispatch.
    private const double LeastShareOfSlack = 0.1;

    /// <summary>Schedules that are cheaper than the plan's; null if none are found.</summary>
    /// <param name="plan">Where to start.</param>
    /// <param name="prices">They say which states are in doubt.</param>
    /// <param name="size">How much may change at once.</param>
    /// <param name="precision">How exactly to work.</param>
    public async Task<Schedule[]?> RunAsync(Plan plan, MasterPrices prices, Neighbourhood size, Precision precision)
    {
        var slack = precision.Slack * Math.Abs(plan.Costs.BeforeSales);
        var restrictions = await RestrictedMaster.FreeAsync(subproblems, plan, prices, size.UnitsPerFamily);
        var master = await RestrictedMaster.OpenAsync(subproblems, [.. restrictions.Select(own => own with { WithBatchCuts = false })]);
        var whole = size.WholeBatches ? master.Problem.WholeColumns : master.Problem.StateColumns;
        var staged = master.Problem.Staged.WithWhole(whole);
        var kept = master.Problem.Staged.Fixing(whole, master.PlanValues);
        var start = Solution.None(SolveStatus.Stopped) with { Values = master.PlanValues };
        if ((await solver.RefitAsync(kept, start, staggered: false)).Values is not { } values)
        {
            return null;
        }

        var before = staged.Program.CostOf(values);
        var search = new PinnedSearch(subproblems, Nodes, slack);
        values = await search.ImproveAsync(staged, values, size.Periods, staggered: false);
        if (size.Periods < staged.Periods)
        {
            values = await search.ImproveAsync(staged, values, size.Periods, staggered: true);
        }

        var isCheaper = staged.Program.CostOf(values) < before - LeastShareOfSlack * slack;
        return isCheaper ? await master.ReadAsync(values, size.WholeBatches) : null;
    }
}
