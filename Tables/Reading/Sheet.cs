namespace PvcPlan.Tables.Reading;

/// <summary>A sheet of a workbook, or a whole text file, without its empty rows.</summary>
internal sealed record Sheet(Origin Origin, ImmutableArray<Line> Rows, bool IsHidden = false)
{
    /// <summary>Headings are looked for in this many rows from the top.</summary>
    public const int HeadingSearchRows = 100;

    public bool IsNamed(string name) => Origin.Sheet is not null && Labels.Key(Origin.Sheet) == Labels.Key(name);

    /// <param name="origin">The file and sheet.</param>
    /// <param name="rows">Each row's number, and its values from column A on.</param>
    public static Sheet Of(Origin origin, IEnumerable<(int Number, IReadOnlyList<object?> Values)> rows) => new(origin,
    [
        .. rows.Select(row => Filled(origin, row.Number, row.Values)).Where(cells => cells.Count > 0).Select(cells => new Line(cells)),
    ]);

    private static List<Cell> Filled(Origin origin, int row, IReadOnlyList<object?> values)
    {
        List<Cell> cells = [];
        for (var column = 0; column < values.Count; column++)
        {
            var value = values[column] is string text ? Labels.Trim(text) : values[column];
            if (value is not (null or ""))
            {
                cells.Add(new(origin, row, column + 1, value));
            }
        }

        return cells;
    }
}
