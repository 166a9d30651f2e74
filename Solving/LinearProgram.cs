namespace PvcPlan.Solving;

/// <summary>
/// Minimise <c>Constant + Cost·x</c> within the columns' and rows' limits. Row <c>r</c> has the entries
/// from <c>RowStart[r]</c> up to <c>RowStart[r + 1]</c>, with no column twice.
/// </summary>
internal sealed record LinearProgram(
    double Constant,
    double[] Cost,
    double[] Lower,
    double[] Upper,
    bool[] Whole,
    double[] RowLower,
    double[] RowUpper,
    int[] RowStart,
    int[] EntryColumn,
    double[] EntryValue)
{
    public int ColumnCount() => Cost.Length;

    public int RowCount() => RowLower.Length;

    public bool HasWholeColumns() => Whole.AsSpan().Contains(true);

    /// <summary>The programme in which every column may be a fraction.</summary>
    public LinearProgram Relaxed() => this with { Whole = new bool[ColumnCount()] };

    /// <summary>The programme with the chosen columns fixed at the whole numbers nearest to these values.</summary>
    public LinearProgram Fixing(bool[] chosen, double[] values)
    {
        var (lower, upper) = (Lower.ToArray(), Upper.ToArray());
        for (var column = 0; column < chosen.Length; column++)
        {
            if (chosen[column])
            {
                lower[column] = upper[column] = Math.Round(values[column]);
            }
        }

        return this with { Lower = lower, Upper = upper };
    }

    /// <summary>How far these values put a row outside its limits.</summary>
    public double Breach(int row, double[] values)
    {
        var sum = 0.0;
        for (var entry = RowStart[row]; entry < RowStart[row + 1]; entry++)
        {
            sum += EntryValue[entry] * values[EntryColumn[entry]];
        }

        return Math.Max(0, Math.Max(RowLower[row] - sum, sum - RowUpper[row]));
    }

    public LinearProgram WithoutCosts() => this with { Constant = 0, Cost = new double[ColumnCount()] };

    public double CostOf(double[] values) => Constant + Cost.Zip(values, (cost, value) => cost * value).Sum();
}
