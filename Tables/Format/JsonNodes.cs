using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;

namespace PvcPlan.Tables.Format;

/// <summary>Reads JSON that has not been validated yet: a value of another type than is asked for counts as absent.</summary>
internal static class JsonNodes
{
    public static string? AsText(this JsonNode? node) => node?.GetValueKind() == JsonValueKind.String ? node.GetValue<string>() : null;

    public static double? AsNumber(this JsonNode? node) => node?.GetValueKind() != JsonValueKind.Number ? null
        : node.AsValue().TryGetValue<double>(out var number) ? number
        : double.Parse(node.ToJsonString(), CultureInfo.InvariantCulture);

    /// <summary>The values of a list that holds numbers and nothing else.</summary>
    public static double[]? AsNumbers(this JsonNode? node) =>
        node is JsonArray { Count: > 0 } list && list.All(item => item.AsNumber() is not null)
        ? [.. list.Select(item => item.AsNumber()!.Value)]
        : null;

    /// <summary>What a sector is called: its name, or else its kind.</summary>
    public static string SectorName(this JsonObject sector) => sector["name"].AsText() ?? sector["kind"].AsText() ?? "";

    /// <summary>The JSON pointer by which the plant reader asks for a node's place.</summary>
    public static string Pointer(this JsonNode node) => node.Parent switch
    {
        null => "",
        JsonArray list => $"{list.Pointer()}/{node.GetElementIndex()}",
        var owner => owner.Pointer() + Step(node.GetPropertyName()),
    };

    public static string Step(string key) => FieldPath.Root.Field(key).Pointer;

    /// <summary>Equal but for the order of keys and the spelling of numbers.</summary>
    public static bool MeansTheSameAs(this JsonNode? node, JsonNode? other) => (node, other) switch
    {
        (JsonObject left, JsonObject right) =>
            left.Count == right.Count && left.All(pair => right.ContainsKey(pair.Key) && pair.Value.MeansTheSameAs(right[pair.Key])),
        (JsonArray left, JsonArray right) =>
            left.Count == right.Count && left.Zip(right).All(pair => pair.First.MeansTheSameAs(pair.Second)),
        _ => node.AsNumber() is { } number ? number == other.AsNumber() : JsonNode.DeepEquals(node, other),
    };
}
