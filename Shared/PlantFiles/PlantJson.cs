using System.Text.Json.Nodes;

namespace PvcPlan.PlantFiles;

internal static class PlantJson
{
    /// <exception cref="InputException">The file is missing, too large, or not one JSON object with distinct keys.</exception>
    public static JsonObject Parse(string path) =>
        JsonNode.Parse(JsonFile.ReadObject(path, PlantLimits.Megabytes).Span, documentOptions: JsonFile.Options)!.AsObject();
}
