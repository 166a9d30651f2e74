using System.Text.Json;
using System.Text.Json.Nodes;
using PvcPlan.Cases;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Reading;
using static PvcPlan.Cases.CaseColumns;

namespace PvcPlan.Tables.Cases;

/// <summary>Cases as a JSON list, with an object for each change.</summary>
internal static class CasesJson
{
    /// <summary>An entry with a mistake is left out, and the mistake is added to the problems.</summary>
    /// <exception cref="InputException">The file holds no JSON list.</exception>
    public static List<WhatIfCase> Read(string path, ProblemList problems)
    {
        var list = new JsonPart(JsonFile.ListIn(path, JsonFile.ReadBytes(path, PlantLimits.Megabytes)));
        List<(string Case, PlantChange Change)> rows = [];
        foreach (var (index, (_, line, entry)) in list.Members().Index())
        {
            var node = JsonNode.Parse(entry.Text.Span, documentOptions: JsonFile.Options);
            problems.Try(() => rows.Add(Row(node, path, $"line {line}, row {index + 1}")));
        }

        return [.. rows.GroupBy(row => row.Case, row => row.Change).Select(changes => new WhatIfCase(changes.Key, [.. changes]))];
    }

    public static void Write(Stream stream, IEnumerable<WhatIfCase> cases)
    {
        var rows = cases.SelectMany(asked => asked.Changes.Select(change => $"\n  {JsonText.OneLine(ObjectOf(asked.Name, change))}"));
        using var writer = new StreamWriter(stream, leaveOpen: true);
        writer.Write($"[{string.Join(',', rows)}\n]\n");
    }

    private static JsonObject ObjectOf(string name, PlantChange change)
    {
        JsonNode?[] values =
        [
            name, change.Item, change.Field, Key(change.Kind), change.Value?.DeepClone(),
            change.From is null ? null : ChangeSpan.End(change.From), change.To is null ? null : ChangeSpan.End(change.To),
        ];
        return new(All.Zip(values, KeyValuePair.Create).Where(pair => pair.Value is not null));
    }

    private static (string Case, PlantChange Change) Row(JsonNode? node, string file, string place)
    {
        var row = node as JsonObject ?? throw Refuse($"each entry is an object in braces {{ }}, with {string.Join(", ", All)}");
        if (row.Select(member => member.Key).FirstOrDefault(key => !All.Contains(key)) is { } unknown)
        {
            var hint = Spelling.Hint(unknown, All);
            throw Refuse($"unknown key \"{FieldPath.Shorten(unknown)}\"; the keys are {string.Join(", ", All)}{hint}");
        }

        var kind = ChangeCells.KindOf(Text(Change)) ?? throw Refuse(ChangeCells.UnknownKind($"\"{FieldPath.Shorten(Text(Change))}\""));
        var value = row[Value].AsText() is "" ? null : row[Value]?.DeepClone();
        var change = new PlantChange(Text(Item), Text(CaseColumns.Field), kind, value) { From = End(From), To = End(To) };
        return (Text(Case), change with { Source = (file, place) });

        string Text(string key) => row[key].AsText() is { } text && !string.IsNullOrWhiteSpace(text)
            ? text
            : throw Refuse($"\"{key}\" is needed, as text in quotes");

        string? End(string key) => row[key]?.GetValueKind() switch
        {
            null => null,
            JsonValueKind.String => row[key].AsText() is { Length: > 0 } text ? text : null,
            JsonValueKind.Number when row[key].AsNumber() is { } period && double.IsInteger(period) => $"{period}",
            _ => throw Refuse($"\"{key}\" must be the number of a period, or a date in quotes"),
        };

        InputException Refuse(string cause) => new(file, place, cause);
    }
}
