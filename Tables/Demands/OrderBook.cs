using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Time;

namespace PvcPlan.Tables.Demands;

/// <summary>A demand table with a row for each order: its date, its grade and its tonnes. Orders add up.</summary>
internal sealed partial class OrderBook : IDemandSource
{
    public static readonly ImmutableArray<string> Headings = ["Date", "Grade", "Tonnes"];

    private readonly SeriesQueue _queue;
    private readonly DemandSheet _demand;
    private readonly Table _table;
    private readonly Cell _date, _grade, _amount;

    private OrderBook(SeriesQueue queue, DemandSheet demand, Table table, Cell date, Cell grade, Cell amount)
    {
        _queue = queue;
        _demand = demand;
        _table = table;
        _date = date;
        _grade = grade;
        _amount = amount;
    }

    public FirstPeriod? Start => null;

    private IEnumerable<Line> Orders => _table.Rows.Where(row => _demand.Grades.IsGrade(row[_grade.Column])
        || ((row.HasNumber || row.Count > 1) && !row.IsTotal && !Totals.IsLabel(row[_grade.Column].Text)));

    /// <summary>Null unless the sheet has columns of dates, grades and amounts, and is no forecast for regular steps.</summary>
    public static OrderBook? Find(SeriesQueue queue, DemandSheet demand)
    {
        foreach (var header in demand.Sheet.Top.TakeWhile(row => !row.Cells.Any(demand.Grades.IsGrade)).Where(row => row.Count >= Headings.Length))
        {
            var table = new Table(demand.Sheet, header);
            Cell[] headings = [.. header.Cells];
            bool Holds(Cell heading, Func<Cell, bool> fits) => table.Sample.Count(row => fits(row[heading.Column])) * 2 > table.Sample.Length;
            var grade = Array.Find(headings, DemandHeadings.IsGrade) ?? Array.Find(headings, heading => Holds(heading, demand.Grades.IsGrade));
            var dates = Array.FindAll(headings, heading => HoldsDates(table, heading));
            var amounts = Array.FindAll(headings, DemandHeadings.IsAmount) is { Length: > 0 } named ? named
                : [.. headings.Except(dates).Where(heading => heading != grade && IsUnknown(heading) && Holds(heading, cell => cell.IsNumber))];
            if (grade is not null && amounts is [var amount] && dates.Length > 0 && !headings.Any(heading => heading.IsNumber || LabelText.IsNamed(heading)))
            {
                var book = new OrderBook(queue, demand, table, DueDate(dates), grade, amount);
                return book.IsForecast() ? null : book;
            }
        }

        return null;
    }

    public void Fill()
    {
        var times = _queue.Document.RequireCalendar();
        var problems = new ProblemList();
        var (dates, numbers) = (new DateCells(Orders.Select(row => row[_date.Column])), new NumberReader(Orders.Select(row => row[_amount.Column])));
        var unit = DemandList.UnitOf(_table, _demand, _grade.Column, _amount, hasOneField: _table.Header!.Count == Headings.Length);
        var byGrade = _demand.Grades.All.ToDictionary(grade => grade, _ => new SortedDictionary<string, double>(StringComparer.Ordinal));
        foreach (var row in Orders)
        {
            problems.Try(() =>
            {
                _table.CheckWidth(row);
                var (name, cell) = (row[_grade.Column], row[_amount.Column]);
                var grade = _demand.Grades.Find(name) is [var only] ? only : throw name.Refuse(_demand.Grades.WhyUnknown(name));
                var date = dates.Read(row[_date.Column], "the order's date");
                var amount = unit.In(row).Restate(_demand.Grades.UnitIn(name)).Read(cell, numbers, $"the tonnes ordered for {date}");
                if (Objection(grade, WrittenTime.Parse(date)!, amount, times) is { } cause)
                {
                    throw (amount < 0 ? cell : row[_date.Column]).Refuse(cause);
                }

                byGrade[grade][date] = SeriesForm.Tidy(byGrade[grade].GetValueOrDefault(date) + amount);
            });
        }

        problems.ThrowIfAny();
        var (ordered, planned) = (0.0, 0.0);
        foreach (var (grade, orders) in byGrade.Where(grade => !grade.Key.Json.ContainsKey(TradeFields.Demand.Key)))
        {
            ordered += orders.Values.Sum();
            planned += Set(grade.Json, orders, times).Sum();
        }

        Tell(ordered, planned);
    }

