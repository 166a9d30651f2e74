using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>What the windows of one pass found.</summary>
/// <param name="Values">The windows' solutions side by side; null if a window is proven to have none.</param>
/// <param name="Unproven">What the windows' own searches left open.</param>
/// <param name="Solved">The windows that were searched to the end, by their first column.</param>
internal sealed record Findings(double[]? Values, double Unproven, ImmutableDictionary<int, Solution> Solved)
{
    public static readonly Findings None = new(null, 0, []);
}

/// <summary>Searches a staircase for whole numbers, in windows that are independent work for any thread or node.</summary>
internal sealed class WindowSearch(Subproblems subproblems, BestSoFar soFar)
{
    /// <summary>
    /// Windows with priced seams, whose bounds add up. Until its search ends a window has the bound that the duals give it.
    /// Results are taken in a fixed order, so the pass ends at the same one however the work is spread.
    /// </summary>
    /// <param name="rung">Its duals price the seams.</param>
    /// <param name="start">The best values so far.</param>
    /// <param name="effort">How hard to try.</param>
    /// <param name="earlier">Of a pass with the same windows and prices. What that solved is not searched again.</param>
    /// <param name="urgent">Work that goes first. Until it ends, only one window runs beside it.</param>
    public async Task<Findings> BoundAsync(Rung rung, double[]? start, Effort effort, Findings earlier, Task urgent)
    {
        var (staged, cleared) = (rung.Rounds.Master.Staged.WithWhole(rung.Whole), rung.Cleared);
        using var withdraw = CancellationTokenSource.CreateLinkedTokenSource(subproblems.Cancel);
        var (cutter, prices) = (new WindowCutter(staged), Duality.Admissible(staged.Program, cleared.Duals));

        // Where the start lies furthest above the bound there is most to prove, and the longest search, so that window goes first.
        var windows = WindowCutter.Runs(staged.Periods, effort.Periods, staggered: false).Select(periods => cutter.Priced(periods, prices))
            .Select(window => (Window: window, Bound: Duality.Bound(window.Program, window.OfRows(prices))))
            .OrderBy(own => start is null ? 0 : own.Bound - own.Window.Program.CostOf(own.Window.OfColumns(start))).ToArray();
        var bounds = Array.ConvertAll(windows, own => own.Bound);
        var (unproven, solved, values) = (0.0, earlier.Solved, (start ?? cleared.Values!).ToArray());
        try
        {
            var first = Search(windows[0].Window);
            await urgent;
            Task<Solution>[] searches =
                [first, .. windows.Skip(1).TakeWhile(_ => !soFar.IsGapReached).Select(own => Search(own.Window))];
            for (var index = 0; index < searches.Length && !soFar.IsGapReached; index++)
            {
                var solution = await searches[index];
                if (solution.Status == SolveStatus.Infeasible)
                {
                    return Findings.None;
                }

                bounds[index] = Math.Max(bounds[index], solution.Bound);
                solved = solution.Status == SolveStatus.Optimal ? solved.SetItem(windows[index].Window.Columns[0], solution) : solved;
                unproven += solution.Objective - bounds[index];
                windows[index].Window.WriteColumns(solution.Values, values);
                soFar.ProveBySearch(bounds.Sum(), alwaysReport: index == searches.Length - 1);
            }

            return new(values, unproven, solved);
        }
        finally
        {
            await withdraw.CancelAsync();
        }

        Task<Solution> Search(Window window) => earlier.Solved.TryGetValue(window.Columns[0], out var known)
            ? Task.FromResult(known)
            : SearchAsync(window, staged, start, effort, withdraw.Token);
    }

    /// <summary>Windows that each improve a solution while the rest of it stays.</summary>
    public async Task<double[]> ImproveAsync(StagedProgram staged, double[] values, Effort effort, bool staggered)
    {
        var (cutter, improved) = (new WindowCutter(staged), values.ToArray());
        var runs = WindowCutter.Runs(staged.Periods, effort.Periods, staggered);
        var windows = Array.ConvertAll(runs, periods => cutter.Pinned(periods, values));
        var solutions = await Task.WhenAll(windows.Select(window => SearchAsync(window, staged, values, effort, subproblems.Cancel)));
        foreach (var (window, solution) in windows.Zip(solutions))
        {
            window.WriteColumns(solution.Values, improved);
        }

        return improved;
    }

    private Task<Solution> SearchAsync(Window window, StagedProgram staged, double[]? start, Effort effort, CancellationToken cancel) =>
        subproblems.SolveAsync(
            new(window.Program)
            {
                AbsoluteGap = effort.Slack * window.Owned / staged.Program.ColumnCount(),
                NodeLimit = effort.Nodes,
                Lean = effort.Lean,
                Seconds = effort.Seconds(),
                Start = start is null ? null : window.OfColumns(start),
            },
            cancel);
}
