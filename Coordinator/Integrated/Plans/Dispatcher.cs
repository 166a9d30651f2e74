using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Plans;

/// <summary>
/// Makes a plan of schedules. Their dispatch is solved again and again, in a shrinking range around the last rates, until the
/// decisions pass the verifier on the true curves.
/// </summary>
internal sealed class Dispatcher(Subproblems subproblems, MasterSolver solver, double tolerance)
{
    private const int FreeSteps = 6, MostSteps = 16, MostRestorations = 5;
    private const double FirstRadius = 0.5, Shrinkage = 4;

    /// <summary>For rounding batches, as in <see cref="SolvedDispatch"/>.</summary>
    public const double UsualCaution = 0.03, SafestRounding = 1000;

    /// <summary>A verified plan with prices, or null if these schedules, one for each sector, give none.</summary>
    public Task<Plan?> PlanAsync(Schedule[] schedules, MasterPrices prices) =>
        PlanAsync(schedules, new Move(FirstRadius, prices, Solution.None(SolveStatus.Stopped) with { Duals = prices.Common }));

    /// <summary>The same for the states and batches of nearly valid decisions, which are given for each sector.</summary>
    public async Task<Plan?> SettleAsync(Func<int, SectorDecisions> decisionsOf, Detail detail)
    {
        var resumed = await subproblems.AskAsync(sector => new ResumeRequest(decisionsOf(sector), detail.Parts));
        return await PlanAsync([.. resumed.Select(reply => reply.Schedule)], new Move(FirstRadius, null, null));
    }

    /// <summary>The same for the states of a relaxation in another form, from its rates and prices. Its batches stay if they can.</summary>
    public async Task<Plan?> RefineAsync(SectorDecisions[] decisions, MasterPrices prices)
    {
        var resumed = await subproblems.AskAsync(sector => new ResumeRequest(decisions[sector], Detail.Pooled.Parts));
        var move = new Move(FirstRadius, null, null) { Guide = prices };
        return await PlanAsync([.. resumed.Select(reply => reply.Schedule)], move)
            ?? await PlanAsync([.. resumed.Select(reply => reply.Schedule with { Batches = null })], move);
    }

    private async Task<Plan?> PlanAsync(Schedule[] schedules, Move move)
    {
        if (await StepAsync(schedules, move) is not { } first)
        {
            return null;
        }

        if (schedules.All(schedule => schedule.Batches is not null))
        {
            return await ConvergeAsync(first);
        }

        return await ConvergeAsync(await RoundAsync(first, UsualCaution))
            ?? await ConvergeAsync(await RoundAsync(first, SafestRounding))
            ?? await ConvergeAsync(await RoundWithReservesAsync(first));
    }

    private async Task<Step?> RoundWithReservesAsync(Step step)
    {
        Schedule[] schedules = [.. step.Readings.Select(reading => reading.Schedule with { KeepsReserves = true })];
        return await StepAsync(schedules, step.Next(step.Radius)) is { } reserved ? await RoundAsync(reserved, SafestRounding) : null;
    }

    private async Task<Step?> RoundAsync(Step step, double caution)
    {
        var (master, duals) = step.Prices;
        var rounded = await subproblems.AskAsync(sector => new RoundingRequest(
            step.Readings[sector].Schedule, new(master.ValuesOf(sector, step.Solution.Values!), master.DualsOf(sector, duals), caution)));
        var start = Solution.None(SolveStatus.Stopped) with { Duals = step.Prices.Common };
        return await StepAsync([.. rounded.Select(reply => reply.Schedule)], new(FirstRadius / Shrinkage, step.Prices, start));
    }

    // Free steps give true prices but may jump between equally cheap rates. Confined ones cannot, and so must converge.
    private async Task<Plan?> ConvergeAsync(Step? step)
    {
        if (step is null)
        {
            return null;
        }

        Plan? best = null;
        var prices = step.Prices;
        var before = double.PositiveInfinity;
        for (var count = 1; ; count++)
        {
            if (subproblems.Verified([.. step.Readings.Select(reading => reading.Decisions!)], prices) is { } plan
                && !(best?.Cost <= plan.Cost))
            {
                best = plan;
            }

            var confined = count >= FreeSteps;
            var settled = best is not null
                && (confined || before - step.Solution.Objective <= tolerance * Math.Abs(best.Costs.BeforeSales));
            if (settled || count == MostSteps)
            {
                return best;
            }

            var move = step.Next((count == FreeSteps ? FirstRadius : step.Radius) / Shrinkage) with { Confined = confined };
            if (await StepAsync([.. step.Readings.Select(reading => reading.Schedule)], move) is not { } next)
            {
                return best;
            }

            before = step.Solution.Objective;
            step = next;
            prices = confined ? prices : next.Prices;
        }
    }

    // Chords can miss a narrow set of feasible rates. The rates then move to where the accounts are least out, and try from there.
    private async Task<Step?> StepAsync(Schedule[] schedules, Move move)
    {
        var misfit = double.PositiveInfinity;
        for (var restoration = 0; restoration <= MostRestorations; restoration++)
        {
            var offers = await subproblems.AskAsync(sector =>
                new DispatchRequest(schedules[sector], move.Radius, move.Confined, move.Prices?.Of(sector)));
            var master = new MasterProblem([.. offers.Select(reply => reply.Offer)], subproblems.Plant.Periods);
            var solution = await FitAsync(master, move);
            if (solution is { Values: { } values, Duals: { } duals })
            {
                return new(new(master, duals), solution, move, await ReadAsync(master, schedules, values));
            }

            var accounts = Enumerable.Range(0, master.Staged.AccountRows).Select(row => (row, 1.0));
            if (solver.IsWindowed
                || await subproblems.SolveAsync(new(Slack.AddTo(master.Staged.Program, accounts))) is not { Values: { } nearest } least
                || least.Objective > misfit / 2)
            {
                break;
            }

            misfit = least.Objective;
            move = move with { Prices = new(master, least.Duals!) };
            schedules = [.. (await ReadAsync(master, schedules, nearest)).Select(reading => reading.Schedule)];
        }

        return null;
    }

    // A moving window's own duals are a poor guide for the next step: it would run its stocks down, and pay for that later.
    private Task<Solution> FitAsync(MasterProblem master, Move move)
    {
        if (move.Guide is not { } prices || (move.Start is not null && !solver.IsLong))
        {
            return solver.FitAsync(master.Staged, move.Start);
        }

        var start = (move.Start ?? Solution.None(SolveStatus.Stopped)) with { Duals = prices.CommonTo(master) };
        return solver.FitAsync(master.Staged, start);
    }

    private Task<ReadingReply[]> ReadAsync(MasterProblem master, Schedule[] schedules, double[] values) =>
        subproblems.AskAsync(sector => new ReadingRequest(schedules[sector], master.ValuesOf(sector, values)));

    private sealed record Move(double Radius, MasterPrices? Prices, Solution? Start)
    {
        public bool Confined { get; init; }

        /// <summary>The prices of a relaxation over the whole horizon.</summary>
        public MasterPrices? Guide { get; init; }
    }

    private sealed record Step(MasterPrices Prices, Solution Solution, Move Move, ReadingReply[] Readings)
    {
        public double Radius => Move.Radius;

        public Move Next(double radius) => new(radius, Prices, Solution) { Guide = Move.Guide };
    }
}