    private static bool IsUnknown(Cell heading) => TimeHeadings.GrainOf(heading.Text) is null && !Identifier().IsMatch(Labels.Fold(heading.Text));

    // Under Week or Month, a date names a period.
    private static bool HoldsDates(Table table, Cell heading) =>
        TimeHeadings.GrainOf(heading.Text) is null or Grain.Date or Grain.Day or Grain.Clock && (table.Sample.Length == 0
            ? TimeHeadings.GrainOf(heading.Text) == Grain.Date
            : LabelColumn.At(heading.Column, heading.Text, table.Sample)?.Grain == Grain.Date);

    private static Cell DueDate(Cell[] dates)
    {
        Func<Cell, bool>[] signs = [_ => true, date => Due().IsMatch(Labels.Fold(date.Text)), date => !TimeHeadings.IsDealDate(date.Text)];
        return signs.Select(sign => Array.FindAll(dates, date => sign(date))).FirstOrDefault(left => left.Length == 1)?[0]
            ?? throw dates[1].Refuse($"both this column and {dates[0].Quoted} could say when an order is due; head that one Due date");
    }

    private static string? Objection(Grade grade, WrittenTime date, double amount, PeriodTimes times) =>
        amount < 0 ? $"an order must not be negative, but is {amount}; correct the order that it changes"
        : grade.Json.ContainsKey(TradeFields.Demand.Key) ? $"the demand for {grade.Label} is given both here and in the list of grades; remove one"
        : times.Clock.Objection(date);

    // Each grade once for each of some evenly spaced dates, under a heading such as Demand.
    private bool IsForecast()
    {
        if (!Forecast().IsMatch(Labels.Fold(_amount.Text)))
        {
            return false;
        }

        var rows = Orders.Select(row => (Date: row[_date.Column].Text, Grade: row[_grade.Column].Text)).ToArray();
        var (dates, grades) = (rows.DistinctBy(row => row.Date).Count(), rows.DistinctBy(row => row.Grade).Count());
        return dates > 1 && rows.Length == dates * grades && rows.Distinct().Count() == rows.Length && AreEven();
    }

    private bool AreEven()
    {
        var column = LabelColumn.At(_date.Column, _date.Text, _table.Sample)!;
        DateTime[] dates = [.. Orders.Select(row => column.Read(row[_date.Column])).OfType<TimeLabel>().Where(label => label.Grain == Grain.Date)
            .Select(label => new DateTime(label.Year ?? 2004, label.Month, label.Count).AddSeconds(label.Second ?? 0)).Distinct().Order()];
        double[] gaps = [.. dates.Zip(dates.Skip(1), (earlier, later) => (later - earlier).TotalHours)];
        return gaps.All(gap => RowLength.IsAbout(gap, RowLength.Month)) || gaps.All(gap => gap == gaps[0]);
    }

    private double[] Set(JsonObject grade, SortedDictionary<string, double> orders, PeriodTimes times)
    {
        var amounts = DatedSeries.OfOrders(orders.Select(order => (WrittenTime.Parse(order.Key)!, order.Value)), times);
        grade[TradeFields.Demand.Key] = JsonNodes.ListOf(amounts);
        _queue.Document.NoteDated(grade, TradeFields.Demand.Key, _table.Origin, () => new()
        {
            [DatedSeries.Orders.Key] = new JsonObject(orders.Select(order => KeyValuePair.Create(order.Key, (JsonNode?)order.Value))),
        });
        return amounts;
    }

    private void Tell(double ordered, double planned)
    {
        var outside = ordered - planned > Tolerance.Relative * ordered ? $"; {ordered - planned:#,0.##} t lie outside the horizon" : "";
        var text = $"the rows are read as orders, each due on its date: {planned:#,0.##} t{outside}";
        _queue.Notices.Add(Forecast().IsMatch(Labels.Fold(_amount.Text))
            ? _amount.Warning($"{text}. A forecast needs one row for each grade and date, in even steps")
            : planned == 0 && ordered > 0 ? _amount.Warning(text) : _amount.Notice(text));
    }

    [GeneratedRegex("due|deliver|ship|request|liefer|fällig|交货|交付|发货|需求")]
    private static partial Regex Due();

    [GeneratedRegex("demand|forecast|bedarf|nachfrage|需求|预测")]
    private static partial Regex Forecast();

    [GeneratedRegex(@"\b(no|nr|id|number|nummer|order|price|preis)\b|#|号|价")]
    private static partial Regex Identifier();
}
