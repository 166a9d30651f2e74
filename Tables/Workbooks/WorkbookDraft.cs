using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Demands;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Lays a valid plant out in sheets.</summary>
internal sealed class WorkbookDraft
{
    private const int LongestCurrency = 12;

    private readonly PlantFormat _format;
    private readonly WorkbookLayout _layout;
    private readonly JsonObject _plant;
    private readonly JsonObject[] _sectors;
    private readonly object[] _periods;
    private readonly bool _usesDateSheets;
    private readonly string _currency;
    private readonly Terms _terms;
    private readonly RecordWriter _writer;

    private WorkbookDraft(PlantDocument document, bool usesDateSheets, Terms terms)
    {
        _terms = terms;
        _usesDateSheets = usesDateSheets;
        _format = document.Format;
        _layout = new(_format);

        // The demand and the outages are taken out of the copy as they go onto their own sheets.
        _plant = document.Json.DeepClone().AsObject();
        _sectors = [.. _plant[PlantFields.Sectors.Key]!.AsArray().OfType<JsonObject>()];
        var calendar = usesDateSheets ? document.Calendar : null;
        object LabelOf(int period) => calendar is null ? period + 1.0 : calendar.LocalStart(period).ToDateTimeUnspecified();
        _periods = [.. Enumerable.Range(0, document.Periods).Select(LabelOf)];
        _currency = document.Currency is { Length: <= LongestCurrency } code && code.All(IsPartOfCurrency) ? code : Field.Money;
        _writer = new(_currency, _periods, usesDateSheets, terms);
    }

    /// <summary>Sheets that are proven, by reading them back, to hold the same plant.</summary>
    /// <exception cref="InputException">A workbook cannot hold it.</exception>
    public static IReadOnlyList<DraftSheet> Of(PlantDocument document, Language language = Language.English)
    {
        DraftSheet[]? Try(bool withDemandSheet, bool usesDateSheets)
        {
            var sheets = new WorkbookDraft(document, usesDateSheets, new(language)).Sheets(withDemandSheet);
            return Holds(sheets, document) ? sheets : null;
        }

        DraftSheet[]? TryEither(bool usesDateSheets) =>
            Try(withDemandSheet: true, usesDateSheets) ?? Try(withDemandSheet: false, usesDateSheets);

        // Where a demand table cannot show the grades' names, or has too few columns, the demand goes among the other series.
        // Where the sheets would change how a date or a band is written, these stay in their cells as JSON.
        return TryEither(usesDateSheets: true) ?? TryEither(usesDateSheets: false) ?? throw new InputException(document.Source.File, "",
            "a workbook cannot hold this plant without loss: it has more columns, rows or characters in a cell than spreadsheets allow, "
            + "or commodities whose names differ only in letter case");
    }

    private static bool IsPartOfCurrency(char letter) =>
        char.IsLetter(letter) || char.GetUnicodeCategory(letter) == System.Globalization.UnicodeCategory.CurrencySymbol;

