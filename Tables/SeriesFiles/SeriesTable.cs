using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.SeriesFiles;

/// <summary>The table and the column that a reference to a file means.</summary>
internal sealed record SeriesTable(Table Table, int Column)
{
    private const string SheetSetting = "\"sheet\"", ColumnSetting = "\"column\"";

    public static SeriesTable Find(ImmutableArray<Sheet> sheets, SeriesReference reference, Measure measure)
    {
        if (reference.Column is not { } name)
        {
            if (sheets is [var sheet] && DayMatrix.Unfold(sheet) is { } matrix)
            {
                return matrix;
            }

            var only = TableSearch.WithNumbers(sheets, SheetSetting, ColumnSetting);
            return Across(only) ?? new(only, OnlyColumn(only, measure));
        }

        if (!TableSearch.HasNumbersUnder(sheets, name)
            && sheets.Select(sheet => Named(sheet, name, measure)).OfType<SeriesTable>().ToArray() is [var found])
        {
            return found;
        }

        var table = TableSearch.WithColumns(sheets, [name], SheetSetting);
        return new(table, table.Heading(name).Column);
    }

    // One row of numbers under a row of months, weeks or dates.
    private static SeriesTable? Across(Table table)
    {
        if (table.Header is not { } header || table.Sample.Where(row => row.HasNumber).ToArray() is not [var values])
        {
            return null;
        }

        var numbers = values.Cells.Where(cell => cell.IsNumber).ToArray();
        return numbers.Length > 1 && numbers.All(cell => LabelText.IsNamed(header[cell.Column]))
            ? new(Sideways.Table(table.Sheet, values.First.IsNumber ? 0 : values.First.Column), values.Index)
            : null;
    }

    // The name stands beside its values: in each row of a zone, or in the one row of a table that has its periods across.
    private static SeriesTable? Named(Sheet sheet, string name, Measure measure)
    {
        var key = Labels.Key(name);
        bool IsName(Cell cell) => cell.Value is string text && !cell.IsNumber && Labels.Key(Labels.SplitUnit(text).Name) == key;
        var cells = sheet.Rows.Where(row => row.HasNumber).SelectMany(row => row.Cells.Where(IsName).Take(1)).Take(2).ToArray();
        if (cells is [var zone, _])
        {
            var table = new Table(sheet, TableSearch.ByShape(sheet).Header, row => row[zone.Column].Text == zone.Text);
            return new(table, OnlyColumn(table, measure, $"{zone.Quoted} has several columns of numbers; keep one"));
        }

        return cells is [var heading] && sheet.Rows.Count <= Sheet.SampleRows
            ? new(Sideways.Table(sheet, heading.Column), heading.Row)
            : null;
    }

    private static int OnlyColumn(Table table, Measure measure, string? refusal = null)
    {
        Line[] rows = [.. table.Sample.Where(row => !row.IsTotal).DefaultIfEmpty(table.Sample.FirstOrDefault()).OfType<Line>()];
        int[] columns = [.. rows.SelectMany(row => row.Cells).Where(cell => cell.IsNumber).Select(cell => cell.Column).Distinct().Order()];
        bool IsLabel(int column) =>
            (TimeHeadings.GrainOf(table.HeadingAt(column)) is not null && LabelColumn.At(column, table.HeadingAt(column), rows) is not null)
            || TimeHeadings.IsStart(table.HeadingAt(column)) || TimeHeadings.IsEnd(table.HeadingAt(column))
            || BandDays.IsMonths(table.HeadingAt(column));
        bool IsOfOtherKind(int column) =>
            measure.IsKnown && rows.Select(row => row[column]).First(cell => cell.IsNumber) is { Value: string text }
            && Quantity.Parse(text)?.Unit is { } unit && !Restatement.Fits(unit, measure);

        bool IsNumberLabel(int column) => column == rows[0].First.Column && NumberLabels.HeadingFor(table, column) is not null;
        bool CountsRows(int column) => LabelSearch.CountsRows(table, column);
        foreach (var isNoValue in new Func<int, bool>[] { IsLabel, IsNumberLabel, CountsRows, IsOfOtherKind })
        {
            if (columns.Length > 1 && Array.FindAll(columns, column => !isNoValue(column)) is { Length: > 0 } left)
            {
                columns = left;
            }
        }

        // Beside values that cannot be read, the periods' own numbers are the only ones.
        var isNumbering = columns is [var lone] && table.Header?.Count > 1 && IsLabel(lone) && CountsRows(lone);
        if (columns is not [var only] || isNumbering)
        {
            throw table.Origin.Refuse(refusal ?? $"name the column to read with {ColumnSetting}; "
                + (table.Header is null ? "for that the table needs headings" : $"the headings are {table.Headings}"));
        }

        return only;
    }
}
