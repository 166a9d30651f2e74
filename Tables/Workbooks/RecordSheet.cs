using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>A sheet of a plant workbook, with its headings matched to fields.</summary>
internal sealed class RecordSheet
{
    private readonly Line _header;

    /// <exception cref="InputException">A heading is unknown, repeated or in another unit, or a value has none.</exception>
    public RecordSheet(Sheet sheet, SheetLayout layout)
    {
        Layout = layout;
        var headings = new Headings(layout);
        var lines = layout.List is null ? Line.ColumnsOf(WithoutTitleAndTotals(sheet, headings)) : sheet.Rows;
        _header = lines.Take(Sheet.HeadingSearchRows).Where(line => line.Cells.Any(cell => headings.Find(cell) is not null))
            .MaxBy(line => line.Cells.Count(cell => headings.Find(cell) is not null))
            ?? throw sheet.Origin.Refuse(
                $"there are no headings such as {layout.Columns[0].Label}; pvcplan init writes a workbook to start from");
        var table = new Table(sheet with { Rows = lines }, _header);
        Records = layout.List is null ? ValueColumns(lines) : [.. table.Rows.Where(row => !IsTotal(row))];
        Columns = [.. _header.Cells.Select(cell => (Column: headings.Find(cell)!, Heading: cell)).Where(pair => pair.Column is not null)];
        CheckHeadings(headings, layout.List is null ? null : table.Units);
    }

    public SheetLayout Layout { get; }

    public ImmutableArray<(Column Column, Cell Heading)> Columns { get; }

    /// <summary>Rows in a list's sheet, otherwise columns.</summary>
    public ImmutableArray<Line> Records { get; }

    public Cell Under(Cell heading, Line record) => record[_header.PositionOf(heading)];

    /// <summary>Null if the sheet has no such heading.</summary>
    public Cell? Under(string heading, Line record) =>
        _header.Cells.FirstOrDefault(cell => Is(cell, heading)) is { } found ? Under(found, record) : null;

    private static bool Is(Cell cell, string heading) => Labels.Key(cell.Text) == Labels.Key(heading);

    private static bool IsCorner(Cell cell) => Is(cell, SheetLayout.FieldHeading);

    private static IEnumerable<Line> WithoutTitleAndTotals(Sheet sheet, Headings headings)
    {
        bool HasField(Line row) => row.Cells.Any(cell => headings.Find(cell) is not null);
        var corner = sheet.Rows.FirstOrDefault(row => row.Cells.Any(IsCorner));
        return sheet.Rows.SkipWhile(row => corner is null ? !HasField(row) : row != corner).Where(row => HasField(row) || !row.IsTotal);
    }

    // A row with a name of its own is a record, whatever its sector or its remark says.
    private bool IsTotal(Line row) =>
        Labels.IsTotal(row.Cells[0].Text) && (Under("Name", row) is not { IsEmpty: false } name || Labels.IsTotal(name.Text));

    private ImmutableArray<Line> ValueColumns(ImmutableArray<Line> columns) =>
    [
        .. columns.Where(column => column != _header)
            .Where(column => Under(SheetLayout.FieldHeading, column) is not { } title
                || (Layout == SheetLayout.Plant ? Is(title, SheetLayout.ValueHeading) : !Labels.IsNote(title.Text))),
    ];

    private void CheckHeadings(Headings headings, Line? units)
    {
        var problems = new ProblemList();
        foreach (var (column, heading) in Columns)
        {
            var unit = Labels.SplitUnit(heading.Text).Unit ?? units?[heading.Column].Text.Trim('-');
            problems.Try(() => Headings.CheckUnit(heading, unit, column));
        }

        var unmatched = Records.SelectMany(record => record.Cells.Select(cell => (Value: cell, Heading: _header[record.PositionOf(cell)])))
            .DistinctBy(pair => pair.Heading).Where(pair => headings.Find(pair.Heading) is null);
        foreach (var (value, heading) in unmatched)
        {
            if (!Labels.IsNote(heading.Text) && !Is(heading, Layout.List is null ? SheetLayout.FieldHeading : SheetLayout.SectorHeading))
            {
                problems.Add(heading.IsEmpty
                    ? value.Refuse($"{value.Quoted} has no heading; remarks go under the heading Notes")
                    : headings.Unknown(heading));
            }
        }

        problems.ThrowIfAny();
    }
}
