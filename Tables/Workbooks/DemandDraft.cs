using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Demands;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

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
    /// <param name="terms">The workbook's language.</param>
    public static DraftSheet Of(IEnumerable<Grade> grades, object[] periods, Terms terms)
    {
        Grade[] named = [.. grades.Where(grade => CellText.Of(grade.Label) == grade.Label)];
        Grade[] With(Field form) => Array.FindAll(named, grade => (grade.Json[Key] as JsonObject)?[form.Key] is JsonObject);
        var lists = Array.FindAll(named, grade => grade.Json[Key] is JsonArray);
        var (listed, rows) = (With(DatedSeries.Orders), With(DatedSeries.From)) switch
        {
            ({ Length: > 0 } ordered, _) => (ordered, Orders(ordered, terms)),
            (_, { Length: > 0 } dated) when lists.Length == 0 => (dated, ByDate(dated, terms)),
            _ => (lists, ByPeriod(lists, periods, terms)),
        };
        Array.ForEach(listed, grade => grade.Json.Remove(Key));
        return new(terms.Sheet(DemandTable.SheetName), rows, LabelColumns: 1);
    }

    private static JsonObject Values(Grade grade, Field form) => grade.Json[Key]![form.Key]!.AsObject();

    private static object?[][] Orders(Grade[] grades, Terms terms) =>
    [
        [.. OrderColumns.Headings.Select(terms.Word)],
        .. grades.SelectMany(grade => Values(grade, DatedSeries.Orders).Select(order => (Date: order.Key, grade.Label, order.Value)))
            .OrderBy(order => order.Date, StringComparer.Ordinal)
            .Select(order => (object?[])[DateCells.CellOf(order.Date), order.Label, CellText.Of(order.Value.AsNumber()!.Value)]),
    ];

    private static object?[][] ByDate(Grade[] grades, Terms terms)
    {
        string[] dates = [.. Values(grades[0], DatedSeries.From).Select(value => value.Key)];
        object? Amount(Grade grade, string date) =>
            Values(grade, DatedSeries.From)[date].AsNumber() is { } amount ? CellText.Of(amount) : null;
        return
        [
            [terms.Word("Grade [t]"), .. dates.Select(DateCells.CellOf)],
            .. grades.Select(grade => (object?[])[grade.Label, .. dates.Select(date => Amount(grade, date))]),
        ];
    }

    private static object?[][] ByPeriod(Grade[] grades, object[] periods, Terms terms) =>
    [
        [terms.Word(Corner), .. grades.Length == 0 ? [] : periods],
        .. grades.Select(grade => (object?[])[grade.Label, .. grade.Json[Key].AsNumbers()!.Select(CellText.Of)]),
    ];
}
