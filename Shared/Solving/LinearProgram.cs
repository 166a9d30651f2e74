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

    public double CostOf(double[] values) => Constant + Cost.Zip(values, (cost, value) => cost * value).Sum();
}
