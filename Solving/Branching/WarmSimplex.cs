using static PvcPlan.Solving.HighsLibrary;

namespace PvcPlan.Solving.Branching;

/// <summary>A linear programme that stays in HiGHS, so that after a change of limits it takes only a few steps to solve again.</summary>
internal sealed class WarmSimplex : IDisposable
{
    private const int Optimal = 7, Infeasible = 8;

    private readonly nint _highs;

    // With the present limits.
    private readonly LinearProgram _program;

    public WarmSimplex(LinearProgram program)
    {
        _program = program.Relaxed() with { Lower = [.. program.Lower], Upper = [.. program.Upper] };
        _highs = Highs.Open(_program);
    }

    public int Solves { get; private set; }

    public (double Lower, double Upper) LimitsOf(int column) => (_program.Lower[column], _program.Upper[column]);

    public void Limit(int column, double lower, double upper)
    {
        if ((lower, upper) != LimitsOf(column))
        {
            (_program.Lower[column], _program.Upper[column]) = (lower, upper);
            _ = ChangeLimits(_highs, column, lower, upper);
        }
    }

    /// <summary>The least cost, unchecked; infinite where the solver finds no solution below the cutoff.</summary>
    public double Probe(double cutoff)
    {
        Solves++;
        _ = SetOption(_highs, "objective_bound", cutoff);
        _ = Run(_highs);
        return ModelStatus(_highs) == Optimal ? Objective(_highs) : double.PositiveInfinity;
    }

    /// <summary>Its bound follows from duals or a ray, in pvcplan's own arithmetic. It is infinite where there is no solution.</summary>
    public Solution Solve()
    {
        var cost = Probe(double.PositiveInfinity);
        var duals = new double[_program.RowCount()];
        if (double.IsFinite(cost))
        {
            var values = new double[_program.ColumnCount()];
            _ = GetSolution(_highs, values, 0, 0, duals);
            return new(SolveStatus.Optimal, cost, Duality.Bound(_program, duals), values, duals, null);
        }

        var hasRay = ModelStatus(_highs) == Infeasible && GetDualRay(_highs, out var found, duals) >= 0 && found != 0;
        return hasRay && Duality.Refutes(_program, duals)
            ? Solution.None(SolveStatus.Infeasible) with { Bound = double.PositiveInfinity }
            : Solution.None(SolveStatus.Failed);
    }

    public void Dispose() => Destroy(_highs);
}
