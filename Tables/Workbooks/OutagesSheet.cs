using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Calendars;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>The sheet with a row for each outage by date, and for each time in which a unit must run.</summary>
internal static class OutagesSheet
{
    public const string Name = "Outages";

    private const string NameHeading = "Name", From = "From", To = "To", Kind = "Kind";

    private static readonly string[] Headings = [SheetLayout.SectorHeading, NameHeading, From, To, Kind];
    private static readonly string[] Required = [NameHeading, From, To];

    private static readonly (Field Field, string Word)[] Kinds = [(Downtime.OutagesField, "outage"), (UnitFields.MustRun, "must run")];

    public static bool Fits(Sheet sheet) => ListedRows.Fits(sheet, Required);

    /// <summary>Moves the entries by date out of the sectors and onto the sheet.</summary>
    public static DraftSheet Draft(IEnumerable<JsonObject> sectors, PlantFormat format, Terms terms)
    {
        List<object?[]> rows = [];
        foreach (var (sector, list, entry) in EquipmentOf(sectors, format))
        {
            foreach (var (field, word) in Kinds.Where(kind => list.Fields.Contains(kind.Field) && entry[kind.Field.Key] is JsonArray))
            {
                var entries = entry[field.Key]!.AsArray();
                var spans = entries.OfType<JsonObject>().Where(span => span.All(end => end.Value.AsText() is not null)).ToList();
                object Date(JsonObject span, Field end) => DateCells.CellOf(span[end.Key].AsText()!);
                rows.AddRange(spans.Select(span => (object?[])
                [
                    CellText.Of(SectorNames.Shown(sector, terms)), CellText.Of(entry[Field.EntryName.Key].AsText()!),
                    Date(span, PeriodSpan.From), Date(span, PeriodSpan.To), terms.Word(word),
                ]));
                spans.ForEach(span => entries.Remove(span));
                if (spans.Count > 0 && entries.Count == 0)
                {
                    entry.Remove(field.Key);
                }
            }
        }

        return DraftSheet.Of(terms, Name, Headings, rows, labelColumns: 2) with { TextColumns = [1] };
    }

    public static void Read(Sheet sheet, PlantDocument document, Notices notices)
    {
        // A sheet of this name may be older than the calendar, and hold the user's own notes.
        if (!document.HasCalendar)
        {
            if (sheet.Rows.Count > 1)
            {
                var start = FieldWords.Heading(document.Terms.Language, HorizonFields.Periods, HorizonFields.Start);
                var plant = document.Terms.Sheet(SheetLayout.Plant.Name);
                notices.Add(sheet.Origin.Warning($"outages by date need {start} on the sheet {plant}, so this sheet is left out"));
            }

            return;
        }

        var listed = ListedRows.Of(sheet, Headings, Required);
        var dates = new DateCells(listed.Rows.SelectMany(row => new[] { listed.Under(From, row), listed.Under(To, row) }));
        var equipment = EquipmentOf(document.Sectors, document.Format).ToArray();
        var problems = new ProblemList();
        foreach (var row in listed.Rows)
        {
            problems.Try(() =>
            {
                var (_, list, entry) = Find(equipment, listed, row);
                var field = KindIn(listed.Under(Kind, row), list, listed.Terms);
                var span = new JsonObject
                {
                    [PeriodSpan.From.Key] = dates.Read(listed.Under(From, row), "the first day, or a time"),
                    [PeriodSpan.To.Key] = dates.Read(listed.Under(To, row), "the last day, or a time"),
                };
                ((entry[field.Key] ??= new JsonArray()) as JsonArray ?? throw row.First.Refuse($"{field.Key} is also given as no list"))
                    .Add((JsonNode)span);
                document.Locate(span.Pointer() + JsonNodes.Step(PeriodSpan.From.Key), listed.Under(From, row));
                document.Locate(span.Pointer() + JsonNodes.Step(PeriodSpan.To.Key), listed.Under(To, row));
            });
        }

        problems.ThrowIfAny();
    }

    private static IEnumerable<Equipment> EquipmentOf(IEnumerable<JsonObject> sectors, PlantFormat format) =>
        from sector in sectors
        from list in format.KindOf(sector)?.Fields ?? []
        where list.Fields.Contains(Downtime.OutagesField)
        from entry in (sector[list.Key] as JsonArray ?? []).OfType<JsonObject>()
        where entry[Field.EntryName.Key].AsText() is not null
        select new Equipment(sector, list, entry);

    private static Equipment Find(Equipment[] equipment, ListedRows listed, Line row)
    {
        var sector = listed.Under(SheetLayout.SectorHeading, row);
        var name = listed.Under(NameHeading, row);
        var within = sector.IsEmpty
            ? equipment
            : new NameIndex<Equipment>(equipment.Select(one => (one.Sector.SectorName(), one))).FindSector(CellText.ToText(sector.Text));
        string[] names = [.. within.Select(one => one.Entry[Field.EntryName.Key].AsText()!)];
        return new NameIndex<Equipment>(names.Zip(within)).Find(CellText.ToText(name.Text)) switch
        {
            [var only] => only,
            [] => throw name.Refuse(
                $"{name.Quoted} is no unit or reactor{(sector.IsEmpty ? "" : $" of {sector.Quoted}")}{Spelling.Hint(name.Text, names)}"),
            _ => throw name.Refuse(
                $"several sectors have a {name.Quoted}; say which under the heading {listed.Terms.Word(SheetLayout.SectorHeading)}"),
        };
    }

    private static Field KindIn(Cell cell, Field list, Terms terms) =>
        Kinds.Where(kind => list.Fields.Contains(kind.Field) && (cell.IsEmpty || Terms.Is(cell.Text, kind.Word)))
            .Select(kind => kind.Field).FirstOrDefault()
        ?? throw cell.Refuse($"{cell.Quoted} is neither \"{terms.Word(Kinds[0].Word)}\" nor, for a unit, \"{terms.Word(Kinds[1].Word)}\"");

    private sealed record Equipment(JsonObject Sector, Field List, JsonObject Entry);
}
