using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Prices;

/// <summary>
/// Solves a master problem's linear programme. The simplex method's time grows faster than the horizon, so a long one is solved in
/// windows. It is solved as a whole only where they find no solution.
/// </summary>
internal sealed class MasterSolver(Subproblems subproblems, int windowPeriods, bool fallsBack = true)
{
    // Only the first prices come from more windows at once. Across a seam of theirs, a stock's price can be out by a whole penalty.
    private const int WindowsMerged = 4, LongestOpening = 2000;

    public bool IsWindowed => subproblems.Plant.Periods > windowPeriods;

    public bool IsLong => subproblems.Plant.Periods > WindowsMerged * windowPeriods;

    /// <summary>For a rough solution, a horizon that could be solved whole is cut up too, which is quicker but leaves seams.</summary>
    public MasterSolver For(Precision precision) =>
        precision == Precision.Rough && !IsWindowed && subproblems.Plant.Periods > windowPeriods * 2 / 3
            ? new(subproblems, Math.Max(1, windowPeriods / WindowsMerged), fallsBack)
            : this;

    /// <summary>Takes a window's word that it has no solution. To hear the same of the whole can take ten times as long.</summary>
    public MasterSolver InWindowsOnly() => new(subproblems, windowPeriods, fallsBack: false);

    /// <summary>Values that fit together over the whole horizon, given an earlier solution that is near in its prices.</summary>
    public async Task<Solution> FitAsync(StagedProgram staged, Solution? earlier)
    {
        if (!IsLong)
        {
            var isCold = IsWindowed && staged.Extend(earlier?.Basis) is null;
            return await WholeAsync(staged, isCold ? await PriceAsync(staged, earlier?.Duals) : earlier);
        }

        earlier ??= await OpenAsync(staged);
        var basis = staged.Extend(earlier.Basis);
        var moving = new MovingWindow(2 * windowPeriods, windowPeriods / 2);
        return await moving.SolveAsync(staged, earlier.Duals, null, (window, _) => WarmAsync(window, window.Of(basis)))
            ?? await WholeAsync(staged, earlier);
    }

    /// <summary>Good prices, given rough ones for the first rows.</summary>
    public async Task<Solution> PriceAsync(StagedProgram staged, double[]? duals)
    {
        if (!IsWindowed || duals is null)
        {
            return await OpenAsync(staged);
        }

        return await RepriceAsync(staged, Solution.None(SolveStatus.Stopped) with { Duals = duals }, staggered: false);
    }

    /// <summary>Windows that start and end with empty stocks where they can, so that side by side they are feasible.</summary>
    public Task<Solution> EstimateAsync(StagedProgram staged) => SweepFromEmptyAsync(staged, null, merged: 1);

    /// <summary>A first solution. Longer windows than those of the estimate learn what is worth storing across its seams.</summary>
    public async Task<Solution> OpenAsync(StagedProgram staged, Solution? estimate = null)
    {
        if (!IsWindowed)
        {
            return await WholeAsync(staged, null);
        }

        estimate ??= await EstimateAsync(staged);
        for (var merged = WindowsMerged; merged * windowPeriods < Math.Min(staged.Periods, LongestOpening); merged *= WindowsMerged)
        {
            estimate = estimate.Status == SolveStatus.Infeasible ? estimate : await SweepFromEmptyAsync(staged, estimate, merged);
        }

        return staged.Periods > LongestOpening ? estimate : await WholeAsync(staged, estimate, primal: true);
    }

    /// <summary>
    /// Better prices, from windows whose seams have the earlier ones. A window without a solution proves the whole has none.
    /// </summary>
    public Task<Solution> RepriceAsync(StagedProgram staged, Solution earlier, bool staggered)
    {
        var (cutter, prices) = (new WindowCutter(staged), Duality.Admissible(staged.Program, earlier.Duals));
        var windows = WindowCutter.Runs(staged.Periods, windowPeriods, staggered).Select(run => cutter.Priced(run, prices));
        return SweepAsync(staged, earlier, windows, WarmAsync);
    }

    /// <summary>Better values, from windows whose seams keep the earlier stocks. Where a window cannot, the whole is solved.</summary>
    public async Task<Solution> RefitAsync(StagedProgram staged, Solution earlier, bool staggered)
    {
        if (!IsWindowed)
        {
            return await WholeAsync(staged, earlier);
        }

        var (cutter, prices) = (new WindowCutter(staged), Duality.Admissible(staged.Program, earlier.Duals));
        var windows = WindowCutter.Runs(staged.Periods, windowPeriods, staggered)
            .Select(run => cutter.Stocked(run, prices, earlier.Values!));
        var refitted = await SweepAsync(staged, earlier, windows, WarmAsync);
        return refitted.Values is null && fallsBack ? await WholeAsync(staged, earlier) : refitted;
    }

    private async Task<Solution> WholeAsync(StagedProgram staged, Solution? earlier, bool primal = false) =>
        earlier is { Status: SolveStatus.Infeasible }
            ? earlier
            : await subproblems.SolveAsync(new(staged.Program) { Basis = staged.Extend(earlier?.Basis), Primal = primal });

    private Task<Solution> WarmAsync(Window window, Basis? basis) => subproblems.SolveAsync(new(window.Program) { Basis = basis });

    private Task<Solution> SweepFromEmptyAsync(StagedProgram staged, Solution? earlier, int merged)
    {
        var cutter = new WindowCutter(staged);
        var runs = WindowCutter.Runs(staged.Periods, windowPeriods, staggered: false).Chunk(merged);
        return SweepAsync(staged, earlier, runs.Select(few => cutter.Alone(few[0].Start..few[^1].End)), FromEmptyAsync);
    }

    private async Task<Solution> FromEmptyAsync(Window window, Basis? basis)
    {
        var empty = await subproblems.SolveAsync(new(window.TakingOverLeast()) { Basis = basis, Primal = true });
        return empty.Status == SolveStatus.Optimal ? empty : await subproblems.SolveAsync(new(window.Program));
    }

    private static async Task<Solution> SweepAsync(
        StagedProgram staged, Solution? earlier, IEnumerable<Window> windows, Func<Window, Basis?, Task<Solution>> solve)
    {
        var warm = staged.Extend(earlier?.Basis);
        var solved = await Task.WhenAll(windows.Select(async window => (Window: window, Solution: await solve(window, window.Of(warm)))));
        if (solved.Select(part => part.Solution).Where(part => part.Duals is null).MinBy(part => part.Status) is { } failure)
        {
            return failure;
        }

        var joined = new JoinedSolution(staged);
        Array.ForEach(solved, part => joined.Take(part.Window, part.Solution));
        return joined.At(solved.Sum(part => part.Solution.Objective));
    }
}
