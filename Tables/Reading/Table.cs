namespace PvcPlan.Tables.Reading;

/// <summary>Headings and the rows of data under them.</summary>
internal sealed class Table
{
    /// <param name="sheet">Where the table stands.</param>
    /// <param name="header">Null if the data start at once.</param>
    public Table(Sheet sheet, Line? header)
    {
        (Origin, Header) = (sheet.Origin, header);
        var below = sheet.Rows.Where(row => header is null || (row.Index > header.Index && !Repeats(header, row))).ToArray();
        Units = header is not null && below.Length > 0 && IsUnits(below[0]) ? below[0] : null;
        Rows = [.. below.Where(row => row != Units)];
    }

    public Origin Origin { get; }

    public Line? Header { get; }

    /// <summary>A row of units right under the headings.</summary>
    public Line? Units { get; }

    /// <summary>Totals are among them, as only the caller knows whether "Total" may be a name.</summary>
    public ImmutableArray<Line> Rows { get; }

    public string Headings => Labels.List(Header?.Cells.Select(cell => cell.Quoted) ?? []);

    /// <summary>The headings that are this name or, if there is none, that contain it.</summary>
    public static Cell[] Matches(Line header, string name)
    {
        var key = Labels.Key(name);
        return new Func<Cell, bool>[]
            {
                cell => cell.Text == name,
                cell => !cell.IsNumber && Labels.Key(cell.Text) == key,
                cell => !cell.IsNumber && key.Length > 0 && Labels.Key(cell.Text).Contains(key, StringComparison.Ordinal),
            }
            .Select(rule => header.Cells.Where(rule).ToArray())
            .FirstOrDefault(cells => cells.Length > 0, []);
    }

    /// <summary>The heading that a name, or a unique part of one, stands for.</summary>
    public Cell Heading(string name) => Matches(Header!, name) switch
    {
        [var heading] => heading,
        var several => throw new InputException(Origin.File, Header!.Place,
            $"\"{name}\" fits {several.Length} headings: "
            + Labels.List(several.Select(cell => $"{cell.Quoted} in column {Cell.Letters(cell.Column)}"))
            + "; give a part that only one of them has"),
    };

    /// <summary>In text, a separator inside a number or a name moves the rest of its row into the wrong columns.</summary>
    public void CheckWidth(Line row)
    {
        if (Origin.Separator is { } separator && Header is not null && row.Positions[^1] > Header.Positions[^1])
        {
            throw row.Cells[^1].Refuse($"{row.Cells[^1].Quoted} stands beyond the last heading; "
                + $"put a value that contains \"{separator}\" in quotation marks, or give this column a heading");
        }
    }

    private static bool Repeats(Line header, Line row) =>
        row.Cells.Select(cell => cell.Value).SequenceEqual(header.Cells.Select(cell => cell.Value));

    private static bool IsUnits(Line row) =>
        row.Cells.Any(cell => Labels.IsUnit(cell.Text))
        && !row.Cells.Any(cell => cell.IsNumber || cell.Value is not string || Timestamps.IsDate(cell))
        && row.Cells.Skip(1).All(cell => Labels.IsUnit(cell.Text) || cell.Text == "-");
}
