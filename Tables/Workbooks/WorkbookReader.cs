using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Demands;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Reads a plant workbook into the JSON that it stands for.</summary>
internal sealed class WorkbookReader
{
    private readonly ImmutableArray<Sheet> _sheets;
    private readonly Action<string> _notice;
    private readonly PlantDocument _document;
    private readonly ProblemList _problems = new();

    private WorkbookReader(string file, ImmutableArray<Sheet> sheets, Action<string> notice) =>
        (_sheets, _notice, _document) = (sheets, notice, new([], new PlantSource(file)));

    /// <param name="path">The workbook.</param>
    /// <param name="withDemand">False if the grades' demand will come from elsewhere.</param>
    /// <param name="notice">Is told what was left out.</param>
    public static PlantDocument Read(string path, bool withDemand, Action<string> notice) =>
        Read(path, TableFile.Read(path), withDemand, notice);

    public static PlantDocument Read(string file, ImmutableArray<Sheet> sheets, bool withDemand, Action<string> notice)
    {
        var reader = new WorkbookReader(file, sheets, notice);
        reader.ReadRecords();
        if (reader.Find(OtherFields.SheetName) is { } others)
        {
            OtherFields.Read(others, reader._document, cell => SectorIn(cell, [.. reader._document.Sectors]));
        }

        // A sheet with only its headings is what a plant without grades has.
        if (withDemand && reader.Find(DemandTable.SheetName) is { Rows.Length: > 1 } demand)
        {
            new DemandTable(reader._document, notice).Fill(demand);
        }

        reader.NoticeOtherSheets();
        return reader._document;
    }

    private static JsonObject SectorIn(Cell cell, JsonObject[] sectors) =>
        new NameIndex<JsonObject>(sectors.Select(sector => (sector.SectorName(), sector))).Find(CellText.ToText(cell.Text)) switch
        {
            [var sector] => sector,
            [] => throw cell.Refuse(
                $"{cell.Quoted} is not one of the sectors that can have this row: {Labels.List(sectors.Select(JsonNodes.SectorName))}"),
            _ => throw cell.Refuse(
                $"several sectors are called {cell.Quoted}; give each its own name on the sheet {SheetLayout.Sectors.Name}"),
        };

    private Sheet? Find(string name) => _sheets.Where(sheet => sheet.IsNamed(name)).ToArray() switch
    {
        [_, var second, ..] => throw second.Origin.Refuse($"there are two sheets called {name}; rename one"),
        var found => found.FirstOrDefault(),
    };

    private void ReadRecords()
    {
        var sheets = Open();
        var reader = new RecordReader(_document, sheets, new(Find(SeriesSheet.Name)), _notice);
        reader.Read(sheets[0], sheets[0].Records is [var plant] ? plant : throw OneValueColumn(), _document.Json, _problems);
        _problems.ThrowIfAny();

        _document.Json["sectors"] = new JsonArray();
        _document.Locate("/sectors", Find(SheetLayout.Sectors.Name)!.Origin.Place);
        foreach (var record in sheets[1].Records)
        {
            reader.Read(sheets[1], record, AddTo(_document.Json["sectors"]!.AsArray()), _problems);
        }

        _problems.ThrowIfAny();
        foreach (var layout in SheetLayout.Lists)
        {
            ReadList(layout, sheets.Find(sheet => sheet.Layout == layout), reader);
        }

        _problems.ThrowIfAny();
    }

    private List<RecordSheet> Open()
    {
        List<RecordSheet> sheets = [];
        foreach (var layout in SheetLayout.All)
        {
            if (Find(layout.Name) is { } sheet)
            {
                _problems.Try(() => sheets.Add(new(sheet, layout)));
            }
            else if (layout.List is null)
            {
                throw new InputException(_document.Source.File, "",
                    $"this is not a plant workbook, as it has no sheet {layout.Name}; pvcplan init writes one to start from");
            }
        }

        _problems.ThrowIfAny();
        return sheets;
    }

    private void ReadList(SheetLayout layout, RecordSheet? sheet, RecordReader reader)
    {
        var key = layout.List!.Key;
        JsonObject[] owners = [.. _document.Sectors.Where(sector => layout.IsPartOf(PlantFormat.KindOf(sector)))];
        Array.ForEach(owners, owner => _document.Locate(owner.Pointer() + JsonNodes.Step(key), $"sheet {layout.Name}"));
        foreach (var row in sheet?.Records ?? [])
        {
            _problems.Try(() =>
            {
                var owner = Owner(sheet!.Under(SheetLayout.SectorHeading, row), row, owners, layout);
                var list = (owner[key] ??= new JsonArray()) as JsonArray
                    ?? throw row.Cells[0].Refuse($"{key} is also given on the sheet Sectors");
                reader.Read(sheet, row, AddTo(list), _problems);
            });
        }
    }

    private static JsonObject Owner(Cell? sector, Line row, JsonObject[] owners, SheetLayout layout) => (sector, owners) switch
    {
        (_, []) => throw row.Cells[0].Refuse($"the sheet {SheetLayout.Sectors.Name} has no sector of the kind "
            + string.Join(" or ", PlantFormat.Kinds.Where(layout.IsPartOf).Select(kind => kind.Key)) + " for this row"),
        ({ IsEmpty: false }, _) => SectorIn(sector, owners),
        (_, [var only]) => only,
        _ => throw (sector ?? row.Cells[0]).Refuse(
            $"say under the heading {SheetLayout.SectorHeading} which sector this row belongs to: "
            + Labels.List(owners.Select(JsonNodes.SectorName))),
    };

    private static JsonObject AddTo(JsonArray list)
    {
        var record = new JsonObject();
        list.Add((JsonNode)record);
        return record;
    }

    private InputException OneValueColumn() => Find(SheetLayout.Plant.Name)!.Origin.Refuse(
        $"the sheet must have one column of values, under the headings {SheetLayout.FieldHeading} and {SheetLayout.ValueHeading}");

    private void NoticeOtherSheets()
    {
        string[] known =
        [
            .. SheetLayout.All.Select(layout => layout.Name),
            DemandTable.SheetName, SeriesSheet.Name, OtherFields.SheetName, SheetLayout.ExplanationSheet,
        ];
        foreach (var origin in _sheets.Where(sheet => !known.Any(sheet.IsNamed)).Select(sheet => sheet.Origin))
        {
            var hint = Spelling.Hint(origin.Sheet!, known.Where(name => Find(name) is null));
            _notice(origin.Notice($"this is not a sheet of a plant workbook, and is left out{hint}"));
        }
    }
}
