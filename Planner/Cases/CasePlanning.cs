using System.Diagnostics;
using PvcPlan.Coordinator.Separate;
using PvcPlan.Freezing;
using PvcPlan.Solving;

namespace PvcPlan.Cases;

/// <summary>Plans a base, and then its cases side by side, all within the one time limit.</summary>
/// <param name="planner">Does each run.</param>
/// <param name="options">For every run.</param>
internal sealed class CasePlanning(PlantPlanner planner, PlanOptions options)
{
    // Every range is as wide as the base's gap, so the base may take more time than a case.
    private const double LeastShareOfBase = 0.2;

    private readonly PlanOptions _options = options with { Clock = options.Clock ?? Stopwatch.StartNew() };

    /// <summary>Hears of the base's rounds.</summary>
    public IProgress<PlanProgress>? BaseProgress { get; init; }

    /// <summary>Hears of each case as it ends, on any thread.</summary>
    public IProgress<CaseResult>? CaseProgress { get; init; }

    /// <summary>Plans one case. Its having no plan is a result.</summary>
    public static async Task<CaseResult> PlanAsync(
        ChangedPlant changed, Plan baseline, PlanOptions options, Func<PlanOptions, Task<Plan>> plan)
    {
        // Departments that began from the base's plan would not be planning by themselves.
        var start = options.Method == PlanMethod.Separate ? null : CarriedDecisions.Onto(changed.Plant, baseline.Decisions);
        try
        {
            return new(changed.Case, changed.Plant, await plan(options with { Start = start }).ConfigureAwait(false), baseline);
        }
        catch (Exception failure) when (failure is NoPlanExistsException or PlanNotFoundException or InputException)
        {
            return new(changed.Case, changed.Plant, Plan: null, baseline)
            {
                Cause = failure.Message,
                NoPlanExists = failure is NoPlanExistsException,
            };
        }
    }

    /// <exception cref="NoPlanExistsException">It is proven that the base has no plan.</exception>
    /// <exception cref="PlanNotFoundException">The run ended before the base had a plan.</exception>
    public async Task<WhatIfResult> RunAsync(Plant plant, IReadOnlyList<ChangedPlant> cases, CancellationToken cancel)
    {
        var atOnce = planner.RunsAtOnce(plant);
        var shareOfBase = Math.Max(LeastShareOfBase, 1 / (1 + Rounds(cases.Count)));
        var baseline = await WithinShareAsync(plant, _options, shareOfBase, BaseProgress, cancel).ConfigureAwait(false);
        var results = new CaseResult[cases.Count];
        await Parallel.ForAsync(0, cases.Count, new ParallelOptions { MaxDegreeOfParallelism = atOnce }, async (index, _) =>
        {
            var changed = cases[index];
            var share = 1 / Rounds(cases.Count - index);
            var run = PlanAsync(changed, baseline, _options, own => CaseAsync(changed.Plant, own, share));
            results[index] = await run.ConfigureAwait(false);
            CaseProgress?.Report(results[index]);
        }).ConfigureAwait(false);
        return new(plant, baseline, results);

        double Rounds(int count) => Math.Ceiling((double)count / atOnce);

        Task<Plan> CaseAsync(Plant changed, PlanOptions own, double share)
        {
            if (cancel.IsCancellationRequested)
            {
                throw new PlanNotFoundException("The run was interrupted before this case.");
            }

            var left = own.TimeLimit - own.Clock!.Elapsed;
            if (left <= TimeSpan.Zero)
            {
                throw new PlanNotFoundException("The time limit came before this case. Allow more time.");
            }

            return WithinShareAsync(changed, own with { Clock = Stopwatch.StartNew(), TimeLimit = left }, share, progress: null, cancel);
        }
    }

    // What a run leaves of its share goes to those after it.
    private async Task<Plan> WithinShareAsync(
        Plant plant, PlanOptions own, double share, IProgress<PlanProgress>? progress, CancellationToken cancel)
    {
        using var timeShare = new TimeShare(new(plant, own.Gap, own.Clock!, own.TimeLimit), share, cancel);
        var relay = new ProgressRelay(round =>
        {
            // A starting plan alone is no answer: it has no bound.
            if (round.LowerBound is not null || own.Start is null)
            {
                timeShare.Report(round);
            }

            progress?.Report(round);
        });
        var plan = await planner.PlanAsync(plant, own, relay, timeShare.End).ConfigureAwait(false);
        var isShareUp = plan.Status == PlanStatus.Interrupted && !cancel.IsCancellationRequested;
        return isShareUp ? plan with { Status = PlanStatus.TimeLimit } : plan;
    }
}
