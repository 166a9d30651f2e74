using PvcPlan.Coordinator.Integrated.Plans;
using PvcPlan.Coordinator.Integrated.Smoothing;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>Plans the plant as one, by Lagrangian relaxation of the accounts that couple its sectors.</summary>
internal static class IntegratedMethod
{
    private const int MostUnitPeriodsSettledSingly = 3000;

    // Where Newton's method has nothing left to try, linear programmes can still close the last of a smaller plant's gap, and
    // what whole batches leave of any plant's.
    private const int MostUnitPeriodsInBothWays = 50_000;
    private const double SettlingTolerance = 1e-7;

    /// <inheritdoc cref="PlanningMethod"/>
    public static Task<Plan> PlanAsync(PlanTask task, IWorkforce workforce, CancellationToken cancel) =>
        PlanAsync(task, Layout.For(task.Plant), workforce, cancel);

    public static async Task<Plan> PlanAsync(PlanTask task, Layout layout, IWorkforce workforce, CancellationToken cancel)
    {
        var soFar = new BestSoFar(task, PlanMethod.Integrated);
        using var deadline = task.Deadline(cancel);
        await using var team = await workforce.OpenAsync(task.Plant, CancellationToken.None);
        var stop = deadline.Token;
        try
        {
            // On a large plant the coordinator's own steps take seconds, which the time limit does not wait for.
            await Task.Run(() => RunAsync(task, layout, new(task.Plant, team, stop), soFar), stop).WaitAsync(stop);
            return Finish(PlanStatus.Stalled);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The gap may happen to be reached, but only a run that went to its own end is sure to repeat.
            var status = cancel.IsCancellationRequested ? PlanStatus.Interrupted : PlanStatus.TimeLimit;
            return Finish(status) with { Status = status };
        }
        finally
        {
            // Searches may still be under way when the gap closes.
            await deadline.CancelAsync();
        }

        Plan Finish(PlanStatus status)
        {
            var plan = soFar.Finish(status, team.Nodes);
            return plan with { Run = plan.Run with { Windows = team.JobsDone } };
        }
    }

    /// <summary>
    /// Keeps the states and batches of nearly valid decisions, and moves the rest onto the true curves at least cost.
    /// Returns a verified plan with prices and no bound, or null if those states and batches allow none.
    /// </summary>
    public static Task<Plan?> SettleAsync(Plant plant, Decisions decisions, ITeam team, CancellationToken cancel) =>
        Task.Run(() => SettleAsync(new(plant, team, cancel), Layout.For(plant), decisions), cancel).WaitAsync(cancel);

    public static bool AffordsBothWays(Plant plant) => Layout.UnitPeriods(plant) <= MostUnitPeriodsInBothWays;

    private static async Task RunAsync(PlanTask task, Layout layout, Subproblems subproblems, BestSoFar soFar)
    {
        var goesOn = AffordsBothWays(task.Plant) || task.Plant.Sectors.Any(own => own.Reactors.Length > 0);
        if (layout.SmoothedPeriodsPerHour is { } scale && await SmoothedMethod.RunAsync(subproblems, scale, soFar)
            && (soFar.IsGapReached || !goesOn))
        {
            return;
        }

        if (soFar.Incumbent is { Prices.Count: 0 } start && await SettleAsync(subproblems, layout, start.Decisions) is { } settled)
        {
            soFar.Offer(settled);
        }

        await new MainLoop(task, layout, subproblems, soFar).RunAsync();
    }

    private static Task<Plan?> SettleAsync(Subproblems subproblems, Layout layout, Decisions decisions)
    {
        var detail = Layout.UnitPeriods(subproblems.Plant) <= MostUnitPeriodsSettledSingly ? Detail.UnitByUnit : Detail.Pooled;
        return new Dispatcher(subproblems, new(subproblems, layout.PriceWindow), SettlingTolerance)
            .SettleAsync(sector => subproblems.ShareOf(sector, decisions), detail);
    }
}
