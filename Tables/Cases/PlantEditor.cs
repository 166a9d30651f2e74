using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Tables.Cases;

/// <summary>Makes the changes of a case in a copy of a valid plant's JSON, as a planner would by hand. Any thread may use it.</summary>
internal sealed class PlantEditor
{
    // Reading a parsed node builds its children, so not even reading is safe from two threads.
    private readonly Lock _lock = new();
    private readonly PlantDocument _document;
    private readonly IReadOnlyList<ISectorKind> _kinds;
    private readonly PeriodTimes _times;
    private readonly Dictionary<string, Series> _inForms = [];

    /// <param name="parts">From the reading that gave the plant.</param>
    public PlantEditor(PlantDocument document, Plant plant, PlantParts parts, IReadOnlyList<ISectorKind> kinds)
    {
        _document = document;
        _kinds = kinds;
        _times = PeriodTimes.Of(plant);
        Items = new(document, parts);
        foreach (var series in parts.Series.Where(series => series.Node is JsonObject))
        {
            _inForms[series.Path.Pointer] = series.Values;
        }
    }

    public PlantItems Items { get; }

    public string? Currency => _document.Currency;

    /// <summary>The fields that a change means in the plant as it stands.</summary>
    /// <inheritdoc cref="PlantItems.FieldsOf" path="/exception"/>
    public ItemField[] FieldsOf(PlantChange change)
    {
        lock (_lock)
        {
            return Items.FieldsOf(change, _document.Json);
        }
    }

    /// <summary>The fields of the items of that name, each with what the first of them holds.</summary>
    public List<(ItemField Field, JsonNode? Value)> Offer(string item)
    {
        lock (_lock)
        {
            return
            [
                .. Items.Named(item).SelectMany(own => own.Fields).Where(field => field.Field.Type != FieldType.Pairs)
                    .OrderByDescending(field => field.IsGivenIn(_document.Json)).DistinctBy(field => field.Name)
                    .Select(field => (field, ValueIn(_document.Json, field)?.DeepClone())),
            ];
        }
    }

    /// <summary>The changed plant, and its JSON, which needs no other file.</summary>
    /// <param name="notice">Hears of dates that cover a part of a period.</param>
    /// <exception cref="InputException">With each change that does not fit, or else each mistake of the changed plant.</exception>
    public (PlantDocument Document, Plant Plant) Apply(WhatIfCase asked, Action<string>? notice = null)
    {
        var problems = new ProblemList();
        List<(int Change, ItemField Field)> touched = [];
        JsonObject json;
        lock (_lock)
        {
            json = _document.Json.DeepClone().AsObject();
            for (var index = 0; index < asked.Changes.Count; index++)
            {
                try
                {
                    var fields = Apply(asked.Changes[index], json, warning => notice?.Invoke($"warning: {At(asked, index, warning)}"));
                    touched.AddRange(fields.Select(field => (index, field)));
                }
                catch (ChangeException mistake)
                {
                    problems.Add(new([At(asked, index, mistake.Message)]));
                }
            }
        }

        problems.ThrowIfAny();
        var document = new PlantDocument(json, new(_document.Source.File), _document.Format);
        try
        {
            return (document, PlantReader.Read(json, document.Source, _kinds));
        }
        catch (InputException invalid)
        {
            throw new InputException([.. invalid.Problems.Select(Blamed)]);
        }

        // The change whose field lies nearest to the mistake is the likeliest cause.
        InputProblem Blamed(InputProblem problem) => At(
            asked,
            touched.MaxBy(own => (own.Field.Path.Label.AsSpan().CommonPrefixLength(problem.Place), own.Change)).Change,
            Say($"with this change the plant has a mistake: {problem.Place}: {problem.Cause}"));
    }

    private static InputProblem At(WhatIfCase asked, int index, string cause) => asked.Changes[index].Source is var (file, place)
        ? new(file, place, cause)
        : new("", Say($"case \"{asked.Name}\", change {index + 1}"), cause);

    private static JsonObject OwnerOf(JsonObject plant, FieldPath field) =>
        (plant.At(field.Parent!) ?? (OwnerOf(plant, field.Parent!)[field.Parent!.Key!] = new JsonObject())).AsObject();

    private ItemField[] Apply(PlantChange change, JsonObject json, Action<string> warn)
    {
        if (!Enum.IsDefined(change.Kind))
        {
            throw new ArgumentOutOfRangeException(nameof(change), change.Kind, "There is no such kind of change.");
        }

        var fields = Items.FieldsOf(change, json);
        var span = change is { From: null, To: null } ? null : ChangeSpan.Of(change, _times);
        foreach (var field in fields)
        {
            var value = new ChangedValue(change, field, ValueIn(json, field), span, _times).Json();
            OwnerOf(json, field.Path)[field.Path.Key!] = value;
        }

        if (span is { InPart: [_, ..] partial } && fields[0].Field.Type == FieldType.Series)
        {
            warn(Say($"the dates cover only a part of {_times.List(partial)}, but the change applies to whole periods"));
        }

        return fields;
    }

    // A change never writes a form, so a series that still has one is as it was read.
    private JsonNode? ValueIn(JsonObject json, ItemField field) =>
        json.At(field.Path) is JsonObject && _inForms.TryGetValue(field.Path.Pointer, out var series)
            ? JsonNodes.ListOf([.. Enumerable.Range(0, _times.Count).Select(period => series[period])])
            : json.At(field.Path);
}
