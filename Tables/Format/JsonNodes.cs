using System.Buffers;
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
    public static double[]? AsNumbers(this JsonNode? node)
    {
        if (node is not JsonArray list)
        {
            return null;
        }

        // Going through a parsed list would make a node of each number, whereas writing it does not.
        var reader = new Utf8JsonReader(Utf8(list).Span);
        reader.Read();
        List<double> numbers = [];
        while (reader.Read() && reader.TokenType == JsonTokenType.Number)
        {
            numbers.Add(double.Parse(reader.ValueSpan, CultureInfo.InvariantCulture));
        }

        return reader.CurrentDepth == 0 && numbers.Count > 0 ? [.. numbers] : null;
    }

    /// <summary>A list that keeps its numbers as text, in a fraction of the room that a node for each would take.</summary>
    public static JsonArray ListOf(double[] numbers)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(text))
        {
            writer.WriteStartArray();
            Array.ForEach(numbers, number => writer.WriteNumberValue(double.IsFinite(number) ? number : double.MaxValue));
            writer.WriteEndArray();
        }

        return JsonNode.Parse(text.WrittenSpan)!.AsArray();
    }

    /// <summary>What a sector is called: its name, or else its kind.</summary>
    public static string SectorName(this JsonObject sector) =>
        sector[PlantFields.SectorName.Key].AsText() ?? sector[PlantFields.Kind.Key].AsText() ?? "";

    /// <summary>What a list's entry counts: a unit's product, or else the commodity that it is named after.</summary>
    public static string? Commodity(this JsonObject entry) => (entry[UnitFields.Product.Key] ?? entry[Field.EntryName.Key]).AsText();

    /// <summary>The JSON pointer by which the plant reader asks for a node's place.</summary>
    public static string Pointer(this JsonNode node) => node.Parent switch
    {
        null => "",
        JsonArray list => $"{list.Pointer()}/{node.GetElementIndex()}",
        var owner => owner.Pointer() + Step(node.GetPropertyName()),
    };

    /// <summary>The node at a place; null if there is none.</summary>
    public static JsonNode? At(this JsonNode root, FieldPath path) => path.Parent is null ? root : root.At(path.Parent) switch
    {
        JsonObject fields when path.Key is not null => fields[path.Key],
        JsonArray list when path.Key is null && path.Index < list.Count => list[path.Index],
        _ => null,
    };

    public static string Step(string key) => FieldPath.Root.Field(key).Pointer;

    /// <summary>Equal but for the order of keys and the spelling of numbers.</summary>
    public static bool MeansTheSameAs(this JsonNode? node, JsonNode? other) => (node, other) switch
    {
        (JsonObject left, JsonObject right) =>
            left.Count == right.Count && left.All(pair => right.ContainsKey(pair.Key) && pair.Value.MeansTheSameAs(right[pair.Key])),
        (JsonArray, JsonArray) when node.AsNumbers() is { } numbers => other.AsNumbers()?.SequenceEqual(numbers) == true,
        (JsonArray left, JsonArray right) =>
            left.Count == right.Count && left.Zip(right).All(pair => pair.First.MeansTheSameAs(pair.Second)),
        _ => node.AsNumber() is { } number ? number == other.AsNumber() : JsonNode.DeepEquals(node, other),
    };

    private static ReadOnlyMemory<byte> Utf8(JsonNode node)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(text))
        {
            node.WriteTo(writer);
        }

        return text.WrittenMemory;
    }
}
