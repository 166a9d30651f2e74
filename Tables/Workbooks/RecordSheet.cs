using PvcPlan.PlantFiles;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Workbooks;

/// <summary>A sheet of a plant workbook, with its headings matched to fields.</summary>
internal sealed class RecordSheet
{
    private readonly Line _header;
    private readonly Terms _terms;
    private readonly Notices _notices;

    /// <exception cref="InputException">A heading is unknown or repeated, or a value has none.</exception>
    public RecordSheet(Sheet sheet, SheetLayout layout, Terms terms, Notices notices)
    {
        Layout = layout;
        _terms = terms;
        _notices = notices;
        var headings = new Headings(layout);
        var turned = layout.List is null ? Turn(sheet, headings) : sheet;
        _header = turned.Top.Where(line => line.Cells.Any(cell => headings.Find(cell) is not null))
            .MaxBy(line => line.Cells.Count(cell => !cell.IsCovered && headings.Find(cell) is not null))
            ?? throw sheet.Origin.Refuse(
                $"there are no headings such as {layout.ColumnsIn(terms).First().Label}; pvcplan init writes a workbook to start from");
        var table = new Table(turned, _header);
        Columns = [.. _header.Cells.Select(cell => (Column: headings.Find(cell)!, Heading: cell)).Where(pair => pair.Column is not null)];
        var units = layout.List is null ? turned.Rows.FirstOrDefault(HoldsUnits) ?? table.Units : table.Units;
        Units = new(table, headings, Columns, units, notices);
        Records = layout.List is null
            ? ValueColumns(turned.Rows.Where(line => line != units))
            : RecordRows.Of(table, row => Under(Field.EntryName, row), notices);
        CheckHeadings(headings);
    }

    public SheetLayout Layout { get; }

    public Origin Origin => _header.Origin;

    public ImmutableArray<(Column Column, Cell Heading)> Columns { get; }

    /// <summary>Rows in a list's sheet, otherwise columns.</summary>
    public ImmutableArray<Line> Records { get; }

    public RecordUnits Units { get; }

    public Cell Under(Cell heading, Line record) => record[_header.PositionOf(heading)];

    /// <summary>Null if the sheet has no such heading.</summary>
    public Cell? Under(string heading, Line record) =>
        _header.Cells.FirstOrDefault(cell => Is(cell, heading)) is { } found ? Under(found, record) : null;

    /// <inheritdoc cref="Under(string, Line)"/>
    public Cell? Under(Field field, Line record) =>
        _header.Cells.FirstOrDefault(cell => FieldWords.IsHeading(cell.Text, field)) is { } found ? Under(found, record) : null;

    private static bool Is(Cell cell, string heading) => Terms.Is(cell.Text, heading);

    private static bool IsCorner(Cell cell) => Is(cell, SheetLayout.FieldHeading);

    // The sheet's columns become its rows, without its titles, footnotes and totals.
    private static Sheet Turn(Sheet sheet, Headings headings)
    {
        bool HasField(Line row) => row.Cells.Any(cell => headings.Find(cell) is not null);
        var corner = sheet.Top.FirstOrDefault(row => row.Cells.Any(IsCorner));
        var titles = sheet.Rows.TakeWhile(row => corner is null ? !HasField(row) : row.Index < corner.Index).ToArray();
        var rows = sheet.Rows.Skip(titles.Length)
            .ToLookup(row => HasField(row) || row.Index == corner?.Index || !(row.IsTotal || RecordRows.IsRemark(row)));
        return sheet with { Rows = Line.ColumnsOf(rows[true]), Comments = [.. titles.Concat(rows[false]).SelectMany(row => row.Cells)] };
    }

    private bool HoldsUnits(Line column) => Under(SheetLayout.FieldHeading, column) is { } title && Labels.IsUnitHeading(title.Text);

    private ImmutableArray<Line> ValueColumns(IEnumerable<Line> columns)
    {
        var records = ImmutableArray.CreateBuilder<Line>();
        foreach (var column in columns.Where(column => column != _header))
        {
            var title = Under(SheetLayout.FieldHeading, column);
            var isRemark = title is not null && (Labels.IsNote(title.Text) || Totals.IsSum(title.Text));
            if (title is null || (Layout == SheetLayout.Plant ? Is(title, SheetLayout.ValueHeading) : !isRemark))
            {
                records.Add(column);
            }
            else if (!isRemark && column.HasNumber)
            {
                _notices.Add(title.Warning(
                    $"only the column {_terms.Word(SheetLayout.ValueHeading)} is read, so the numbers in this one are not used"));
            }
        }

        return records.ToImmutable();
    }

    private void CheckHeadings(Headings headings)
    {
        var problems = new ProblemList();
        var known = Columns.Select(column => _header.PositionOf(column.Heading)).Concat(Units.Positions).ToHashSet();
        var unmatched = Records.SelectMany(record => record.Positions.Where(position => !known.Contains(position))
            .Select(position => (Value: record[position], Heading: _header[position])));
        foreach (var (value, heading) in unmatched.Where(pair => !pair.Value.IsCovered).DistinctBy(pair => pair.Heading))
        {
            if (Totals.IsSum(heading.Text))
            {
                _notices.Add(heading.Warning($"{heading.Quoted} is no field, and is left out as a total"));
            }
            else if (!Labels.IsNote(heading.Text) && TimeHeadings.GrainOf(heading.Text) != Grain.Serial
                && !Is(heading, Layout.List is null ? SheetLayout.FieldHeading : SheetLayout.SectorHeading))
            {
                problems.Add(heading.IsEmpty
                    ? value.Refuse($"{value.Quoted} has no heading; remarks go under the heading {_terms.Word(SheetLayout.NotesHeading)}")
                    : headings.Unknown(heading, _terms));
            }
        }

        problems.ThrowIfAny();
    }
}
