using System.Reflection;
using System.Text.Json.Nodes;
using PvcPlan.Files;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Workbooks;

namespace PvcPlan.Tables;

/// <summary>The example that a new user starts from, as JSON and as a workbook.</summary>
internal static class StarterPlant
{
    public const string JsonName = "plant.json", WorkbookName = "plant.xlsx", SchemaName = "plant.schema.json";

    public const string Usual = "paper-case-1";

    private const string Prefix = "example/";

    private static readonly Assembly Own = typeof(StarterPlant).Assembly;

    /// <summary>The examples, in order.</summary>
    public static IEnumerable<string> Names => Own.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Select(name => name[Prefix.Length..])
        .Order(StringComparer.Ordinal);

    /// <summary>Writes all three files, or none if one of them exists.</summary>
    public static IEnumerable<string> Write(string folder, PlantFormat format, string example = Usual, Language language = Language.English)
    {
        using var resource = Own.GetManifestResourceStream(Prefix + example) ?? throw new InputException("", "--example",
            $"there is no example \"{example}\"; the examples are {string.Join(", ", Names)}");
        var plant = JsonNode.Parse(resource)!.AsObject();
        plant[PlantFields.Name.Key] = $"{(example == Usual ? "Example plant" : plant[PlantFields.Name.Key])} (stand-in data)";
        var sheets = WorkbookDraft.Of(new(plant, new(JsonName), format), language);
        plant.Insert(0, PlantFields.Schema.Key, $"./{SchemaName}");
        OutputFile[] files =
        [
            new(Path.Combine(folder, JsonName), stream => JsonText.Write(stream, plant)),
            new(Path.Combine(folder, WorkbookName), stream => WorkbookWriter.Write(stream, sheets)),
            new(Path.Combine(folder, SchemaName), stream => JsonText.Write(stream, PlantSchema.Create(format))),
        ];
        InputProblem[] taken = [.. files.Where(file => Path.Exists(file.Path))
            .Select(file => new InputProblem(file.Path, "", "this file already exists, so nothing was written; name another folder"))];
        if (taken.Length > 0)
        {
            throw new InputException(taken);
        }

        AtomicFiles.Write(files);
        return files.Select(file => file.Path);
    }
}
