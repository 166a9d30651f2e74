using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Demands;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.SeriesFiles;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Reads a plant workbook, with the tables that belong to it, into the JSON that it stands for.</summary>
internal sealed class WorkbookReader
{
    private readonly WorkbookLayout _layout;
    private readonly SheetFinder _sheets;
    private readonly SeriesQueue _queue;
    private readonly PlantDocument _document;
    private readonly ProblemList _problems = new();

    private WorkbookReader(string file, ImmutableArray<Sheet> sheets, PlantFormat format, Notices notices, JsonObject? otherPeriods = null)
    {
        _layout = new(format);
        _sheets = new(sheets, _layout, notices);
        _document = new([], new PlantSource(file), format) { Terms = _sheets.Terms };
        _queue = new(_document, notices) { OtherPeriods = otherPeriods };
    }

    private Terms Terms => _sheets.Terms;

    private string SectorsSheet => Terms.Sheet(SheetLayout.SectorsSheet);

    /// <param name="file">The workbook.</param>
    /// <param name="sheets">Its sheets.</param>
    /// <param name="format">The fields of the built-in kinds.</param>
    /// <param name="demandFile">A table that replaces the demand of the grades, if one is given.</param>
    /// <param name="notice">Is told what was converted, reordered or left out.</param>
    /// <param name="otherPeriods">See <see cref="SeriesQueue.OtherPeriods"/>.</param>
    public static PlantDocument Read(
        string file, ImmutableArray<Sheet> sheets, PlantFormat format, string? demandFile, Action<string> notice,
        JsonObject? otherPeriods = null)
    {
        PlanAsInput.Refuse(sheets, "a plant; give the plant that it was made from");
        return new WorkbookReader(file, sheets, format, new(notice), otherPeriods).Read(demandFile, opensFiles: true);
    }

    /// <summary>The plant that some sheets hold, with its dates kept and the files that it names unread.</summary>
    public static JsonObject ReadBack(string file, ImmutableArray<Sheet> sheets, PlantFormat format)
    {
        var document = new WorkbookReader(file, sheets, format, new(_ => { })).Read(demandFile: null, opensFiles: false);
        document.KeepDates(ofOtherFiles: false);
        return document.Json;
    }

    private JsonObject SectorIn(Cell cell, JsonObject[] sectors) =>
        new NameIndex<JsonObject>(sectors.Select(sector => (sector.SectorName(), sector))).FindSector(CellText.ToText(cell.Text)) switch
        {
            [var sector] => sector,
            [] => throw cell.Refuse($"{cell.Quoted} is not one of the sectors that can have this row: {NamesOf(sectors)}"),
            _ => throw cell.Refuse(
                $"several sectors are called {cell.Quoted}; give each its own name on the sheet {SectorsSheet}"),
        };

    private JsonObject Owner(Cell? sector, Line row, JsonObject[] owners, SheetLayout layout) => (sector, owners) switch
    {
        (_, []) => throw row.First.Refuse($"the sheet {SectorsSheet} has no sector of the kind "
            + string.Join(" or ", _layout.Format.Kinds.Where(layout.IsPartOf).Select(kind => Terms.Kind(kind.Key))) + " for this row"),
        ({ IsEmpty: false }, _) => SectorIn(sector, owners),
        (_, [var only]) => only,
        _ when Array.FindAll(owners, owner => _layout.Format.KindOf(owner)!.Key == layout.List!.Sheet.UsualKind) is [var usual] => usual,
        _ => throw (sector ?? row.First).Refuse(
            $"say under the heading {Terms.Word(SheetLayout.SectorHeading)} which sector this row belongs to: {NamesOf(owners)}"),
    };

    private string NamesOf(JsonObject[] sectors) => Labels.List(sectors.Select(sector => SectorNames.Shown(sector, Terms)));

    private static JsonObject AddTo(JsonArray list)
    {
        var record = new JsonObject();
        list.Add((JsonNode)record);
        return record;
    }

