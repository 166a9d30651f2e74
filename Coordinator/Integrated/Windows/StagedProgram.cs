using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Windows;

/// <summary>A programme whose columns and rows each belong to a period. No row has a column of a later period than its own.</summary>
internal sealed record StagedProgram(LinearProgram Program, int[] ColumnPeriod, int[] RowPeriod, int Periods)
{
    /// <summary>So many of the first rows are accounts.</summary>
    public int AccountRows { get; init; }

    /// <summary>So many of the first rows are accounts or <see cref="Offer.Ties"/>. No window does well without their prices.</summary>
    public int PricedRows { get; init; }

    /// <summary>The <see cref="Offer.ClosingCosts"/> that are not 0, by column.</summary>
    public IReadOnlyDictionary<int, double> ClosingCosts { get; init; } = ImmutableDictionary<int, double>.Empty;

    /// <summary>For each column.</summary>
    public bool[] IsBatchCount { get; init; } = new bool[ColumnPeriod.Length];

    public StagedProgram WithCuts(IReadOnlyList<Cut> cuts) =>
        this with { Program = Program.WithCuts(cuts), RowPeriod = [.. RowPeriod, .. cuts.Select(cut => cut.Period)] };

    public StagedProgram WithWhole(bool[] whole) => this with { Program = Program with { Whole = whole } };

    /// <inheritdoc cref="LinearProgram.Fixing"/>
    public StagedProgram Fixing(bool[] chosen, double[] values) => this with { Program = Program.Fixing(chosen, values) };

    /// <summary>The basis of an earlier solution, with the cuts that came since taken as slack.</summary>
    public Basis? Extend(Basis? basis) =>
        basis is null || basis.Columns.Length != Program.ColumnCount() || basis.Rows.Length > RowPeriod.Length
            ? null
            : basis with { Rows = [.. basis.Rows, .. Enumerable.Repeat(Basis.Basic, Program.RowCount() - basis.Rows.Length)] };
}
