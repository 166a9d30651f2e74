using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Windows;

/// <summary>A programme whose columns and rows each belong to a period. No row has a column of a later period than its own.</summary>
internal sealed record StagedProgram(LinearProgram Program, int[] ColumnPeriod, int[] RowPeriod, int Periods)
{
    /// <summary>So many of the first rows are accounts.</summary>
    public int AccountRows { get; init; }

    public StagedProgram WithCuts(IReadOnlyList<Cut> cuts)
    {
        var end = Program.EntryValue.Length;
        var program = Program with
        {
            RowLower = [.. Program.RowLower, .. cuts.Select(cut => cut.Least)],
            RowUpper = [.. Program.RowUpper, .. cuts.Select(_ => double.PositiveInfinity)],
            RowStart = [.. Program.RowStart, .. cuts.Select(cut => end += cut.Columns.Length)],
            EntryColumn = [.. Program.EntryColumn, .. cuts.SelectMany(cut => cut.Columns)],
            EntryValue = [.. Program.EntryValue, .. cuts.SelectMany(cut => cut.Factors)],
        };
        return this with { Program = program, RowPeriod = [.. RowPeriod, .. cuts.Select(cut => cut.Period)] };
    }

    public StagedProgram WithWhole(bool[] whole) => this with { Program = Program with { Whole = whole } };

    /// <inheritdoc cref="LinearProgram.Fixing"/>
    public StagedProgram Fixing(bool[] chosen, double[] values) => this with { Program = Program.Fixing(chosen, values) };

    /// <summary>The basis of an earlier solution, with the cuts that came since taken as slack.</summary>
    public Basis? Extend(Basis? basis) => basis is null || basis.Columns.Length != Program.ColumnCount()
        ? null
        : basis with { Rows = [.. basis.Rows, .. Enumerable.Repeat(Basis.Basic, Program.RowCount() - basis.Rows.Length)] };
}
