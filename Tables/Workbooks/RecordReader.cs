using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Turns the cells of one record into JSON. An empty cell leaves its field out.</summary>
internal sealed class RecordReader(PlantDocument document, IReadOnlyList<RecordSheet> sheets, SeriesSheet series, Action<string> notice)
{
    private static readonly string[] BuiltInCommodities =
    [
        Commodities.Electricity, Commodities.Coal, Commodities.Vcm, Commodities.Hcl, Commodities.Acetylene, Commodities.Chlorine,
        Commodities.Carbide,
    ];

    private readonly NumberReader _numbers =
        new(CellsOf(sheets, column => column.Field.Type is FieldType.Number or FieldType.Series or FieldType.Curve).Concat(series.Cells));

    private readonly NameIndex<string> _commodities = new(
        CellsOf(sheets.Where(ListsCommodities), column => column.Field.Key == "name")
            .Concat(CellsOf(sheets, column => column.Field.Key == "product"))
            .Select(cell => CellText.ToText(cell.Text)).Concat(BuiltInCommodities).Select(name => (name, name)));

    public static bool? ToFlag(Cell cell) => Labels.Fold(cell.Text) switch
    {
        "true" or "yes" or "on" or "1" or "是" => true,
        "false" or "no" or "off" or "0" or "否" => false,
        _ => null,
    };

    /// <summary>Fills an object that is already part of the document.</summary>
    public void Read(RecordSheet sheet, Line record, JsonObject json, ProblemList problems)
    {
        var pointer = json.Pointer();
        document.Locate(pointer, record.Place);
        var fields = sheet.Columns
            .OrderBy(pair => sheet.Layout.Columns.IndexOf(sheet.Layout.Columns.First(column => column.Path == pair.Column.Path)))
            .Select(pair => (Column: pair.Column with { Entry = Commodity(pair.Column.Entry) }, Cell: sheet.Under(pair.Heading, record)))
            .GroupBy(pair => pair.Column.Pointer);
        foreach (var field in fields)
        {
            var parts = field.OrderBy(part => part.Column.Power).ToArray();
            document.Locate(pointer + field.Key, parts[0].Cell);
            if (parts.Any(part => !part.Cell.IsEmpty))
            {
                problems.Try(() => Set(json, parts[0].Column, InOrder(parts)));
            }
        }
    }

    private static bool ListsCommodities(RecordSheet sheet) => sheet.Layout.List?.Key is "grades" or "materials" or "commodities";

    private static IEnumerable<Cell> CellsOf(IEnumerable<RecordSheet> sheets, Func<Column, bool> wanted) =>
        from sheet in sheets
        from column in sheet.Columns
        where wanted(column.Column)
        from record in sheet.Records
        select sheet.Under(column.Heading, record);

    // One cell, or a curve's coefficients up to the last that is given.
    private static Cell[] InOrder((Column Column, Cell Cell)[] parts)
    {
        var given = parts[..(Array.FindLastIndex(parts, part => !part.Cell.IsEmpty) + 1)];
        foreach (var (index, (column, cell)) in given.Index())
        {
            if ((column.Power ?? 0) != index)
            {
                throw cell.Refuse($"{column.Label} has " + (column.Power > index ? $"no column c{index}" : "two columns; remove one"));
            }
        }

        return [.. given.Select(part => part.Cell)];
    }

    // A heading's letter case is often changed along with the others, so it takes the spelling of the name that it stands for.
    private string? Commodity(string? entry) => entry is null ? null
        : CellText.IsJson(entry) ? CellText.ToText(entry)
        : _commodities.Find(entry) is [var name] ? name
        : entry;

    private void Set(JsonObject record, Column column, Cell[] cells)
    {
        var (owner, key, cell) = (record, column.Keys[^1], cells[0]);
        foreach (var group in column.Keys[..^1])
        {
            owner = (owner[group] ??= new JsonObject()) as JsonObject
                ?? throw cell.Refuse($"{group} is also given as a whole, in another cell");
        }

        if (column.Field.Type == FieldType.Series && cell is { Value: string text, IsNumber: false } && !CellText.IsJson(text))
        {
            var values = series.Find(cell, column, document.Periods, notice)
                .Select((value, period) => (_numbers.Read(value, $"{cell.Quoted} in period {period + 1}"), value));
            document.SetSeries(owner, key, [.. values]);
        }
        else
        {
            owner[key] = cells.Length > 1 ? Curve(column, cells) : Value(column, cell);
        }
    }

    private JsonArray Curve(Column column, Cell[] cells) =>
        new([.. cells.Select((cell, power) => JsonValue.Create(_numbers.Read(cell, $"the coefficient c{power} of {column.Label}")))]);

    private JsonNode? Value(Column column, Cell cell) => column.Field.Type switch
    {
        FieldType.Text when cell.Value is CellFault => throw cell.Refuse($"the cell holds {cell.Text}, but should hold text"),
        FieldType.Text when cell.Text != "null" => column.Field.Key == "kind" ? Kind(cell.Text) : CellText.ToText(cell.Text),
        _ when CellText.IsJson(cell.Text) => CellText.ToJson(cell),
        _ when column.IsWhole =>
            throw cell.Refuse($"{column.Label} is made of several values; the sheet {SheetLayout.ExplanationSheet} says where they go"),
        FieldType.Flag => ToFlag(cell) ?? throw cell.Refuse($"{cell.Quoted} is neither TRUE nor FALSE"),
        FieldType.Periods => PeriodList.Read(cell),
        _ => _numbers.Read(cell, $"a number for {column.Label}"),
    };

    private static string Kind(string text) =>
        PlantFormat.Kinds.FirstOrDefault(kind => Labels.Key(kind.Key) == Labels.Key(text))?.Key ?? CellText.ToText(text);
}