    private PlantDocument Read(string? demandFile, bool opensFiles)
    {
        var records = RecordSheets.Open(_sheets, _layout, _document.Source.File, _queue.Notices);
        var names = RecordReader.SeriesNames(records);
        var series = new SeriesSheet(_sheets.Find(SeriesSheet.Name, sheet => SeriesSheet.Fits(sheet, names)), names, _queue);
        var named = new NamedSeries(
            _sheets.Fitting(NamedSeries.BandsSheet, NamedSeries.Fits), _sheets.Fitting(NamedSeries.DatesSheet, NamedSeries.Fits));
        var points = new PointsSheet(_sheets.Fitting(PointsSheet.Name, PointsSheet.Fits), _queue.Notices);
        ReadRecords(records, new(_queue, records, series, named, points));
        if (_sheets.Fitting(OutagesSheet.Name, OutagesSheet.Fits) is { } outages)
        {
            OutagesSheet.Read(outages, _document, _queue.Notices);
        }

        if (_sheets.Find(OtherFields.SheetName, OtherFields.Fits) is { } others)
        {
            OtherFields.Read(others, _document, cell => SectorIn(cell, [.. _document.Sectors]));
        }

        var demand = Demand(demandFile);
        _sheets.TellOfOthers();
        series.WarnOfUnusedColumns();
        named.WarnOfUnused(_queue.Notices);
        points.WarnOfUnused();
        if (opensFiles)
        {
            new FileSeries(_queue).Enqueue();
        }

        _queue.Read(demand, () => series.Start);
        return _document;
    }

    private IDemandSource? Demand(string? demandFile)
    {
        if (demandFile is not null)
        {
            return DemandTable.Replacing(_queue, demandFile);
        }

        var grades = new Grades(_document.Sectors, _document.Format);
        var isNeeded = grades.All.Any(grade => !grade.Json.ContainsKey(TradeFields.Demand.Key));
        var sheet = _sheets.Find(DemandTable.SheetName,
            sheet => isNeeded && DemandTable.NamesGrades(sheet, grades) && sheet.Top.Any(row => row.HasNumber));

        // A sheet with only its headings is what a plant without grades has, unless it is an order book with no orders.
        var isOrderBook = isNeeded && _document.HasCalendar && sheet is not null && ListedRows.Fits(sheet, [.. OrderColumns.Headings]);
        return sheet?.Rows.Count > 1 || isOrderBook ? DemandTable.Of(_queue, sheet!) : null;
    }

    private void ReadRecords(List<RecordSheet> sheets, RecordReader reader)
    {
        if (sheets[0].Records is not [var plant])
        {
            throw sheets[0].Origin.Refuse("the sheet must have one column of values, under the headings "
                + $"{Terms.Word(SheetLayout.FieldHeading)} and {Terms.Word(SheetLayout.ValueHeading)}");
        }

        reader.Read(sheets[0], plant, _document.Json, _problems);
        _problems.ThrowIfAny();

        var sectors = new JsonArray();
        _document.Json[PlantFields.Sectors.Key] = sectors;
        _document.Locate(sectors.Pointer(), sheets[1].Origin.Place);
        foreach (var record in sheets[1].Records)
        {
            reader.Read(sheets[1], record, AddTo(sectors), _problems);
        }

        _problems.ThrowIfAny();
        foreach (var layout in _layout.Lists)
        {
            ReadList(layout, sheets.Find(sheet => sheet.Layout == layout), reader);
        }

        _problems.ThrowIfAny();
    }

    private void ReadList(SheetLayout layout, RecordSheet? sheet, RecordReader reader)
    {
        var key = layout.List!.Key;
        var place = sheet?.Origin.Place ?? $"sheet {Terms.Sheet(layout.Name)}";
        JsonObject[] owners = [.. _document.Sectors.Where(sector => layout.IsPartOf(_layout.Format.KindOf(sector)))];
        Array.ForEach(owners, owner => _document.Locate(owner.Pointer() + JsonNodes.Step(key), place));
        foreach (var row in sheet?.Records ?? [])
        {
            _problems.Try(() =>
            {
                var owner = Owner(sheet!.Under(SheetLayout.SectorHeading, row), row, owners, layout);
                var list = (owner[key] ??= new JsonArray()) as JsonArray
                    ?? throw row.First.Refuse($"{key} is also given on the sheet {SectorsSheet}");
                reader.Read(sheet, row, AddTo(list), _problems);
            });
        }
    }
}
