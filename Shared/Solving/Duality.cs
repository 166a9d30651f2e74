namespace PvcPlan.Solving;

/// <summary>Weak duality: at any duals, the rows' worth plus each column's least reduced cost is at most the optimum.</summary>
internal static class Duality
{
    /// <summary>A dual for each row. It is zero where none is given, or where it would price a limit that the row lacks.</summary>
    public static double[] Admissible(LinearProgram program, double[]? duals)
    {
        var admissible = new double[program.RowCount()];
        for (var row = 0; row < Math.Min(admissible.Length, duals?.Length ?? 0); row++)
        {
            admissible[row] = double.IsFinite(duals![row] > 0 ? program.RowLower[row] : program.RowUpper[row]) ? duals[row] : 0;
        }

        return admissible;
    }

    public static double[] ReducedCosts(LinearProgram program, double[] duals)
    {
        double[] reduced = [.. program.Cost];
        for (var row = 0; row < duals.Length; row++)
        {
            for (var entry = program.RowStart[row]; duals[row] != 0 && entry < program.RowStart[row + 1]; entry++)
            {
                reduced[program.EntryColumn[entry]] -= duals[row] * program.EntryValue[entry];
            }
        }

        return reduced;
    }

    /// <summary>The least of <c>factors·x</c> within limits on each x.</summary>
    public static double Least(ReadOnlySpan<double> factors, double[] lower, double[] upper)
    {
        var sum = 0.0;
        for (var i = 0; i < factors.Length; i++)
        {
            sum += factors[i] == 0 ? 0 : factors[i] * (factors[i] > 0 ? lower[i] : upper[i]);
        }

        return sum;
    }

    public static double Bound(LinearProgram program, double[]? duals)
    {
        var prices = Admissible(program, duals);
        return program.Constant + Least(prices, program.RowLower, program.RowUpper)
            + Least(ReducedCosts(program, prices), program.Lower, program.Upper);
    }
}
