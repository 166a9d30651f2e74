using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Verification;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>A master, and the duals at which it cleared.</summary>
internal sealed record Quotation(MasterProblem Master, double[] Duals);

/// <summary>
/// Makes a plan of schedules. Their dispatch is cleared again and again, in a shrinking range around the last rates, until the
/// decisions pass the verifier on the true curves.
/// </summary>
internal sealed class Settlement(Subproblems subproblems, MasterSolver solver, double tolerance)
{
    private const int FreeSteps = 6, MostSteps = 16, MostRestorations = 5;
    private const double FirstRadius = 0.5, Shrinkage = 4;

    private const double SafestRounding = 1000;

    public static readonly double[] UsualRounding = [0.1];

    /// <summary>Batches are rounded with each of these cautions, and the cheapest result is kept.</summary>
    public double[] RoundingCautions { get; init; } = UsualRounding;

    /// <summary>What the first dispatch cost, without switching. Its batches could still be fractions, unless they were given.</summary>
    public double? CostBeforeRounding { get; private set; }

    /// <summary>A verified plan with prices, or null if these schedules, one for each sector, give none.</summary>
    public async Task<Plan?> SettleAsync(Schedule[] schedules, Quotation? prices)
    {
        var start =
            prices is null ? null : Solution.None(SolveStatus.Stopped) with { Duals = prices.Duals[..prices.Master.Staged.AccountRows] };
        if (await StepAsync(schedules, new(FirstRadius, prices, start) { Afresh = true }) is not { } first)
        {
            return null;
        }

        CostBeforeRounding = first.Solution.Objective;
        if (schedules.All(schedule => schedule.Batches is not null))
        {
            return await ConvergeAsync(first);
        }

        var steps = await Task.WhenAll(RoundingCautions.Select(caution => RoundAsync(first, caution)));
        return await ConvergeAsync(steps.OfType<Step>().MinBy(step => step.Solution.Objective))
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
            step.Readings[sector].Schedule, master.ValuesOf(sector, step.Solution.Values!), master.DualsOf(sector, duals), caution));
        return await StepAsync([.. rounded.Select(reply => reply.Schedule)], step.Next(FirstRadius / Shrinkage) with { Afresh = true });
    }

    // Free steps give true prices but may jump between equally cheap rates. Confined ones cannot, and so must converge.
    private async Task<Plan?> ConvergeAsync(Step? step)
    {
        if (step is null)
        {
            return null;
        }

        var (best, prices, before) = (default(Plan), step.Prices, double.PositiveInfinity);
        for (var count = 1; ; count++)
        {
            var decisions = subproblems.Join([.. step.Readings.Select(reading => reading.Decisions!)]);
            var verdict = Verifier.Verify(subproblems.Plant, decisions);
            if (verdict.IsValid && !(best?.Cost <= verdict.Costs.Total))
            {
                best = new(PlanMethod.Integrated, PlanStatus.Stalled, decisions, verdict.Costs) { Prices = ByCommodity(prices) };
            }

            var confined = count >= FreeSteps;
            var settled = best is not null && (confined || before - step.Solution.Objective <= tolerance * Math.Abs(best.Cost));
            if (settled || count == MostSteps)
            {
                return best;
            }

            var move = step.Next((count == FreeSteps ? FirstRadius : step.Radius) / Shrinkage) with { Confined = confined };
            if (await StepAsync([.. step.Readings.Select(reading => reading.Schedule)], move) is not { } next)
            {
                return best;
            }

            (before, step, prices) = (step.Solution.Objective, next, confined ? prices : next.Prices);
        }
    }

    // Chords can miss a narrow set of feasible rates. The rates then move to where the accounts are least out, and try from there.
    private async Task<Step?> StepAsync(Schedule[] schedules, Move move)
    {
        var misfit = double.PositiveInfinity;
        for (var restoration = 0; restoration <= MostRestorations; restoration++)
        {
            var offers = await subproblems.AskAsync(sector =>
                new DispatchRequest(schedules[sector], move.Radius, move.Confined, move.Prices?.Master.DualsOf(sector, move.Prices.Duals)));
            var master = new MasterProblem([.. offers.Select(reply => reply.Offer)], subproblems.Plant.Periods);
            var solution = move.Afresh
                ? await solver.FromPricesAsync(master.Staged, move.Start)
                : await solver.WholeAsync(master.Staged, move.Start);
            if (solution is { Values: { } values, Duals: { } duals })
            {
                return new(new(master, duals), solution, move.Radius, await ReadAsync(master, schedules, values));
            }

            var accounts = Enumerable.Range(0, master.Staged.AccountRows).Select(row => (row, 1.0));
            if (solver.IsWindowed
                || await subproblems.SolveAsync(new(Slack.AddTo(master.Staged.Program, accounts))) is not { Values: { } nearest } least
                || least.Objective > misfit / 2)
            {
                break;
            }

            (misfit, move) = (least.Objective, move with { Prices = new(master, least.Duals!) });
            schedules = [.. (await ReadAsync(master, schedules, nearest)).Select(reading => reading.Schedule)];
        }

        return null;
    }

    private Task<ReadingReply[]> ReadAsync(MasterProblem master, Schedule[] schedules, double[] values) =>
        subproblems.AskAsync(sector => new ReadingRequest(schedules[sector], master.ValuesOf(sector, values)));

    private Dictionary<string, IReadOnlyList<double>> ByCommodity(Quotation prices) =>
        subproblems.Plant.CouplingCommodities()
            .ToDictionary(name => name, IReadOnlyList<double> (name) => prices.Master.PricesOf(name, prices.Duals));

    private sealed record Move(double Radius, Quotation? Prices, Solution? Start)
    {
        public bool Confined { get; init; }

        /// <summary>Says that much has changed since the start's solution.</summary>
        public bool Afresh { get; init; }
    }

    private sealed record Step(Quotation Prices, Solution Solution, double Radius, ReadingReply[] Readings)
    {
        public Move Next(double radius) => new(radius, Prices, Solution);
    }
}
