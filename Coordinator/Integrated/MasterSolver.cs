using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// Solves a master's linear programme. The simplex method's time grows faster than the horizon, so a long one is solved in
/// windows side by side, and as a whole only where that is needed, from the windows' bases.
/// </summary>
internal sealed class MasterSolver(Subproblems subproblems, int windowPeriods)
{
    private const int WindowsMerged = 4, LongestOpening = 2000;

    public int WindowPeriods { get; set; } = windowPeriods;

    public bool IsWindowed => subproblems.Plant.Periods > WindowPeriods;

    /// <summary>The exact solution, from the basis of an earlier one.</summary>
    public async Task<Solution> WholeAsync(StagedProgram staged, Solution? earlier, bool primal = false) =>
        earlier is { Status: SolveStatus.Infeasible }
            ? earlier
            : await subproblems.SolveAsync(new(staged.Program) { Basis = staged.Extend(earlier?.Basis), Primal = primal });

    /// <summary>The exact solution, where an earlier one is near in its prices alone.</summary>
    public async Task<Solution> FromPricesAsync(StagedProgram staged, Solution? earlier) =>
        await WholeAsync(
            staged, !IsWindowed ? earlier : await (earlier is null ? OpenAsync(staged) : RepriceAsync(staged, earlier, false)));

    /// <summary>
    /// A first solution. Windows start and end with empty stocks where they can, so that side by side they are feasible, and
    /// ever longer windows then learn what is worth storing across the seams.
    /// </summary>
    public async Task<Solution> OpenAsync(StagedProgram staged)
    {
        if (!IsWindowed)
        {
            return await WholeAsync(staged, null);
        }

        var (cutter, none) = (new WindowCutter(staged), new double[staged.RowPeriod.Length]);
        var (estimate, runs) = (default(Solution), WindowCutter.Runs(staged.Periods, WindowPeriods, staggered: false));
        while (runs.Length > 1 && estimate?.Status != SolveStatus.Infeasible)
        {
            if (estimate is not null && runs[0].End.Value > LongestOpening)
            {
                return estimate;
            }

            estimate = await SweepAsync(staged, estimate, runs.Select(periods => cutter.Priced(periods, none)), FromEmptyAsync);
            runs = [.. runs.Chunk(WindowsMerged).Select(few => few[0].Start..few[^1].End)];
        }

        return await WholeAsync(staged, estimate, primal: true);
    }

    /// <summary>
    /// Better prices, from windows whose seams have the earlier ones. A window without a solution proves the whole has none.
    /// </summary>
    public Task<Solution> RepriceAsync(StagedProgram staged, Solution earlier, bool staggered)
    {
        var (cutter, prices) = (new WindowCutter(staged), Duality.Admissible(staged.Program, earlier.Duals));
        var windows = WindowCutter.Runs(staged.Periods, WindowPeriods, staggered).Select(run => cutter.Priced(run, prices));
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
        var windows = WindowCutter.Runs(staged.Periods, WindowPeriods, staggered)
            .Select(run => cutter.Stocked(run, prices, earlier.Values!));
        var refitted = await SweepAsync(staged, earlier, windows, WarmAsync);
        return refitted.Values is null ? await WholeAsync(staged, earlier) : refitted;
    }

    private Task<Solution> WarmAsync(Window window, Basis? basis) => subproblems.SolveAsync(new(window.Program) { Basis = basis });

    private async Task<Solution> FromEmptyAsync(Window window, Basis? basis)
    {
        var empty = await subproblems.SolveAsync(new(window.TakingOverLeast()) { Basis = basis, Primal = true });
        return empty.Status == SolveStatus.Optimal ? empty : await subproblems.SolveAsync(new(window.Program));
    }

    // The result proves no bound of its own: the sectors' minima at its prices do that.
    private static async Task<Solution> SweepAsync(
        StagedProgram staged, Solution? earlier, IEnumerable<Window> windows, Func<Window, Basis?, Task<Solution>> solve)
    {
        var warm = staged.Extend(earlier?.Basis);
        Basis? ShareOf(Window window) => warm is null ? null : new(window.OfColumns(warm.Columns), window.OfRows(warm.Rows));
        var solved = await Task.WhenAll(windows.Select(async window => (Window: window, Solution: await solve(window, ShareOf(window)))));
        if (solved.Select(part => part.Solution).Where(part => part.Duals is null).MinBy(part => part.Status) is { } failure)
        {
            return failure;
        }

        var (values, duals) = (new double[staged.ColumnPeriod.Length], new double[staged.RowPeriod.Length]);
        var basis = new Basis(new byte[values.Length], new byte[duals.Length]);
        foreach (var (window, solution) in solved)
        {
            window.WriteColumns(solution.Values, values);
            window.WriteRows(solution.Duals, duals);
            window.WriteColumns(solution.Basis?.Columns, basis.Columns);
            window.WriteRows(solution.Basis?.Rows, basis.Rows);
        }

        var cost = solved.Sum(part => part.Solution.Objective);
        return new(SolveStatus.Stopped, cost, double.NegativeInfinity, values, duals, basis);
    }
}
