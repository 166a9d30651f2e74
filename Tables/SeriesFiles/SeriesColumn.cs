using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.SeriesFiles;

/// <summary>One column of a table, read from the top for as far as the horizon reaches.</summary>
internal sealed class SeriesColumn
{
    private const string SheetSetting = "\"sheet\"", ColumnSetting = "\"column\"";

    private readonly Table _table;
    private readonly int _column;
    private readonly SeriesReference _reference;
    private readonly string _label;
    private readonly Action<string> _notice;

    public SeriesColumn(ImmutableArray<Sheet> sheets, SeriesReference reference, string label, Action<string> notice)
    {
        (_reference, _label, _notice) = (reference, label, notice);
        _table = reference.Column is null
            ? TableSearch.WithNumbers(sheets, SheetSetting, ColumnSetting)
            : TableSearch.WithColumns(sheets, [reference.Column], SheetSetting);
        _column = reference.Column is null ? OnlyColumn(_table) : _table.Heading(reference.Column).Column;
    }

    public (double Value, Cell Cell)[] Read(long needed)
    {
        var rows = _table.Rows.Where(row => !row.IsTotal).ToList();

        // Notes under the table are no rows of it.
        var end = rows.FindLastIndex(row => row.HasNumber || row.Cells.Any(Timestamps.IsDate)) + 1;
        rows.RemoveRange(end, rows.Count - end);
        var skipped = RowTimes.SkippedByClocks(rows, _column);
        rows.RemoveAll(skipped.Contains);

        Line[] used = [.. rows.Take((int)Math.Min(needed, rows.Count))];
        var numbers = new NumberReader(rows.Select(row => row[_column]), _reference.DecimalMark, "\"decimalMark\"");
        Array.ForEach(used, _table.CheckWidth);
        (double, Cell)[] values = [.. used.Select(row => (numbers.Read(row[_column], $"a value of {_label}"), row[_column]))];
        RowTimes.CheckOrder(used, _reference.RowHours);
        CheckLength(used, needed, rows.Count);
        foreach (var row in skipped.Where(row => row.Index < used[^1].Index))
        {
            _notice(_table.Origin.Notice("this empty hour is left out, as the clocks go forward in it", row.Place));
        }

        return values;
    }

    private static int OnlyColumn(Table table)
    {
        var columns = Line.ColumnsOf(table.Rows.Where(row => !row.IsTotal)).Where(column => column.HasNumber).ToArray();
        if (columns.Length > 1)
        {
            columns = [.. columns.Where(column => !CountsRows(column))];
        }

        return columns is [var only]
            ? only.Index
            : throw table.Origin.Refuse($"name the column to read with {ColumnSetting}; "
                + (table.Header is null ? "for that the table needs headings" : $"the headings are {table.Headings}"));
    }

    private static bool CountsRows(Line column)
    {
        var numbers = column.Cells.Where(cell => cell.IsNumber).Select(cell => NumberText.Parse(cell.Text).Certain).ToArray();
        return numbers[0] is 0 or 1 && numbers.Index().All(number => number.Item == numbers[0] + number.Index);
    }

    private void CheckLength(Line[] used, long needed, int available)
    {
        var each = _reference.RowHours is { } hours ? $"of {hours} h" : "(one for each period)";
        if (available < needed)
        {
            var last = available == 0 ? "" : $", the last in row {used[^1].Index}";
            throw _table.Origin.Refuse($"{_label} needs {needed:N0} rows {each}, but the table has {available:N0}{last}");
        }

        if (available == needed)
        {
            return;
        }

        // With one column an empty row and a missing value look alike, and spare rows would hide the shift.
        var beforeGap = used.Zip(used.Skip(1)).FirstOrDefault(pair => pair.Second.Index > pair.First.Index + 1).First;
        if (beforeGap is not null && used.All(row => row.Cells.Length == 1))
        {
            throw (beforeGap[_column] with { Row = beforeGap.Index + 1 })
                .Refuse($"a value of {_label} may be missing here; fill the row in, or delete it");
        }

        var advice = _reference.RowHours is null ? "; if a row is shorter than a period, give \"rowHours\"" : "";
        _notice(_table.Origin.Notice(
            $"{_label} takes {needed:N0} rows {each}; {available - needed:N0} more lie past the horizon and are left out{advice}"));
    }
}
