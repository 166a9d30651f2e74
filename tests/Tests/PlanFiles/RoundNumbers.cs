using System.Text.Json.Nodes;
using PvcPlan.PlanFiles;
using PvcPlan.PlantFiles;

namespace PvcPlan.Tests.PlanFiles;

/// <summary>
/// A format-1 plant with every kind of sector, and a valid plan for it that can be checked with pencil and paper. Every later
/// release must open both files as they are. Tests change them with edits such as <c>/periods/count=4; /name=</c>, where an empty
/// value removes the field.
/// </summary>
internal static class RoundNumbers
{
    public const string Grade = "/sectors/0/grades/0";
    public const string Autoclave = "/sectors/0/reactors/0";
    public const string Cell = "/sectors/1/cells/0";
    public const string Furnace = "/sectors/2/furnaces/0";
    public const string Utility = "/sectors/3";
    public const string Boiler = "/sectors/4/units/0";

    public static string PlantPath { get; } = Repository.PathOf("tests", "Tests", "PlanFiles", "format-1", "plant.json");

    public static string PlanPath { get; } = Repository.PathOf("tests", "Tests", "PlanFiles", "format-1", "plan.json");

    public static Plant Plant(string edits = "") => PlantFrom(PlantPath, edits);

    public static Plant PlantFrom(string path, string edits = "", IReadOnlyList<ISectorKind>? kinds = null) =>
        PlantReader.Read(Edited(path, edits), new("plant.json"), kinds ?? SectorKinds.BuiltIn);

    public static SavedPlan Plan(string edits = "")
    {
        using var folder = new TemporaryFolder();
        return PlanFile.Read(folder.Write("plan.json", Edited(PlanPath, edits).ToJsonString()), Plant());
    }

    public static JsonObject Edited(string path, string edits)
    {
        var document = PlantJson.Parse(path);
        foreach (var edit in edits.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(
            edit => edit.Split('=')))
        {
            var steps = edit[0].Split('/')[1..];
            var parent = steps[..^1].Aggregate<string, JsonNode>(
                document, (node, step) => (int.TryParse(step, out var index) ? node[index] : node[step])!);
            Set(parent, steps[^1], edit[1]);
        }

        return document;
    }

    private static void Set(JsonNode parent, string step, string value)
    {
        var isEntry = int.TryParse(step, out var index);
        _ = isEntry ? index < parent.AsArray().Count && parent.AsArray().Remove(parent[index]) : parent.AsObject().Remove(step);
        if (value.Length == 0)
        {
            return;
        }

        var node = JsonNode.Parse(value.Replace('\'', '"'));
        if (isEntry)
        {
            parent.AsArray().Insert(index, node);
        }
        else
        {
            parent[step] = node;
        }
    }
}
