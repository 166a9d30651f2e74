using System.Text.Json.Nodes;

namespace PvcPlan.PlantFiles;

/// <summary>
/// Where a plant's JSON holds what depends on time, as its kinds read it. So a plug-in's sector is rolled forward, or written plainly,
/// like any other.
/// </summary>
internal sealed class PlantParts
{
    public List<SeriesPart> Series { get; } = [];

    public List<FieldPart> Lists { get; } = [];

    /// <summary>The objects that say in what state a sector begins.</summary>
    public Dictionary<(string Sector, Opening Kind, string Name), FieldPart> Openings { get; } = [];

    /// <summary>The fields that each object was asked for, given or not. Null if the caller does not want to know.</summary>
    public Dictionary<JsonObject, List<Field>>? Asked { get; init; }

    /// <summary>What stands for a field in a plain plant, where that differs. Of two for one field the later holds.</summary>
    public List<(FieldPart Part, Func<JsonNode> Value)> Plain { get; } = [];
}

/// <summary>A field of a plant's JSON.</summary>
/// <param name="Owner">Its object.</param>
/// <param name="Key">Its name there.</param>
/// <param name="OwnerPath">The object's place.</param>
internal record FieldPart(JsonObject Owner, string Key, FieldPath OwnerPath)
{
    public FieldPath Path => OwnerPath.Field(Key);

    public JsonNode? Node => Owner[Key];
}

/// <summary>A series that is more than one number, with the values that it gave.</summary>
internal sealed record SeriesPart(JsonObject Owner, string Key, FieldPath OwnerPath, Series Values, bool IsAmount)
    : FieldPart(Owner, Key, OwnerPath);

/// <summary>What a plan leaves for the next to begin with.</summary>
internal enum Opening
{
    Level,
    State,
    Rate,
    Purchase,
    Backlog,
    Peak,
    LeftToSell,
    LeftToDispose,

    /// <summary>A unit's <c>overhaul</c>, given or not.</summary>
    Overhaul,

    /// <summary>A reactor's <c>firstStartHour</c>, given or not.</summary>
    Rhythm,
}