    private static bool Holds(DraftSheet[] sheets, PlantDocument document)
    {
        try
        {
            var file = document.Source.File;
            var read = WorkbookReader.ReadBack(file, [.. sheets.Select(sheet => sheet.AsRead(file))], document.Format);
            return sheets.All(sheet => sheet.FitsSpreadsheet) && read.MeansTheSameAs(document.Json);
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static IEnumerable<KeyValuePair<string, JsonNode?>> Unknown(JsonObject record, IEnumerable<Field> fields) =>
        record.Where(pair => fields.All(field => field.Key != pair.Key));

    private static JsonObject Only(JsonObject record, IEnumerable<Field> fields) =>
        new(record.Except(Unknown(record, fields)).Select(pair => KeyValuePair.Create(pair.Key, pair.Value?.DeepClone())));

    private string NameOf(JsonObject sector) => SectorNames.Shown(sector, _terms);

    private DraftSheet[] Sheets(bool withDemandSheet)
    {
        var demand = DemandDraft.Of(withDemandSheet ? new Grades(_sectors, _format).All : [], _periods, _terms);
        var outages = OutagesSheet.Draft(_usesDateSheets ? _sectors : [], _format, _terms);
        DraftSheet[] records = [Plant(), Sectors(), demand, .. _layout.Lists.Select(List), outages];
        return [.. records, .. _writer.NamedSheets(), .. Others(), FieldsSheet.Draft(_layout, _currency, _terms)];
    }

    private DraftSheet Plant() => DraftSheet.Of(_terms, SheetLayout.Plant.Name, [SheetLayout.FieldHeading, SheetLayout.ValueHeading],
    [
        .. _writer.ColumnsFor(SheetLayout.Plant, [_plant])
            .Select(column => (object?[])[column.Heading(_currency), _writer.Cell(SheetLayout.Plant, _plant, column, "")]),
    ], labelColumns: 1);

    private DraftSheet Sectors()
    {
        // A plug-in's field may have the name of a built-in one, and mean something else.
        JsonObject[] records =
            [.. _sectors.Select(sector => _format.KindOf(sector) is null ? Only(sector, _format.Sector) : sector)];
        var names = Array.ConvertAll(_sectors, NameOf);
        return new(_terms.Sheet(_layout.Sectors.Name),
        [
            [_terms.Word(SheetLayout.FieldHeading), .. records.Select((_, index) => _terms.Phrase($"Sector {index + 1}"))],
            .. _writer.ColumnsFor(_layout.Sectors, records).Select(column => (object?[])
            [
                column.Heading(_currency),
                .. records.Zip(names, (sector, name) => _writer.Cell(_layout.Sectors, sector, column, name)),
            ]),
        ], LabelColumns: 1);
    }

    private DraftSheet List(SheetLayout layout)
    {
        var entries = (
            from sector in _sectors
            where layout.IsPartOf(_format.KindOf(sector))
            from entry in (sector[layout.List!.Key] as JsonArray ?? []).OfType<JsonObject>()
            select (Sector: NameOf(sector), Name: entry[Field.EntryName.Key].AsText()!, Json: entry)).ToArray();
        JsonObject[] records = [.. entries.Select(entry => entry.Json)];
        var hasDemand = !layout.List!.Sheet.HoldsGrades || records.Any(grade => grade.ContainsKey(TradeFields.Demand.Key));
        Column[] columns = [.. _writer.ColumnsFor(layout, records).Where(column => hasDemand || column.Field != TradeFields.Demand)];
        var texts = columns.Index().Where(column => column.Item.Field.Type is FieldType.Periods or FieldType.Text);
        object?[][] rows =
        [
            [_terms.Word(SheetLayout.SectorHeading), .. columns.Select(column => column.Heading(_currency))],
            .. entries.Select(entry =>
                (object?[])[CellText.Of(entry.Sector), .. columns.Select(column => _writer.Cell(layout, entry.Json, column, entry.Name))]),
        ];

        // Otherwise a reader could take a last unit that is as large as all the others for their total.
        if (entries is [.. var above, var last] && RecordRows.StandsOut(last.Name, [.. above.Select(entry => entry.Name)]))
        {
            rows[^1][1] = CellText.Json(last.Name);
        }

        return new(_terms.Sheet(layout.Name), rows, LabelColumns: 2)
        {
            TextColumns = [.. texts.Select(column => column.Index + 1)],
        };
    }

    private DraftSheet[] Others()
    {
        var ofPlant = OtherFields.Flatten(Unknown(_plant, [.. PlantFields.Own, PlantFields.Sectors]));
        object?[][] rows =
        [
            .. ofPlant.Select(field => (object?[])[null, field.Path, field.Value]),
            .. from sector in _sectors
               from field in OtherFields.Flatten(Unknown(sector, _format.KindOf(sector)?.Fields ?? _format.Sector))
               select (object?[])[CellText.Of(NameOf(sector)), field.Path, field.Value],
        ];
        return rows.Length == 0 ? [] : [DraftSheet.Of(_terms, OtherFields.SheetName, OtherFields.Headings, rows, labelColumns: 2)];
    }
}
