using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.SeriesFiles;

/// <summary>Finds each series that names a file, and has it replaced by its list of numbers.</summary>
internal sealed class FileSeries(SeriesQueue queue)
{
    // Files are large, and series that share one mostly follow each other. So only the last is kept.
    private (string Path, ImmutableArray<Sheet> Sheets)? _open;

    private PlantDocument Document => queue.Document;

    public void Enqueue()
    {
        Visit(new(Document.Json), Document.Json, PlantFields.Own, "");
        foreach (var sector in Document.Sectors)
        {
            Visit(new(sector), sector, Document.Format.KindOf(sector)?.Fields, sector.SectorName() + ".");
        }
    }

    // The fields are null in a plug-in's sector, where any object that names a file is taken for a series.
    private void Visit(Record record, JsonObject owner, ImmutableArray<Field>? fields, string label)
    {
        foreach (var (key, node) in owner)
        {
            var field = fields?.FirstOrDefault(known => known.Key == key);
            if (fields is not null && field?.Type is not (FieldType.Series or FieldType.Group or FieldType.List))
            {
                continue;
            }

            if (field?.Type == FieldType.Series && node is JsonObject form && !SeriesReference.NamesFile(form)
                && SeriesForm.KeyIn(form) is not null)
            {
                continue;
            }

            if (node is JsonObject json && (field is null ? SeriesReference.NamesFile(json) : field.Type == FieldType.Series))
            {
                queue.Add(json, () => WriteOut(record, owner, key, field, label + key));
            }
            else if (node is JsonObject group)
            {
                Visit(record, group, field?.Fields, $"{label}{key}.");
            }
            else if (node is JsonArray list && field?.Type != FieldType.Series && (field is not null || list.AsNumbers() is null))
            {
                foreach (var entry in list.OfType<JsonObject>())
                {
                    Visit(new(entry, field), entry, field?.Fields, $"{label}{key}[{entry[Field.EntryName.Key].AsText()}].");
                }
            }
        }
    }

    private void WriteOut(Record record, JsonObject owner, string key, Field? field, string label)
    {
        var json = owner[key]!.AsObject();
        InputException Refuse(string cause) => Document.Refuse(json.Pointer(), $"{label}: {cause}");
        var reference = SeriesReference.Read(json, Document.Source.File, Refuse);
        if (reference.RowHours is not null)
        {
            if (SeriesQueue.IsHours(owner))
            {
                throw Refuse("rowHours does not apply here, as each row is the length of one period");
            }

            Document.RequireHours();
        }

        var known = field ?? PlantFormat.SeriesCalled(key);
        var measure = field is not null ? FieldMeasures.Of(field, Document.Currency, record.Json)
            : FieldMeasures.OfMassOrEnergy(known ?? new(key, FieldType.Series, "", ""), Document.Currency);
        var unit = queue.Units.GetValueOrDefault(json) ?? new(measure, label, queue.Notices);
        var column = new SeriesColumn(SeriesTable.Find(Open(reference, Refuse), reference, measure), reference, unit, queue);
        var addsUp = reference.AddsUp ?? known?.IsAmount;
        var shares = column.Place(label, addsUp == true);
        if (addsUp is null && !shares.IsOneEach)
        {
            throw Refuse(
                "in a plug-in's field, say how rows become a period: \"merge\": \"mean\" for prices and rates, \"sum\" for amounts");
        }

        Func<int, (double, Cell)> ReaderOf(RowShares rows) => column.Reader(rows, label, MayHaveOwnUnit(record, field));
        queue.Set(owner, key, shares, addsUp == true, ReaderOf(shares));

        // A unit that a workbook's heading states for the file would be lost with that heading.
        if ((shares.Run is not null || shares.IsTariff) && !unit.ChangesNumbers)
        {
            Document.NoteDated(owner, key, new(reference.Path), () => json);
        }
        else
        {
            queue.NoteDates(owner, key, shares, new(reference.Path), ReaderOf);
        }

        if (SeriesQueue.IsHours(owner))
        {
            column.Place(label, addsUp: false);
        }
    }

    // An area may count its gas or steam in any unit, as long as it does so throughout.
    private static bool MayHaveOwnUnit(Record record, Field? field) =>
        field is null || (record.List is { Sheet.AllowsOwnUnits: true } && !Commodities.BuiltIn.Contains(record.Json.Commodity() ?? ""));

    private ImmutableArray<Sheet> Open(SeriesReference reference, Func<string, InputException> refuse)
    {
        if (_open?.Path != reference.Path)
        {
            _open = null;
            if (!File.Exists(reference.Path))
            {
                throw refuse($"there is no file {reference.Path}; a relative path starts from the plant file's folder");
            }

            _open = (reference.Path, Document.Open(reference.Path));
        }

        return TableFile.Choose(_open.Value.Sheets, reference.Sheet);
    }

    /// <summary>The plant, a sector, or an entry with the list that holds it.</summary>
    private sealed record Record(JsonObject Json, Field? List = null);
}
