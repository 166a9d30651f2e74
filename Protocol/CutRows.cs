using PvcPlan.Solving;

namespace PvcPlan.Protocol;

internal static class CutRows
{
    /// <summary>The programme with these cuts as its last rows.</summary>
    public static LinearProgram WithCuts(this LinearProgram program, IReadOnlyList<Cut> cuts)
    {
        var end = program.EntryValue.Length;
        return program with
        {
            RowLower = [.. program.RowLower, .. cuts.Select(cut => cut.Least)],
            RowUpper = [.. program.RowUpper, .. cuts.Select(_ => double.PositiveInfinity)],
            RowStart = [.. program.RowStart, .. cuts.Select(cut => end += cut.Columns.Length)],
            EntryColumn = [.. program.EntryColumn, .. cuts.SelectMany(cut => cut.Columns)],
            EntryValue = [.. program.EntryValue, .. cuts.SelectMany(cut => cut.Factors)],
        };
    }
}
