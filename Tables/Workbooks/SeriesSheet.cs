using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Workbooks;

/// <summary>The sheet with a row for each period, whose columns the other sheets name where a value changes over time.</summary>
internal sealed class SeriesSheet
{
    public const string Name = "Series";
    public const string PeriodHeading = "Period", DateHeading = "Date";

    private readonly SeriesQueue _queue;
    private readonly Table? _table;
    private readonly SeriesHeadings _headings;
    private readonly int[] _named;
    private readonly int[] _others;

    /// <param name="sheet">Null if the workbook has none.</param>
    /// <param name="names">The headings that the other sheets name.</param>
    /// <param name="queue">Receives the series.</param>
    public SeriesSheet(Sheet? sheet, string[] names, SeriesQueue queue)
    {
        _queue = queue;
        _table = sheet is null ? null : SeriesHeadings.TableOf(sheet, names);
        _headings = new(_table?.Header);
        _named = [.. names.SelectMany(_headings.Find).Select(heading => _table!.Header!.PositionOf(heading))];
        _others = _table?.ColumnsBut(_named) ?? [];
    }

    public IEnumerable<Cell> Cells => _table?.Rows.SelectMany(row => _named.Select(column => row[column])) ?? [];

    /// <summary>Null if the sheet's labels do not say when the plant begins.</summary>
    public FirstPeriod? Start => _named.Length == 0 ? null : Periods.Start;

    private RowSource Source =>
        new(_table!, _others, row => _named.Any(column => row[column] is { IsNumber: true } or { Value: CellFault }))
        {
            LabelColumn = Sideways.LabelsOf(_table!, _others),
        };

    private PeriodRows Periods => field ??= new(Source, _queue.Document.Horizon);

    private Terms Terms => _queue.Document.Terms;

    private TableNotes Notes => field ??= new(_table!, hasOneField: false, _queue.Notices);

    /// <summary>Whether a sheet of another name has one of the headings, with numbers under it.</summary>
    public static bool Fits(Sheet sheet, string[] names) =>
        SeriesHeadings.TableOf(sheet, names) is { Header: { } header } table
        && names.SelectMany(new SeriesHeadings(header).Find)
            .Any(heading => table.Sample.Any(row => row[header.PositionOf(heading)].IsNumber));

    public bool Has(Cell reference) => _headings.Find(reference.Text).Length > 0;

    /// <summary>The heading that a cell of another sheet names.</summary>
    public Cell Heading(Cell reference) => _headings.Find(reference.Text) switch
    {
        [var only] => only,
        [] => throw reference.Refuse(
            $"{reference.Quoted} is neither a number nor the heading of a column on the sheet {Terms.Sheet(Name)}"
            + $", nor a series on the sheets {Terms.Sheet(NamedSeries.BandsSheet)} or {Terms.Sheet(NamedSeries.DatesSheet)}"
            + Spelling.Hint(reference.Text, _table?.Header?.Cells.Select(cell => Labels.SplitUnit(cell.Text).Name) ?? [])),
        _ => throw reference.Refuse($"several columns on the sheet {Terms.Sheet(Name)} have the heading {reference.Quoted}"),
    };

    /// <param name="owner">The field's object.</param>
    /// <param name="key">The field.</param>
    /// <param name="heading">The column.</param>
    /// <param name="unit">That of the field's own heading, which holds if the column states none.</param>
    /// <param name="numbers">Settles the decimal mark.</param>
    public void Fill(JsonObject owner, string key, Cell heading, CellUnit unit, NumberReader numbers)
    {
        var table = _table!;
        var column = table.Header!.PositionOf(heading);
        var addsUp = unit.Measure.IsAmount;
        if (table.Sample.Length == 0)
        {
            throw heading.Refuse("the column has no values");
        }

        RowShares Place() => Periods.Place(_queue.Document.Horizon, heading.Quoted, addsUp, _queue.Notices);
        var shares = Place();
        var stated = ColumnUnit.Over(table, column, heading.Text.EndsWith(']') ? Certainty.Sure : Certainty.IfUnit);
        var beside = ColumnUnit.Beside(table, ColumnUnit.ColumnsOfUnits(table, _others), column, hasOneField: false);
        var units = new ColumnUnit(table, Notes, unit, stated, beside);
        var what = $"a value of {heading.Quoted}";
        Func<int, (double, Cell)> ReaderOf(RowShares rows) => index =>
        {
            var row = table.Sheet.Rows[rows.Rows[index]];
            return (units.In(row).Read(row[column], numbers, what, rows.HoursOf(index)), row[column]);
        };
        _queue.Set(owner, key, shares, addsUp, ReaderOf(shares));
        _queue.NoteDates(owner, key, shares, table.Origin, ReaderOf);
        if (SeriesQueue.IsHours(owner))
        {
            Place();
        }

        if (shares.Spare.Any(row => !table.Sheet.Rows[row][column].IsEmpty))
        {
            _queue.Notices.Add(heading.Warning($"values after period {_queue.Document.Periods} lie past the horizon and are left out"));
        }
    }

    public void WarnOfUnusedColumns()
    {
        if (_table is null || _others.Length == 0)
        {
            return;
        }

        var labels = LabelSearch.Columns(Source, _queue.Document.Horizon).Select(label => label.Position);
        foreach (var column in _others.Except(labels).Except(ColumnUnit.ColumnsOfUnits(_table, _others)))
        {
            var heading = _table.Header?[column] ?? _table.Sample[0][column];
            var isLabel = TimeHeadings.GrainOf(heading.Text) is not (null or Grain.Hour)
                || Labels.Key(heading.Text) is "from" or "to" or "von" or "bis";
            var hasData = !heading.IsEmpty || _table.Sample.Any(row => row[column].IsNumber);
            if (hasData && !isLabel && !Labels.IsNote(heading.Text) && !Totals.IsSum(heading.Text))
            {
                _queue.Notices.Add(heading.Warning(heading.IsEmpty
                    ? "this column has numbers but no heading, so they are not used"
                    : $"no field names {heading.Quoted}, so its values are not used; "
                        + "write that heading in the cell of the field that they are for"));
            }
        }
    }
}
