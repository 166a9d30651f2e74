using PvcPlan.Coordinator;
using PvcPlan.Coordinator.Separate;
using PvcPlan.Solving;
using PvcPlan.Time;
using PvcPlan.Verification;

namespace PvcPlan.Conditioning;

/// <summary>Gives any method numbers that a solver can be trusted with: narrowed limits, in suitable units of measure.</summary>
internal sealed class ConditionedPlanning(PlanningMethod method, PlanTask task, IWorkforce workforce)
{
    private const double TrialShareOfTime = 0.5;

    public static PlanningMethod Of(PlanningMethod method) =>
        (task, workforce, cancel) => new ConditionedPlanning(method, task, workforce).PlanAsync(cancel);

    private async Task<Plan> PlanAsync(CancellationToken cancel)
    {
        var (start, cost) = ValidStart();
        var narrowed = new NarrowedPlant(task.Plant, cost, start);
        var wide = new WideLimits(narrowed);

        // What a plan costs limits what a better one can buy and store.
        var trial = wide.Any ? await TryAsync(wide.Trials(), cancel).ConfigureAwait(false) : null;
        if (trial is { Method: PlanMethod.Separate } && trial.Cost <= cost)
        {
            // That method proves no bound, so it has no use for limits that are proven.
            return trial;
        }

        if (trial?.Cost < cost)
        {
            start = trial.Decisions;
            narrowed = new(task.Plant, trial.Cost, start);
            wide = new(narrowed);
        }

        try
        {
            var plan = await RunAsync(task with { Start = start, TrustsSearches = !wide.Any }, narrowed, cancel).ConfigureAwait(false);
            if (wide.Any && plan.Status != PlanStatus.GapReached)
            {
                Warn(wide);
            }

            return plan.Prices.Count == 0 && trial is not null ? plan with { Prices = trial.Prices } : plan;
        }
        catch (PlanNotFoundException) when (wide.Any)
        {
            Warn(wide);
            throw;
        }
        catch (NoPlanExistsException refutation) when (task.Plant.Calendar is not null)
        {
            var times = PeriodTimes.Of(task.Plant);
            throw refutation.With(shortfall => shortfall with { Date = times.DateOf(shortfall.Period - 1) });
        }
    }

    private void Warn(WideLimits wide) =>
        task.Notice?.Invoke(wide.Warning("Nothing else in the plant implies a smaller limit, so less is proven than could be."));

    private (Decisions? Start, double Cost) ValidStart() =>
        task.Start is { } start && Verifier.Verify(task.Plant, start) is { IsValid: true } verdict
            ? (start, verdict.Costs.Total)
            : (null, double.PositiveInfinity);

    private async Task<Plan?> TryAsync(IEnumerable<Plant> trials, CancellationToken cancel)
    {
        using var timeShare = new TimeShare(task, TrialShareOfTime, cancel);
        var progress = new ProgressRelay(round =>
        {
            timeShare.Report(round);
            task.Progress?.Report(round with { LowerBound = null });
        });
        foreach (var trial in trials.TakeWhile(_ => task.SecondsLeft > 0 && !cancel.IsCancellationRequested))
        {
            try
            {
                var run = task with { Start = null, Progress = progress, Notice = null };
                return await RunAsync(run, new(trial), timeShare.End).ConfigureAwait(false);
            }
            catch (Exception failure) when (failure is NoPlanExistsException or PlanNotFoundException)
            {
                // That may be due to the trial's own limits.
            }
        }

        return null;
    }

    private Task<Plan> RunAsync(PlanTask run, NarrowedPlant narrowed, CancellationToken cancel) =>
        new ScaledPlanning(method, run with { Plant = narrowed.Plant }, new(narrowed)).PlanAsync(workforce, cancel);
}
