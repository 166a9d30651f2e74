using System.Text.Json;
using PvcPlan.PlantFiles;

namespace PvcPlan.PlanFiles;

/// <summary>A value of a plan file, or a field that the file leaves out. What is no number reads as NaN.</summary>
internal sealed class PlanNode(JsonPart? part, FieldPath path)
{
    public FieldPath Path => path;

    public JsonTokenType Kind { get; } = part?.Kind ?? JsonTokenType.None;

    public bool IsGiven => Kind is not (JsonTokenType.None or JsonTokenType.Null);

    /// <summary>Only an object has any.</summary>
    public Dictionary<string, PlanNode> Fields => field ??= Kind == JsonTokenType.StartObject
        ? part!.Value.Members().ToDictionary(member => member.Key!, member => new PlanNode(member.Value, path.Field(member.Key!)))
        : [];

    public double Number => part is { } given ? ValueAt(given.Open(), allowFlags: false) : double.NaN;

    public string? Text => Kind == JsonTokenType.String ? part!.Value.Open().GetString() : null;

    /// <summary>Only a list has any.</summary>
    public IEnumerable<PlanNode> Entries => Kind == JsonTokenType.StartArray
        ? part!.Value.Members().Select((member, index) => new PlanNode(member.Value, path.Entry(index)))
        : [];

    public PlanNode this[string key] => Fields.GetValueOrDefault(key) ?? new(null, path.Field(key));

    /// <summary>The entries of a list.</summary>
    public double[] Numbers(bool allowFlags)
    {
        List<double> values = [];
        var reader = part!.Value.Open();
        while (reader.Read() && reader.CurrentDepth > 0)
        {
            values.Add(ValueAt(reader, allowFlags));
            reader.Skip();
        }

        return [.. values];
    }

    private static double ValueAt(in Utf8JsonReader reader, bool allowFlags) => reader.TokenType switch
    {
        JsonTokenType.Number when reader.TryGetDouble(out var value) => value,
        JsonTokenType.True when allowFlags => 1,
        JsonTokenType.False when allowFlags => 0,
        _ => double.NaN,
    };
}
