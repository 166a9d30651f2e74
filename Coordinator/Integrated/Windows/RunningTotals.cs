using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Windows;

/// <summary>
/// Has a search make the batches so far whole, instead of each period's. That allows the same solutions. But a branch on one period
/// only moves the fraction to the next, while a branch on the total moves a stock.
/// </summary>
internal static class RunningTotals
{
    /// <summary>The search of a window, with a column for each total after the window's own.</summary>
    public static SolveRequest Of(SolveRequest search, Window window, StagedProgram staged)
    {
        var program = search.Program;
        bool IsSummed(int column) => column < window.Owned && program.Whole[column] && staged.IsBatchCount[window.Columns[column]];
        bool[] stillWhole = [.. program.Whole.Select((whole, column) => whole && !IsSummed(column))];
        var builder = ProgramBuilder.From(program with { Whole = stillWhole });
        var start = search.Start?.ToList();

        // By the place of its last count in the whole programme, where the counts of a series follow each other by period.
        var totals = new Dictionary<int, (int Column, double Most)>();
        foreach (var count in Enumerable.Range(0, window.Owned).Where(IsSummed))
        {
            var place = window.Columns[count];
            var continues = totals.TryGetValue(place - 1, out var before) && staged.ColumnPeriod[place - 1] < staged.ColumnPeriod[place];
            var most = program.Upper[count] + (continues ? before.Most : 0);
            var total = builder.AddColumn(0, 0, most, whole: true);
            builder.AddRow(0, 0, (total, -1), (count, 1), (before.Column, continues ? 1 : 0));
            start?.Add(start[count] + (continues ? start[before.Column] : 0));
            totals[place] = (total, most);
        }

        return search with { Program = builder.Build(), Start = start?.ToArray() };
    }
}
