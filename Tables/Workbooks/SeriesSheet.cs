using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>The sheet with a row for each period, whose columns the other sheets name where a value changes over time.</summary>
internal sealed class SeriesSheet
{
    public const string Name = "Series";
    public const string PeriodHeading = "Period";

    private readonly Table? _table;
    private readonly NameIndex<Cell> _headings;

    public SeriesSheet(Sheet? sheet)
    {
        _table = sheet is null ? null : new(sheet, sheet.Rows.FirstOrDefault(row => row.Cells.Any(IsPeriodHeading))
            ?? throw sheet.Origin.Refuse($"the heading {PeriodHeading} is missing, above the numbers of the periods"));
        var cells = _table?.Header!.Cells ?? [];
        _headings = new([.. cells.Select(cell => (cell.Text, cell)), .. cells.Select(cell => (Labels.SplitUnit(cell.Text).Name, cell))]);
    }

    public IEnumerable<Cell> Cells => _table?.Rows.SelectMany(row => row.Cells).Where(cell => !_table.Header![cell.Column].IsEmpty) ?? [];

    /// <summary>The cell for each period in the column that a cell of another sheet names.</summary>
    public Cell[] Find(Cell reference, Column field, int periods, Action<string> notice)
    {
        var heading = _headings.Find(reference.Text) switch
        {
            [var only] => only,
            [] => throw reference.Refuse($"{reference.Quoted} is neither a number nor the heading of a column on the sheet {Name}"),
            _ => throw reference.Refuse($"several columns on the sheet {Name} have the heading {reference.Quoted}"),
        };
        Headings.CheckUnit(heading, Labels.SplitUnit(heading.Text).Unit, field);
        var labels = _table!.Header!.Cells.First(IsPeriodHeading).Column;
        (Cell Label, Cell Value)[] entries =
            [.. _table.Rows.Where(row => row.HasNumber && !row.IsTotal).Select(row => (row[labels], row[heading.Column]))];
        var cells = entries.Length > 0
            ? PeriodLabels.Arrange(entries, periods, heading.Quoted)
            : throw heading.Refuse("the column has no values");
        if (entries.Select(entry => entry.Value).Except(cells).Any(cell => !cell.IsEmpty))
        {
            notice(heading.Origin.Notice($"values after period {periods} lie past the horizon and are left out", heading.Place));
        }

        return cells;
    }

    private static bool IsPeriodHeading(Cell cell) => Labels.Fold(cell.Text) == Labels.Fold(PeriodHeading);
}
