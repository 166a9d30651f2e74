using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Smoothing;

/// <summary>
/// The steps for many or fine periods: price, commit, dispatch, and then improve the plan and branch for the bound, both in windows.
/// No step depends on the clock or on the gap that was asked for, so more time only adds steps.
/// </summary>
internal sealed class SmoothedMethod(SmoothedProblem problem, SmoothedRelaxation relaxation, BestSoFar soFar)
{
    // With no leaf left to branch on, so many rounds without a saving end a search.
    private const int MostIdleRounds = 12;

    // Most of what windows can save, they save in so many rounds. Linear programmes then take up the choices that those omit.
    private const int RoundsBeforeChoices = 4, ShortHorizon = 72;

    // The most by which either kind of window gets more work than the other.
    private const double MostPreference = 4;

    // As a share of the gap.
    private const double MostBeyond = 0.5;

    // Units whose states are still free can make up for most of what batches take early or late.
    private const double CautionWithFreeStates = 0.003;

    private BranchingSearch? _bounds;

    /// <summary>
    /// Runs until the gap is reached, nothing is left to try, or most of the gap lies in what no step here can prove: whole batches, and
    /// rules that a sector only relaxes. It does nothing where the plant has no smoothed form.
    /// </summary>
    /// <param name="periodsPerHour">Turns the windows' lengths into periods.</param>
    /// <returns>Whether it made a plan.</returns>
    public static async Task<bool> RunAsync(Subproblems subproblems, double periodsPerHour, BestSoFar soFar) =>
        await SmoothedProblem.OpenAsync(subproblems, periodsPerHour) is { } problem
        && await Task.Factory.StartNew(
            () => SmoothedRelaxation.Solve(problem) is { } relaxation && new SmoothedMethod(problem, relaxation, soFar).Run(),
            subproblems.Cancel, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    // States go before batches where stores are roomy. Where a batch is large beside its store, only the other order does well.
    private bool Run()
    {
        soFar.Prove(relaxation.Bound, alwaysReport: true);
        var hasPlan = Search(new(problem, relaxation, soFar), plans => LiesBeyond(plans.Beyond) || IsSpent(plans));
        if (soFar.IsGapReached || !problem.HasFractions || problem.OmitsChoices)
        {
            return hasPlan;
        }

        var batched = problem.WithWholeBatches(relaxation.Solution, CautionWithFreeStates);
        if (SmoothedRelaxation.Solve(batched) is { } held && !(held.Bound >= soFar.Incumbent?.Cost))
        {
            hasPlan |= Search(new(batched, held, soFar), _ => LiesBeyond(held.Bound - soFar.Bound!.Value));
        }

        return hasPlan;
    }

    // Rules that the smoothed form only relaxes make linear programmes so large that they do no better, but on a short horizon.
    private bool LiesBeyond(double cost) =>
        (problem.IsExact || problem.Periods <= ShortHorizon) && cost > MostBeyond * (soFar.Incumbent!.Cost - soFar.Bound);

    private bool IsSpent(CommitmentSearch plans) =>
        problem.OmitsChoices && plans.Rounds >= RoundsBeforeChoices && IntegratedMethod.AffordsBothWays(problem.Subproblems.Plant);

    // While the coordinator takes in one kind of window, the threads are busy with the other.
    private bool Search(CommitmentSearch plans, Func<CommitmentSearch, bool> givesUp)
    {
        if (!plans.Commit())
        {
            return false;
        }

        if (soFar.IsGapReached || givesUp(plans))
        {
            return true;
        }

        plans.StartRound();
        var bounds = _bounds ??= OpenBranching();
        while (!soFar.IsGapReached && !givesUp(plans) && !(bounds.IsExhausted && plans.IdleRounds >= MostIdleRounds))
        {
            var preference = Math.Clamp(bounds.Yield.Rate / plans.Yield.Rate, 1 / MostPreference, MostPreference);
            bounds.StartRound(preference * plans.Yield.LastWork);
            plans.FinishRound();
            plans.StartRound();
            plans.PlanIfDue();
            if (!soFar.IsGapReached)
            {
                bounds.FinishRound();
            }
        }

        return true;
    }

    private BranchingSearch OpenBranching()
    {
        var sharpened = relaxation.Sharpen(problem);
        soFar.Prove(sharpened.Bound, alwaysReport: true);
        return new(problem, sharpened, soFar);
    }
}
