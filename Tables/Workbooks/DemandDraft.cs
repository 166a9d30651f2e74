using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Demands;
using PvcPlan.Tables.Format;

namespace PvcPlan.Tables.Workbooks;

/// <summary>
/// Lays out the sheet Demand: as an order book, by date or by period. It takes the demand that it holds out of the grades.
/// </summary>
internal static class DemandDraft
{
    private const string Corner = "Grade [t per period]";

    private static string Key => TradeFields.Demand.Key;

    /// <param name="grades">Those that may go on the sheet.</param>
    /// <param name="periods">The label of each period.</param>
    public static DraftSheet Of(IEnumerable<Grade> grades, object[] periods)
    {
        Grade[] named = [.. grades.Where(grade => CellText.Of(grade.Label) == grade.Label)];
        Grade[] With(Field form) => Array.FindAll(named, grade => (grade.Json[Key] as JsonObject)?[form.Key] is JsonObject);
        var lists = Array.FindAll(named, grade => grade.Json[Key] is JsonArray);
        var (listed, rows) = (With(DatedSeries.Orders), With(DatedSeries.From)) switch
        {
            ({ Length: > 0 } ordered, _) => (ordered, Orders(ordered)),
            (_, { Length: > 0 } dated) when lists.Length == 0 => (dated, ByDate(dated)),
            _ => (lists, ByPeriod(lists, periods)),
        };
        Array.ForEach(listed, grade => grade.Json.Remove(Key));
        return new(DemandTable.SheetName, rows, LabelColumns: 1);
    }

    private static JsonObject Values(Grade grade, Field form) => grade.Json[Key]![form.Key]!.AsObject();

    private static object?[][] Orders(Grade[] grades) =>
    [
        [.. OrderColumns.Headings],
        .. grades.SelectMany(grade => Values(grade, DatedSeries.Orders).Select(order => (Date: order.Key, grade.Label, order.Value)))
            .OrderBy(order => order.Date, StringComparer.Ordinal)
            .Select(order => (object?[])[DateCells.CellOf(order.Date), order.Label, CellText.Of(order.Value.AsNumber()!.Value)]),
    ];

    private static object?[][] ByDate(Grade[] grades)
    {
        string[] dates = [.. Values(grades[0], DatedSeries.From).Select(value => value.Key)];
        object? Amount(Grade grade, string date) =>
            Values(grade, DatedSeries.From)[date].AsNumber() is { } amount ? CellText.Of(amount) : null;
        return
        [
            ["Grade [t]", .. dates.Select(DateCells.CellOf)],
            .. grades.Select(grade => (object?[])[grade.Label, .. dates.Select(date => Amount(grade, date))]),
        ];
    }

    private static object?[][] ByPeriod(Grade[] grades, object[] periods) =>
    [
        [Corner, .. grades.Length == 0 ? [] : periods],
        .. grades.Select(grade => (object?[])[grade.Label, .. grade.Json[Key].AsNumbers()!.Select(CellText.Of)]),
    ];
}
