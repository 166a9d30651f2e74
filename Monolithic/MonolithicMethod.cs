using PvcPlan.Monolithic.Curves;
using PvcPlan.Monolithic.Model;
using PvcPlan.Solving;
using PvcPlan.Verification;

namespace PvcPlan.Monolithic;

/// <summary>
/// Plans the whole plant as one mixed-integer linear programme. The programme is a relaxation, so its bound is proven; its
/// solutions are settled on the true curves while the search goes on. Where the two stay apart, the curves are drawn finer.
/// </summary>
internal sealed class MonolithicMethod(PlanTask task, IDispatcher dispatcher, BestSoFar soFar, CancellationToken cancel)
{
    // The gap is shared between the search and the curves' error.
    private const double SearchShareOfGap = 0.7, CurveShareOfGap = 0.25, Tightening = 0.25;
    private const double CoarsestGap = 0.004, FirstPieceError = 5e-4, FinestFirstSegmentError = 5e-5;
    private const int MostCorners = 60_000, FewestPieces = 3;
    private const int MostLinearRounds = 3, MostCornersInLinearRounds = 20_000;

    // With this few, branching is done before the solver's heuristics would be, unless ramps tie the periods together.
    private const int MostWholeColumnsForLeanSearch = 200;

    // The rest is for settling the last solution.
    private const double SearchShareOfTime = 0.97;

    private double _gap = Math.Clamp(task.Gap, BestSoFar.LeastGap, CoarsestGap);

    /// <summary>Returns a verified plan: on cancellation or at the time limit, the best so far.</summary>
    /// <exception cref="NoPlanExistsException">It is proven that there is no plan.</exception>
    /// <exception cref="PlanNotFoundException">The run ended before it had a plan.</exception>
    public static async Task<Plan> PlanAsync(PlanTask task, IDispatcher dispatcher, CancellationToken cancel)
    {
        var soFar = new BestSoFar(task, PlanMethod.Monolithic);
        using var deadline = task.Deadline(cancel);
        try
        {
            return soFar.Finish(await new MonolithicMethod(task, dispatcher, soFar, deadline.Token).RunAsync(), dispatcher.Nodes);
        }
        catch (OperationCanceledException) when (deadline.IsCancellationRequested)
        {
            return soFar.Finish(cancel.IsCancellationRequested ? PlanStatus.Interrupted : PlanStatus.TimeLimit, dispatcher.Nodes);
        }
    }

    private async Task<PlanStatus> RunAsync()
    {
        if (soFar.Incumbent is { } start)
        {
            await SettleAsync(start.Decisions);
        }

        var outlines =
            new FirstOutlines(FirstPieceError, Math.Max(FinestFirstSegmentError, CurveShareOfGap * _gap), MostCorners, FewestPieces);
        var groups = await InBackground(() => outlines.For(task.Plant));
        await RefineOnRelaxationAsync(groups);
        while (!soFar.IsGapReached)
        {
            var model = await InBackground(() => new PlantModel(task.Plant, groups));
            var solution = await SearchAsync(model);
            if (solution?.Status == SolveStatus.Infeasible && soFar.Incumbent is null)
            {
                throw await RefuteAsync(model, bySearch: model.Program.HasWholeColumns());
            }

            if (solution is not { Status: SolveStatus.Optimal, Values: { } values } || soFar.IsGapReached)
            {
                return solution?.Status == SolveStatus.Stopped ? PlanStatus.TimeLimit : PlanStatus.Stalled;
            }

            if (!await InBackground(() => Refine(model, solution, values)))
            {
                return PlanStatus.Stalled;
            }
        }

        return PlanStatus.Stalled;
    }

    // The linear relaxation shows the rates that matter, which saves whole searches. Periods share their outlines, so on a large
    // plant the first few serve for all.
    private async Task RefineOnRelaxationAsync(UnitGroup[] groups)
    {
        var cornersPerPeriod = groups.Sum(group => group.Outlines[0].Segments.Sum(segment => segment.Corners.Length));
        var periods = Math.Clamp(MostCornersInLinearRounds / Math.Max(1, cornersPerPeriod), 1, task.Plant.Periods);
        var isWhole = periods == task.Plant.Periods;
        var sample = isWhole ? task.Plant : FirstPeriods(task.Plant, periods);
        for (var round = 0; round < MostLinearRounds; round++)
        {
            var model = await InBackground(() => new PlantModel(sample, groups));
            var solution = await Search.SolveAsync(new(model.Program.Relaxed()) { Seconds = task.SecondsLeft }, cancel);
            if (isWhole && solution.Status == SolveStatus.Infeasible && soFar.Incumbent is null)
            {
                throw await RefuteAsync(model, bySearch: false);
            }

            if (isWhole)
            {
                soFar.Prove(solution.Bound);
            }

            if (solution.Values is not { } values || !await InBackground(() => model.Refine(values, CurveShareOfGap * _gap, splits: false)))
            {
                return;
            }
        }
    }

