using System.Text.Json;
using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Turns records into cells, and gathers the series and points that go on other sheets.</summary>
/// <param name="currency">For the units in headings.</param>
/// <param name="periods">The label of each period: its number or its date.</param>
/// <param name="usesSheets">Whether bands, values by date and points go on their sheets, and not into their cells as JSON.</param>
/// <param name="terms">The workbook's language.</param>
internal sealed class RecordWriter(string currency, object[] periods, bool usesSheets, Terms terms)
{
    /// <summary>There is always room for a cubic.</summary>
    private const int LeastCoefficients = 4;

    private readonly List<(string Heading, double[] Values)> _series = [];
    private readonly List<(string Name, JsonObject Form)> _named = [];
    private readonly List<DraftCurve> _curves = [];
    private readonly HashSet<string> _names = [];

    /// <summary>Every field that a user can fill in. A whole object or list has a column only where it is empty or null.</summary>
    public Column[] ColumnsFor(SheetLayout layout, IReadOnlyList<JsonObject> records) =>
    [
        .. layout.ColumnsIn(terms).SelectMany(column => (column.IsWhole && !Values(column, records).Any(IsVoid) ? [] : new[] { column })
                .Concat(column.Field.For is null ? [] : Entries(column, records)))
            .SelectMany(column => column is { IsWhole: false, Field.Type: FieldType.Curve } ? Coefficients(column, records) : [column]),
    ];

    /// <param name="layout">The record's sheet.</param>
    /// <param name="record">The plant, a sector or an entry of a list.</param>
    /// <param name="column">One of <see cref="ColumnsFor"/>.</param>
    /// <param name="owner">Starts the name of a series or a curve.</param>
    public object? Cell(SheetLayout layout, JsonObject record, Column column, string owner)
    {
        if (!column.TryGet(record, out var node) || (column.IsWhole && !IsVoid(node)))
        {
            return null;
        }

        return (column.Field.Type, node.AsNumbers()) switch
        {
            (FieldType.Curve, { Length: > 1 } coefficients) =>
                column.Power < coefficients.Length ? CellText.Of(coefficients[column.Power.Value]) : null,
            (FieldType.Curve, _) when column.Power > 0 => null,
            (FieldType.Curve, _) when usesSheets && PointsSheet.PointsOf(node) is { } points =>
                AddCurve(owner, column, points, layout.RateOf(record), FieldMeasures.Of(column.Field, currency, record, column.Entry)),
            (FieldType.Series, { } values) when values.Length == periods.Length => AddSeries(owner, column, values),
            (FieldType.Series, _) when usesSheets && node is JsonObject form && NamedSeries.Holds(form) => AddNamed(owner, column, form),
            (FieldType.Date, _) when node.AsText() is { } date => DateCells.CellOf(date),
            (FieldType.Steps, _) when usesSheets && node is JsonArray steps => StepList.Write(steps, terms),
            (FieldType.Periods, { } list) => PeriodList.Write(list),
            (FieldType.Pairs, _) when node is JsonArray { Count: > 0 } pairs => PeriodList.WritePairs(pairs),
            (FieldType.Flag, _) when node?.GetValueKind() is JsonValueKind.True or JsonValueKind.False =>
                terms.Word(node.GetValue<bool>() ? "TRUE" : "FALSE"),
            (FieldType.Text, _) when column.Field.Key == PlantFields.Kind.Key && node.AsText() is { } kind => Kind(kind),
            _ => Scalar(node),
        };
    }

    public DraftSheet[] NamedSheets()
    {
        var corner = terms.Word(periods[0] is DateTime ? SeriesSheet.DateHeading : SeriesSheet.PeriodHeading);
        object?[][] rows =
        [
            [corner, .. _series.Select(series => series.Heading)],
            .. periods.Select((label, period) => (object?[])[label, .. _series.Select(series => CellText.Of(series.Values[period]))]),
        ];
        var series = new DraftSheet(terms.Sheet(SeriesSheet.Name), rows, LabelColumns: 1);
        return [series, .. NamedSeries.Draft(_named, terms), PointsSheet.Draft(_curves, terms)];
    }

    private static object Scalar(JsonNode? node) => node?.GetValueKind() switch
    {
        JsonValueKind.Number => CellText.Of(node.AsNumber()!.Value),
        JsonValueKind.String => CellText.Of(node.AsText()!),
        JsonValueKind.True or JsonValueKind.False => node.GetValue<bool>(),
        _ => CellText.Json(node),
    };

    private static bool IsVoid(JsonNode? node) =>
        node.AsNumbers() is null && node is null or JsonObject { Count: 0 } or JsonArray { Count: 0 };

    private static IEnumerable<JsonNode?> Values(Column column, IEnumerable<JsonObject> records) =>
        records.SelectMany(record => column.TryGet(record, out var node) ? new[] { node } : []);

    private static IEnumerable<Column> Entries(Column column, IEnumerable<JsonObject> records) =>
        Values(column, records).OfType<JsonObject>().SelectMany(entries => entries.Select(entry => entry.Key)).Distinct()
            .Select(entry => column with { Entry = entry });

    // Most uses are one number, so they get no spare columns.
    private static IEnumerable<Column> Coefficients(Column column, IEnumerable<JsonObject> records) =>
        Enumerable.Range(0, Values(column, records).Select(node => node.AsNumbers()?.Length ?? 1)
            .Append(column.Entry is null ? LeastCoefficients : 1).Max())
            .Select(power => column with { Power = power });

    // A plug-in's kind may be our Chinese name for a built-in one.
    private string Kind(string key) => Terms.KindCalled(key) is null ? CellText.Of(terms.Kind(key)) : CellText.Json(key);

    private string AddSeries(string owner, Column column, double[] values)
    {
        var name = NewName(owner, column);
        _series.Add(($"{name} [{column.Unit(currency)}]", values));
        return name;
    }

    private string AddNamed(string owner, Column column, JsonObject form)
    {
        _named.Add((NewName(owner, column), form));
        return _named[^1].Name;
    }

    private string AddCurve(string owner, Column column, JsonArray points, Measure rate, Measure use)
    {
        var subject = column.Entry is null ? owner : $"{owner} {column.Entry}";
        var name = NewName(terms.Phrase($"{subject} curve"), fallback: terms.Word("Curve"));
        _curves.Add(new(name, points, terms.Unit(rate.Name), terms.Unit(use.Name)));
        return name;
    }

    private string NewName(string owner, Column column) => NewName($"{owner} {column.Words}", column.Label);

    private string NewName(string wanted, string fallback)
    {
        var plain = CellText.Of(wanted) == wanted ? wanted : fallback;
        var name = plain;
        for (var copy = 2; !_names.Add(Labels.Fold(name)); copy++)
        {
            name = $"{plain} {copy}";
        }

        return name;
    }
}
