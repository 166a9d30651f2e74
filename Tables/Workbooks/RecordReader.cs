using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Turns the cells of one record into JSON. An empty cell leaves its field out.</summary>
internal sealed class RecordReader(
    SeriesQueue queue, IReadOnlyList<RecordSheet> sheets, SeriesSheet series, NamedSeries named, PointsSheet points)
{
    private readonly NumberReader _numbers = new(
        CellsOf(sheets, column => column.Field.Type is FieldType.Number or FieldType.Series or FieldType.Curve)
            .Concat(series.Cells).Concat(named.Values).Concat(points.Values));

    private readonly DateCells _windows = new(CellsOf(sheets, column => column.IsPeriodOrDate).Where(cell => PeriodIn(cell) is null));

    private readonly NameIndex<string> _commodities = new(
        CellsOf(sheets.Where(ListsCommodities), column => column.Field == Field.EntryName)
            .Concat(CellsOf(sheets, column => column.Field == UnitFields.Product))
            .Select(cell => CellText.ToText(cell.Text)).Concat(Commodities.BuiltIn).Select(name => (name, name)));

    private readonly HashSet<JsonObject> _convertedRates = [];

    private PlantDocument Document => queue.Document;

    public static bool? ToFlag(Cell cell) => Labels.Fold(cell.Text) switch
    {
        "true" or "yes" or "on" or "1" or "是" or "ja" or "wahr" => true,
        "false" or "no" or "off" or "0" or "否" or "nein" or "falsch" => false,
        _ => null,
    };

    public static string Kind(string text, PlantFormat format) =>
        format.Kinds.FirstOrDefault(kind => Labels.Key(kind.Key) == Labels.Key(text))?.Key
        ?? Terms.KindCalled(text) ?? CellText.ToText(text);

    /// <summary>The headings on the sheet Series that the records name.</summary>
    public static string[] SeriesNames(IEnumerable<RecordSheet> sheets) =>
        [.. CellsOf(sheets, column => column.Field.Type == FieldType.Series).Where(IsName).Select(cell => cell.Text).Distinct()];

    /// <summary>Fills an object that is already part of the document.</summary>
    public void Read(RecordSheet sheet, Line record, JsonObject json, ProblemList problems)
    {
        var pointer = json.Pointer();
        Document.Locate(pointer, record.Place);
        var fields = sheet.Columns
            .OrderBy(pair => sheet.Layout.Columns.IndexOf(sheet.Layout.Columns.First(column => column.Path == pair.Column.Path)))
            .Select(pair =>
                new Part(pair.Column with { Entry = Commodity(pair.Column.Entry) }, pair.Heading, sheet.Under(pair.Heading, record)))
            .GroupBy(part => part.Column.Pointer);
        Measure MeasureOf(Column column) => FieldMeasures.Of(column.Field, Document.Currency, json, column.Entry);
        CellUnit UnitOf(Part part) => sheet.Units.Of(part.Column, part.Heading, MeasureOf(part.Column), record);
        CellUnit RateUnit() => new(sheet.Layout.RateOf(json), "Rate", queue.Notices);

        foreach (var field in fields)
        {
            var parts = field.OrderBy(part => part.Column.Power).ToArray();
            Document.Locate(pointer + field.Key, parts[0].Cell);
            if (parts.Any(part => !part.Cell.IsEmpty))
            {
                problems.Try(() => Set(json, InOrder(parts), UnitOf, RateUnit));
            }
        }
    }

    private static bool ListsCommodities(RecordSheet sheet) => sheet.Layout.List is { Sheet.NamesCommodities: true };

    private static bool IsName(Cell cell) =>
        cell.Value is string text && Quantity.Parse(text, mayBeTime: true) is null && !CellText.IsJson(text);

    // A larger number may be a date, as 20270104 is.
    private static double? PeriodIn(Cell cell) =>
        cell.Value is double or string && NumberText.Parse(cell.Text).WithPoint is <= PlantLimits.Periods and var period ? period : null;

    private static IEnumerable<Cell> CellsOf(IEnumerable<RecordSheet> sheets, Func<Column, bool> wanted) =>
        from sheet in sheets
        from column in sheet.Columns
        where wanted(column.Column)
        from record in sheet.Records
        select sheet.Under(column.Heading, record);

    // One cell, or a curve's coefficients up to the last that is given.
    private static Part[] InOrder(Part[] parts)
    {
        var given = parts[..(Array.FindLastIndex(parts, part => !part.Cell.IsEmpty) + 1)];
        foreach (var (index, (column, _, cell)) in given.Index())
        {
            if ((column.Power ?? 0) != index)
            {
                throw cell.Refuse($"{column.Label} has " + (column.Power > index ? $"no column c{index}" : "two columns; remove one"));
            }

            // Each coefficient has another size, so a cell that is merged over them is none of them twice.
            if (index > 0 && cell.IsCovered && cell.Value == given[index - 1].Cell.Value)
            {
                return given[..index];
            }
        }

        return given;
    }

    // A heading's letter case is often changed along with the others, so it takes the spelling of the name that it stands for.
    private string? Commodity(string? entry) => entry switch
    {
        null => null,
        _ when CellText.IsJson(entry) => CellText.ToText(entry),
        _ => _commodities.Find(entry) is [var name] ? name : entry,
    };

    private void Set(JsonObject record, Part[] parts, Func<Part, CellUnit> unitOf, Func<CellUnit> rateUnit)
    {
        var (column, _, cell) = parts[0];
        var owner = record;
        var key = column.Keys[^1];
        foreach (var group in column.Keys[..^1])
        {
            owner = (owner[group] ??= new JsonObject()) as JsonObject
                ?? throw cell.Refuse($"{group} is also given as a whole, in another cell");
        }

        if (column.Field.Type == FieldType.Series && IsName(cell) && named.Has(cell) && !series.Has(cell))
        {
            named.Fill(owner, key, cell, (unitOf(parts[0]), _numbers), Document);
        }
        else if (column.Field.Type == FieldType.Series && IsName(cell))
        {
            var heading = series.Heading(cell);
            var unit = unitOf(parts[0]);
            queue.Add(owner[key] = cell.Text, () => series.Fill(owner, key, heading, unit, _numbers));
        }
        else if (column.Field.IsAmount && !CellText.IsJson(cell.Text) && unitOf(parts[0]) is var rate && rate.NeedsHours(cell))
        {
            queue.Add(owner[key] = cell.Text, () => owner[key] = Amounts(cell, rate));
        }
        else if (column.Field.Type == FieldType.Curve && (IsName(cell) || cell.Text is ['{', ..]))
        {
            if (!SetPoints(owner, key, parts, (rateUnit(), unitOf(parts[0]))))
            {
                WarnIfRatesAreConverted(record, parts[0], "the rates of these points are still read in t/h or MW");
            }
        }
        else if (parts.Length > 1)
        {
            owner[key] = new JsonArray([.. parts.Select((part, power) =>
                JsonValue.Create(unitOf(part).Read(part.Cell, _numbers, $"the coefficient c{power} of {column.Label}")))]);
        }
        else
        {
            owner[key] = Value(column, cell, () => unitOf(parts[0]));
        }

        if (column.Field.IsRateLimit && unitOf(parts[0]).ChangesNumbers)
        {
            _convertedRates.Add(record);
        }
        else if (column.Field.Type == FieldType.Curve && owner[key].AsNumbers()?.Length > 1)
        {
            WarnIfRatesAreConverted(record, parts[0], "this curve is still read as one in t/h or MW");
        }
        else if (RateFields.Has(column.Field) && unitOf(parts[0]) is { Stated: null } own && Quantity.Parse(cell.Text)?.Unit is null)
        {
            WarnIfRatesAreConverted(record, parts[0], $"{column.Label} is still read in {own.Measure.Name}");
        }
    }

    private void WarnIfRatesAreConverted(JsonObject record, Part part, string but)
    {
        if (_convertedRates.Contains(record))
        {
            queue.Notices.Add(part.Heading.Warning($"the rates are converted, but {but}"));
        }
    }

    /// <summary>Reads a curve that a cell names, or holds in braces. Returns whether the unit of its rates is stated.</summary>
    private bool SetPoints(JsonObject owner, string key, Part[] parts, (CellUnit Rate, CellUnit Use) units)
    {
        var cell = parts[0].Cell;
        var isJson = CellText.IsJson(cell.Text);
        if (parts.Length > 1 && (isJson || points.Has(cell)))
        {
            throw parts[^1].Cell.Refuse($"{parts[0].Column.Label} is given as points in c0, so its other coefficients must be empty");
        }

        var form = isJson ? CellText.ToJson(cell)!.AsObject() : [];
        owner[key] = form;
        if (!isJson)
        {
            return points.Fill(form, cell, units, _numbers, Document);
        }

        foreach (var point in PointsSheet.PointsOf(form) ?? [])
        {
            point![1] = units.Use.Convert(point[1].AsNumber()!.Value);
        }

        return false;
    }

    // A rate such as 500 t/day is another amount in periods of another length.
    private JsonNode Amounts(Cell cell, CellUnit unit)
    {
        var amounts = Array.ConvertAll(Document.RequireHours(), hours => unit.Read(cell, _numbers, $"a number for {unit.Subject}", hours));
        return amounts.Distinct().Count() == 1 ? amounts[0] : JsonNodes.ListOf(amounts);
    }

    private JsonNode? Value(Column column, Cell cell, Func<CellUnit> unit) => column.Field.Type switch
    {
        FieldType.Text when cell.Value is CellFault => throw cell.Refuse($"the cell holds {cell.Text}, but should hold text"),
        FieldType.Text when cell.Text != "null" =>
            column.Field.Key == PlantFields.Kind.Key ? Kind(cell.Text, Document.Format) : CellText.ToText(cell.Text),
        _ when CellText.IsJson(cell.Text) => column.IsWhole ? CellText.ToJson(cell) : Converted(cell, unit()),
        _ when column.IsWhole => throw cell.Refuse(
            $"{column.Label} is made of several values; the sheet {Document.Terms.Sheet(SheetLayout.ExplanationSheet)} says where they go"),
        FieldType.Flag => ToFlag(cell)
            ?? throw cell.Refuse($"{cell.Quoted} is neither {column.Terms.Word("TRUE")} nor {column.Terms.Word("FALSE")}"),
        FieldType.Periods => PeriodList.Read(cell),
        FieldType.Pairs => PeriodList.ReadPairs(cell),
        FieldType.Date when column.IsPeriodOrDate =>
            PeriodIn(cell) ?? (JsonNode)_windows.Read(cell, $"a period's number or a date for {column.Label}"),
        FieldType.Date => new DateCells([cell]).Read(cell, $"a date for {column.Label}"),
        FieldType.Steps => StepList.Read(cell),
        _ => unit().Read(cell, _numbers, $"a number for {column.Label}"),
    };

    // A list in a cell is in its heading's unit, and so is a file that states none.
    private JsonNode? Converted(Cell cell, CellUnit unit)
    {
        var json = CellText.ToJson(cell);
        if (json is JsonObject form && unit.ChangesNumbers && SeriesForm.KeyIn(form) is not null)
        {
            throw cell.Refuse(
                $"a series in braces is always in {unit.Measure.Name}, but its heading states another unit; change that back");
        }

        if (json is JsonObject)
        {
            queue.Units[json] = unit;
        }

        return unit.Stated is not null && json.AsNumbers() is { } numbers
            ? JsonNodes.ListOf(Array.ConvertAll(numbers, number => unit.Convert(number)))
            : json;
    }

    /// <summary>A cell, with its heading and the field that this stands for.</summary>
    private sealed record Part(Column Column, Cell Heading, Cell Cell);
}
