using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Windows;

/// <summary>Fix-and-optimise: windows side by side each search for better whole values, while all outside them keeps its value.</summary>
/// <param name="subproblems">Who solves.</param>
/// <param name="nodes">The most nodes in a window's tree.</param>
/// <param name="slack">The money by which all windows together may miss their optima.</param>
internal sealed class PinnedSearch(Subproblems subproblems, int nodes, double slack)
{
    /// <summary>Values that cost no more than these.</summary>
    public async Task<double[]> ImproveAsync(StagedProgram staged, double[] values, int periods, bool staggered)
    {
        var cutter = new WindowCutter(staged);
        var windows = Array.ConvertAll(WindowCutter.Runs(staged.Periods, periods, staggered), run => cutter.Pinned(run, values));
        var solutions = await Task.WhenAll(windows.Select(window =>
        {
            var search = new SolveRequest(window.Program)
            {
                AbsoluteGap = slack / windows.Length,
                NodeLimit = nodes,
                Plain = true,
                Start = window.OfColumns(values),
            };
            return subproblems.SolveAsync(RunningTotals.Of(search, window, staged));
        }));

        // A minimum time can span two windows, which may each keep it and break it together.
        double[] improved = [.. values];
        foreach (var (window, solution) in windows.Zip(solutions))
        {
            window.WriteIfFits(solution.Values!, improved, staged.Program);
        }

        return improved;
    }
}
