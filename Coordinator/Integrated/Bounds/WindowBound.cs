using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Bounds;

/// <summary>
/// Branch and bound in windows with priced seams, whose bounds add up. Until its search ends, a window has the bound that the duals
/// give it. Results are taken in a fixed order, so a pass ends at the same one however the work is spread.
/// </summary>
internal sealed class WindowBound(Subproblems subproblems, BestSoFar soFar, SearchLimits limits, Precision precision)
{
    // Where the start is this far above the relaxation, the solver's cuts gain more than its nodes. A result comes only at a search's
    // end, so it gets many times fewer.
    private const double LooseShare = 0.05, AnyGap = 1e6;
    private const int FewerNodes = 16;

    /// <param name="whole">A solved relaxation, whose duals price the seams, and what is to be whole in it.</param>
    /// <param name="start">The best whole values so far.</param>
    /// <param name="other">Work whose results go first. Until it ends, only one window at a time runs beside it.</param>
    public async Task<Findings> RaiseAsync(WholeGroups whole, double[]? start, Task other)
    {
        var staged = whole.Master.Problem.Staged.WithWhole(whole.Columns);
        var relaxed = whole.Master.Solution;
        var cutter = new WindowCutter(staged);
        var prices = Duality.Admissible(staged.Program, relaxed.Duals);

        // Where the start lies furthest above the bound there is most to prove, and the longest search, so that window goes first.
        var windows = WindowCutter.Runs(staged.Periods, limits.Periods, staggered: false).Select(periods => cutter.Priced(periods, prices))
            .Select(window => (Window: window, Bound: Duality.Bound(window.Program, window.OfRows(prices))))
            .OrderBy(own => start is null ? 0 : own.Bound - own.Window.Program.CostOf(own.Window.OfColumns(start))).ToArray();
        var size = whole.Master.Problem.SizeOf(relaxed);
        var slack = precision.Slack * size / Math.Max(windows.Length, 3);
        var isLoose = start is not null && staged.Program.CostOf(start) - relaxed.Objective > LooseShare * size;
        var isPlain = start is not null && (windows.Length > 1 || (limits.IsFirstTry && !whole.Master.Problem.IsTangled));

        // Among tangled units, the cuts at the root close most of the gap.
        var endsAtRoot = start is not null && !isPlain && limits.IsFirstTry;

        // Where rounding gave nothing, a first plan must not wait for the end of a long search.
        var takesAny = start is null && soFar.Incumbent is null && windows.Length == 1;
        var searches = new List<Task<Solution>>();
        foreach (var (window, _) in windows)
        {
            // The solver's own search is slower on a short window, but its cuts and heuristics serve where nothing else is left.
            var search = new SolveRequest(window.Program)
            {
                AbsoluteGap = slack,
                RelativeGap = takesAny ? AnyGap : 0,
                NodeLimit = endsAtRoot ? 1 : isLoose && !isPlain ? limits.Nodes / FewerNodes : limits.Nodes,
                Plain = isPlain,
                Lean = start is not null && !isLoose,
                Start = start is null ? null : window.OfColumns(start),
            };
            searches.Add(subproblems.SolveAsync(RunningTotals.Of(search, window, staged)));
            await Task.WhenAny(searches[^1], other);
        }

        await other;
        if (!soFar.IsGapReached)
        {
            soFar.Prove(whole.Master.Bound);
        }

        return await TakeAsync(whole, windows, searches, [.. start ?? relaxed.Values!]);
    }

    private async Task<Findings> TakeAsync(
        WholeGroups whole, (Window Window, double Bound)[] windows, List<Task<Solution>> searches, double[] values)
    {
        var bounds = Array.ConvertAll(windows, own => own.Bound);
        var unproven = 0.0;
        for (var index = 0; index < searches.Count && !soFar.IsGapReached; index++)
        {
            var solution = await searches[index];
            if (solution.Status == SolveStatus.Infeasible)
            {
                return Findings.None(whole.Master, whole, SolveStatus.Infeasible);
            }

            bounds[index] = Math.Max(bounds[index], solution.Bound);
            unproven += solution.Status == SolveStatus.Stopped ? solution.Objective - bounds[index] : 0;
            windows[index].Window.WriteColumns(solution.Values, values);
            soFar.ProveBySearch(bounds.Sum(), alwaysReport: index == searches.Count - 1);
        }

        return new(whole, values, bounds.Sum(), unproven);
    }
}
