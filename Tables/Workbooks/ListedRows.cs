using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>A sheet with fixed headings and a row for each entry, such as the outages.</summary>
internal sealed class ListedRows
{
    private readonly Dictionary<string, Cell> _headings = [];

    private ListedRows(Sheet sheet, Line header, IReadOnlyList<string> known)
    {
        Table = new(sheet, header);
        var isChinese = header.Cells.Any(cell => known.Any(heading => NameIn(cell) == Terms.Chinese.Word(heading)));
        Terms = isChinese ? Terms.Chinese : Terms.English;
        foreach (var cell in header.Cells.Where(cell => !cell.IsCovered))
        {
            var name = known.FirstOrDefault(heading => Is(cell, heading));
            if (name is null ? !Labels.IsNote(cell.Text) : !_headings.TryAdd(name, cell))
            {
                throw cell.Refuse(name is null
                    ? $"unknown heading {cell.Quoted}; the headings are {string.Join(", ", known.Select(Terms.Word))}, "
                        + $"and remarks go under {Terms.Word(SheetLayout.NotesHeading)}"
                    : $"there are two columns {Terms.Word(name)}; remove one");
            }
        }
    }

    public Table Table { get; }

    /// <summary>The language of its headings.</summary>
    public Terms Terms { get; }

    public Origin Origin => Table.Origin;

    public IEnumerable<Line> Rows =>
        Table.Rows.Where(row => !RecordRows.IsRemark(row) && _headings.Values.Any(heading => !row[heading.Column].IsEmpty));

    public static bool Fits(Sheet sheet, params string[] required) => HeaderOf(sheet, required) is not null;

    /// <param name="sheet">One that fits.</param>
    /// <param name="known">The headings that it may have.</param>
    /// <param name="required">Those that it must have.</param>
    public static ListedRows Of(Sheet sheet, IReadOnlyList<string> known, params string[] required) =>
        new(sheet, HeaderOf(sheet, required)!, known);

    public void CheckWidth(Line row) => Table.CheckWidth(row);

    /// <summary>The rows of each name under a heading, with the cell that first has it. A name holds for empty cells under it.</summary>
    public IEnumerable<(Cell Name, Line[] Rows)> GroupedBy(string heading)
    {
        List<(Cell Name, Line Row)> rows = [];
        foreach (var row in Rows)
        {
            var name = Under(heading, row);
            if (name.IsEmpty && rows.Count == 0)
            {
                throw name.Refuse($"this row needs a name under {Terms.Word(heading)}");
            }

            rows.Add((name.IsEmpty ? rows[^1].Name : name, row));
        }

        return rows.GroupBy(row => Labels.Fold(row.Name.Text)).Select(own => (own.First().Name, own.Select(row => row.Row).ToArray()));
    }

    public Cell? Heading(string name) => _headings.GetValueOrDefault(name);

    /// <summary>An empty cell if the sheet has no such column.</summary>
    public Cell Under(string heading, Line row) => Heading(heading) is { } cell ? row[cell.Column] : row.First with { Value = null };

    private static bool Is(Cell cell, string heading) => Terms.Is(NameIn(cell), heading);

    private static string NameIn(Cell cell) => Labels.SplitWideUnit(cell.Text)?.Name ?? Labels.SplitUnit(cell.Text).Name;

    private static Line? HeaderOf(Sheet sheet, string[] required) =>
        sheet.Top.FirstOrDefault(row => required.All(heading => row.Cells.Any(cell => Is(cell, heading))));
}
