using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Tables.Units;
using PvcPlan.Time;

namespace PvcPlan.Tables.Demands;

/// <summary>A demand table with a row for each order: its date, its grade and its tonnes. Orders add up.</summary>
internal sealed class OrderBook(SeriesQueue queue, DemandSheet demand, OrderColumns columns) : IDemandSource
{
    private readonly DateCells _dates = new(columns.Orders.Select(row => row[columns.Date.Column]));
    private readonly NumberReader _numbers = new(columns.Orders.Select(row => row[columns.Amount.Column]));

    public FirstPeriod? Start => null;

    private static string Key => TradeFields.Demand.Key;

    private PeriodTimes Times => queue.Document.RequireCalendar();

    public void Fill()
    {
        var problems = new ProblemList();
        var hasOneField = columns.Table.Header!.Count == OrderColumns.Headings.Length;
        var unit = DemandList.UnitOf(columns.Table, demand, columns.Grade.Column, columns.Amount, hasOneField);
        List<Order> orders = [];
        foreach (var row in columns.Orders)
        {
            problems.Try(() => orders.Add(Read(row, unit)));
        }

        problems.ThrowIfAny();
        var byGrade = orders.ToLookup(order => order.Grade);
        var planned = demand.Grades.All.Where(grade => !grade.Json.ContainsKey(Key)).Sum(grade => Set(grade.Json, byGrade[grade]).Sum());
        Tell(orders.Sum(order => order.Amount), planned);
    }

    private Order Read(Line row, ColumnUnit unit)
    {
        columns.Table.CheckWidth(row);
        var (name, day, tonnes) = (row[columns.Grade.Column], row[columns.Date.Column], row[columns.Amount.Column]);
        var grade = demand.Grades.Find(name) is [var only] ? only : throw name.Refuse(demand.Grades.WhyUnknown(name));
        if (grade.Json.ContainsKey(Key))
        {
            throw name.Refuse($"the demand for {grade.Label} is given both here and in the list of grades; remove one");
        }

        var date = _dates.Read(day, "the order's date");
        if (Times.Clock.Objection(WrittenTime.Parse(date)!) is { } cause)
        {
            throw day.Refuse(cause);
        }

        var amount = unit.In(row).Restate(demand.Grades.UnitIn(name)).Read(tonnes, _numbers, $"the tonnes ordered for {date}");
        return amount >= 0
            ? new(grade, date, amount)
            : throw tonnes.Refuse($"an order must not be negative, but is {amount}; correct the order that it changes");
    }

    private double[] Set(JsonObject grade, IEnumerable<Order> orders)
    {
        var days = orders.GroupBy(order => order.Date, order => order.Amount).OrderBy(day => day.Key, StringComparer.Ordinal)
            .Select(day => (Date: day.Key, Amount: day.Count() == 1 ? day.First() : SeriesForm.Tidy(day.Sum()))).ToArray();
        var amounts = DatedSeries.OfOrders(days.Select(day => (WrittenTime.Parse(day.Date)!, day.Amount)), Times);
        grade[Key] = JsonNodes.ListOf(amounts);
        queue.Document.NoteDated(grade, Key, columns.Table.Origin, () => new()
        {
            [DatedSeries.Orders.Key] = new JsonObject(days.Select(day => KeyValuePair.Create(day.Date, (JsonNode?)day.Amount))),
        });
        return amounts;
    }

    private void Tell(double ordered, double planned)
    {
        var outside = ordered - planned > Tolerance.Relative * ordered ? $"; {ordered - planned:#,0.##} t lie outside the horizon" : "";
        var text = $"the rows are read as orders, each due on its date: {planned:#,0.##} t{outside}"
            + (columns.MayBeForecast ? ". A forecast needs one row for each grade and date, in even steps" : "");
        var isDoubtful = columns.MayBeForecast || (planned == 0 && ordered > 0);
        queue.Notices.Add(isDoubtful ? columns.Amount.Warning(text) : columns.Amount.Notice(text));
    }

    private sealed record Order(Grade Grade, string Date, double Amount);
}
