using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Plans;

/// <summary>
/// Relax-and-fix: a moving window makes the states of its first periods whole, and leaves all else fractions. It hands on the stocks of
/// the solution with fractions, since at their prices alone it would as soon hand on none.
/// </summary>
internal static class Dive
{
    private const int Nodes = 100;

    /// <summary>Values with whole states, or null if the dive comes to a dead end.</summary>
    public static async Task<double[]?> RunAsync(
        Subproblems subproblems, MasterProblem problem, Solution relaxed, MovingWindow moving, Precision precision)
    {
        var states = problem.StateColumns;
        var staged = problem.Staged;
        var size = problem.SizeOf(relaxed);
        var solution = await moving.SolveAsync(staged, relaxed.Duals![..staged.PricedRows], relaxed.Values, (window, end) =>
        {
            bool IsWhole(int column, int own) => own < window.Owned && states[column] && staged.ColumnPeriod[column] < end;
            return subproblems.SolveAsync(new(window.Program with { Whole = [.. window.Columns.Select(IsWhole)] })
            {
                AbsoluteGap = precision.Slack * size * moving.Step / staged.Periods,
                NodeLimit = Nodes,
                Plain = true,
            });
        });
        return solution?.Values;
    }
}
