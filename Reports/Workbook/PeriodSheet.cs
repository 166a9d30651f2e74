using System.Globalization;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Workbook;

/// <summary>Builds a sheet with the periods across: two labels, the unit, the total, and a cell for each period.</summary>
internal sealed class PeriodSheet(string name, string title, string firstHeading, string secondHeading, PeriodTimes times)
{
    private const int ExcelColumns = 16_384;
    private const int HeadingRows = 3;
    private const int LabelColumns = 4;
    private const double LeastLabelWidth = 8, MostLabelWidth = 40, LeastFigureWidth = 12, TimeWidth = 17;

    /// <summary>A row whose figures are all below this shows their decimals.</summary>
    private const double SmallFigure = 100;

    private readonly List<Row> _rows = [];
    private double _largest, _largestTotal;

    private bool HasTimesOfDay => times.IsDated && Enumerable.Range(0, times.Count).Any(t => times.LocalStart(t).TickOfDay != 0);

    /// <summary>Adds amounts, which have a total.</summary>
    public void AddAmounts(string first, string second, string unit, IReadOnlyList<double> values, Look look = Look.Whole)
    {
        var (total, largest) = (values.Sum(), MakeRoomFor(t => values[t]));
        _largestTotal = Math.Max(_largestTotal, Math.Abs(total));
        var shown = largest is > 0 and < SmallFigure ? WithDecimals(look) : look;
        var totalLook = shown is Look.Decimal or Look.StrongDecimal or Look.Alert ? Look.StrongDecimal : Look.StrongWhole;
        _rows.Add(new(first, second, unit, SheetCell.Of(total, totalLook), t => SheetCell.Of(values[t], shown)));
    }

    /// <summary>Adds levels, rates or prices, which have none.</summary>
    public void AddLevels(string first, string second, string unit, Func<int, double> valueIn, Look look)
    {
        MakeRoomFor(valueIn);
        AddCells(first, second, unit, t => SheetCell.Of(valueIn(t), look));
    }

    public void AddCells(string first, string second, string unit, Func<int, SheetCell> cellIn) =>
        _rows.Add(new(first, second, unit, SheetCell.Empty, cellIn));

    /// <summary>None if there are no rows, and several if one would pass Excel's limits.</summary>
    public IEnumerable<Sheet> Sheets()
    {
        double[] widths =
        [
            Width(firstHeading, row => row.First), Width(secondHeading, row => row.Second), Width("", row => row.Unit),
            Width(_largestTotal),
        ];
        foreach (var rows in _rows.Chunk(Sheet.MostRows - HeadingRows))
        {
            for (var from = 0; from < times.Count; from += ExcelColumns - LabelColumns)
            {
                var count = Math.Min(times.Count - from, ExcelColumns - LabelColumns);
                yield return new(name, widths, Cells(rows, from, count))
                {
                    OtherWidth = Math.Max(Width(_largest), HasTimesOfDay ? TimeWidth : 0),
                    FrozenRows = HeadingRows,
                    FrozenColumns = LabelColumns,
                };
            }
        }
    }

    private static Look WithDecimals(Look look) => look switch
    {
        Look.Whole => Look.Decimal,
        Look.StrongWhole => Look.StrongDecimal,
        _ => look,
    };

    // Excel shows #### for a number that is wider than its column.
    private static double Width(double largest) =>
        Math.Max(LeastFigureWidth, largest.ToString("N2", CultureInfo.InvariantCulture).Length + 2);

    private double MakeRoomFor(Func<int, double> valueIn)
    {
        var largest = 0.0;
        for (var period = 0; period < times.Count; period++)
        {
            largest = Math.Max(largest, Math.Abs(valueIn(period)));
        }

        _largest = Math.Max(_largest, largest);
        return largest;
    }

    private double Width(string heading, Func<Row, string> label) =>
        Math.Clamp(_rows.Select(label).Append(heading).Max(CellText.Width) + 2, LeastLabelWidth, MostLabelWidth);

    private IEnumerable<SheetCell[]> Cells(Row[] rows, int from, int count)
    {
        var look = HasTimesOfDay ? Look.TimeHeading : Look.DateHeading;
        var dates = Enumerable.Range(from, times.IsDated ? count : 0)
            .Select(t => SheetCell.Of(times.LocalStart(t).ToDateTimeUnspecified().ToOADate(), look));
        var gap = Enumerable.Repeat(SheetCell.Empty, times.IsDated ? LabelColumns - 1 : 0);
        yield return [SheetCell.Of(title, Look.Title), .. gap, .. dates];
        var total = SheetCell.Of(Say($"Total"), Look.FigureHeading);
        yield return Line(new(firstHeading, secondHeading, Say($"Unit", "of measure"), total, Period), Look.Heading);
        var length = SheetCell.Of(times.Length, Look.Text);
        yield return Line(new(Say($"Length", "of a period"), "", "h", length, t => SheetCell.Of(times.Hours[t], Look.Text)), Look.Text);
        foreach (var row in rows)
        {
            yield return Line(row, Look.Text);
        }

        static SheetCell Period(int t) => SheetCell.Of(t + 1, Look.PeriodHeading);

        SheetCell[] Line(Row row, Look labels)
        {
            var cells = new SheetCell[LabelColumns + count];
            cells[0] = SheetCell.Of(row.First, labels);
            cells[1] = SheetCell.Of(row.Second, labels);
            cells[2] = SheetCell.Of(row.Unit, labels);
            cells[3] = row.Total;
            for (var column = 0; column < count; column++)
            {
                cells[LabelColumns + column] = row.CellIn(from + column);
            }

            return cells;
        }
    }

    private sealed record Row(string First, string Second, string Unit, SheetCell Total, Func<int, SheetCell> CellIn);
}
