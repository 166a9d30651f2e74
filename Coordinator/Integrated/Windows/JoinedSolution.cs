using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Windows;

/// <summary>The solutions of windows, put together. It proves no bound of its own: the sectors' minima at its prices do that.</summary>
internal sealed class JoinedSolution(StagedProgram staged)
{
    private readonly double[] _duals = new double[staged.RowPeriod.Length];
    private readonly Basis _basis = new(new byte[staged.ColumnPeriod.Length], new byte[staged.RowPeriod.Length]);

    public double[] Values { get; } = new double[staged.ColumnPeriod.Length];

    public void Take(Window window, Solution solution)
    {
        window.WriteColumns(solution.Values, Values);
        window.WriteRows(solution.Duals, _duals);
        window.WriteColumns(solution.Basis?.Columns, _basis.Columns);
        window.WriteRows(solution.Basis?.Rows, _basis.Rows);
    }

    public Solution At(double cost) => new(SolveStatus.Stopped, cost, double.NegativeInfinity, Values, _duals, _basis);
}