    // Without all that may name a later period.
    private static Plant FirstPeriods(Plant plant, int periods) => plant with
    {
        Hours = plant.Hours[..periods],
        Sectors = [.. plant.Sectors.Select(sector => sector with
        {
            Rules = [],
            Units = [.. sector.Units.Select(unit => unit with { Overhaul = null })],
            Reactors = [.. sector.Reactors.Select(own => own with { Crossings = own.Crossings.RemoveAll(slot => slot.Last >= periods) })],
            Purchases = [.. sector.Purchases.Select(purchase => purchase with { DemandCharge = null })],
        })],
    };

    private Task<Exception> RefuteAsync(PlantModel model, bool bySearch) =>
        soFar.RefuteAsync(bySearch, () => Shortfalls.ExplainAsync(model, task.Solver, SearchShareOfTime * task.SecondsLeft, cancel));

    /// <summary>Null if the gap is reached before the search ends.</summary>
    private async Task<Solution?> SearchAsync(PlantModel model)
    {
        var isSmall = model.Program.Whole.Count(whole => whole) <= MostWholeColumnsForLeanSearch;
        using var search = new Search(new(model.Program)
        {
            Solver = task.Solver,
            Lean = isSmall && !model.HasRamps,
            Presolves = !isSmall,
            RelativeGap = SearchShareOfGap * _gap,
            Seconds = SearchShareOfTime * task.SecondsLeft,
            Start = soFar.Incumbent is { } best ? model.Write(best.Decisions) : null,
        });
        double[]? settled = null;
        var isDoubted = false;
        await foreach (var finding in search.Findings.ReadAllAsync(cancel))
        {
            if (finding.Values is { } values && !IsOvertaken(model, values, search.Latest!))
            {
                isDoubted |= !await InBackground(() => Rounding.Survives(model.Program, values, cancel));
                settled = values;
                await SettleAsync(model.Read(values));
            }

            // Once a search is in doubt, only its checked result counts.
            isDoubted |= finding == Finding.Doubt;
            if (isDoubted)
            {
                soFar.WithdrawSearchBounds();
                continue;
            }

            soFar.ProveBySearch(finding.Bound);

            if (soFar.IsGapReached)
            {
                return null;
            }
        }

        var solution = await search.Result;
        soFar.ProveBySearch(solution.Bound);
        if (solution.Values is { } last && !last.AsSpan().SequenceEqual(settled))
        {
            await SettleAsync(model.Read(last));
        }

        return solution;
    }

    // A solution that a later one beats by more than the gap cannot end the run, so skipping it does not change the result.
    private bool IsOvertaken(PlantModel model, double[] values, double[] latest) =>
        model.GapBetween(values, model.Program.CostOf(latest)) > task.Gap;

    /// <summary>Tightens the curves, or else the search's own gap. False if neither is left to tighten.</summary>
    private bool Refine(PlantModel model, Solution solution, double[] values)
    {
        while (!model.Refine(values, CurveShareOfGap * _gap, splits: true))
        {
            _gap *= Tightening;
            if (_gap < BestSoFar.LeastGap)
            {
                return false;
            }

            if (model.GapBetween(values, solution.Bound) > SearchShareOfGap * _gap)
            {
                model.Refine(values, CurveShareOfGap * _gap, splits: true);
                break;
            }
        }

        return true;
    }

    private async Task SettleAsync(Decisions draft)
    {
        if (await dispatcher.DispatchAsync(draft, cancel) is { } plan)
        {
            soFar.Offer(plan);
        }

        // Settling is a local search and can miss. A solution on finely drawn curves may be valid as it is.
        if (Verifier.Verify(task.Plant, draft) is { IsValid: true } verdict && IsClearlyBetter(verdict.Costs.Total))
        {
            soFar.Offer(new(PlanMethod.Monolithic, PlanStatus.Stalled, draft, verdict.Costs));
        }
    }

    // A settled plan has prices, and is not given up for a rounding error.
    private bool IsClearlyBetter(double cost) => soFar.Incumbent is not { } best || best.GapTo(cost) > Tolerance.Relative;

    // On a large plant even these steps take seconds, which the time limit does not wait for.
    private Task<T> InBackground<T>(Func<T> work) => Task.Run(work, cancel).WaitAsync(cancel);
}
