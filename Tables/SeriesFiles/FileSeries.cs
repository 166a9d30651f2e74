using System.Text.Json.Nodes;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.SeriesFiles;

/// <summary>Replaces each series that names a file by its list of numbers.</summary>
internal sealed class FileSeries(PlantDocument document, Action<string> notice)
{
    private readonly Dictionary<string, ImmutableArray<Sheet>> _files = [];
    private readonly ProblemList _problems = new();

    public void WriteOut()
    {
        // The plant's own fields come first, as the other series need the periods' hours.
        Visit(document.Json, PlantFormat.Plant, "");
        _problems.ThrowIfAny();
        foreach (var sector in document.Sectors)
        {
            Visit(sector, PlantFormat.KindOf(sector)?.Fields, sector.SectorName() + ".");
        }

        _problems.ThrowIfAny();
    }

    // The fields are null in a plug-in's sector, where any object that names a file is taken for a series.
    private void Visit(JsonObject owner, ImmutableArray<Field>? fields, string label)
    {
        foreach (var (key, node) in owner.ToArray())
        {
            var field = fields?.FirstOrDefault(known => known.Key == key);
            if (fields is not null && field?.Type is not (FieldType.Series or FieldType.Group or FieldType.List))
            {
                continue;
            }

            if (node is JsonObject json && (field is null ? json["file"].AsText() is not null : field.Type == FieldType.Series))
            {
                _problems.Try(() => WriteOut(owner, key, field, label + key));
            }
            else if (node is JsonObject group)
            {
                Visit(group, field?.Fields, $"{label}{key}.");
            }
            else if (node is JsonArray list && field?.Type != FieldType.Series)
            {
                foreach (var entry in list.OfType<JsonObject>())
                {
                    Visit(entry, field?.Fields, $"{label}{key}[{entry["name"].AsText()}].");
                }
            }
        }
    }

    private void WriteOut(JsonObject owner, string key, Field? field, string label)
    {
        InputException Refuse(string cause) => document.Refuse(owner[key]!.Pointer(), $"{label}: {cause}");
        var reference = SeriesReference.Read(owner[key]!.AsObject(), document.Source.File, Refuse);
        if (reference.RowHours is null)
        {
            document.SetSeries(owner, key, Open(reference, label, Refuse).Read(document.Periods));
            return;
        }

        var hours = owner.Pointer() == "/periods"
            ? throw Refuse("rowHours does not apply here, as each row is the length of one period")
            : Hours();
        var addsUp = reference.AddsUp ?? (field ?? PlantFormat.SeriesCalled(key))?.IsAmount
            ?? throw Refuse(
                "in a plug-in's field, say how rows become a period: \"merge\": \"mean\" for prices and rates, \"sum\" for amounts");
        var merger = new RowMerger(hours, reference.RowHours.Value);
        document.SetSeries(owner, key, merger.Merge(Open(reference, label, Refuse).Read(merger.RowsNeeded), addsUp));
    }

    private SeriesColumn Open(SeriesReference reference, string label, Func<string, InputException> refuse)
    {
        if (!_files.TryGetValue(reference.Path, out var sheets))
        {
            sheets = _files[reference.Path] = File.Exists(reference.Path)
                ? TableFile.Read(reference.Path)
                : throw refuse($"there is no file {reference.Path}; a relative path starts from the plant file's folder");
        }

        return new(TableFile.Choose(sheets, reference.Sheet), reference, label, notice);
    }

    private double[] Hours()
    {
        var (count, given) = (document.Periods, document.Json["periods"]!["hours"]);
        var hours = given is JsonArray ? given.AsNumbers()
            : (given is null ? PlantFiles.PlantReader.DefaultHours : given.AsNumber()) is { } each ? [.. Enumerable.Repeat(each, count)]
            : null;
        return hours?.Length == count && hours.All(length => length > 0 && double.IsFinite(length))
            ? hours
            : throw document.Refuse("/periods/hours", $"periods.hours must be a positive number, or a list of {count} of them");
    }
}
