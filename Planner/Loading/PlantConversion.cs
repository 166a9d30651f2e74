using PvcPlan.Files;
using PvcPlan.Monolithic;
using PvcPlan.Tables;
using PvcPlan.Tables.Format;
using PvcPlan.Tables.Workbooks;

namespace PvcPlan.Loading;

/// <summary>Writes a valid plant in the form that the output's extension names.</summary>
internal static class PlantConversion
{
    /// <exception cref="InputException">The plant has mistakes, or the output cannot be written.</exception>
    public static void Convert(string input, string output, IReadOnlyList<ISectorKind> kinds, string? demandFile, Action<string> notice)
    {
        Action<Stream, PlantDocument, Plant> write = Path.GetExtension(output).ToLowerInvariant() switch
        {
            ".json" => (stream, document, _) => JsonText.Write(stream, document.Json),
            ".xlsx" => (stream, document, _) => WorkbookWriter.Write(stream, WorkbookDraft.Of(document)),
            ".mps" => (stream, _, plant) => WriteMps(stream, plant),
            _ => throw new InputException(output, "", "the name must end in .json, .xlsx or .mps, which says what to write"),
        };
        var loaded = PlantLoader.Assemble(input, demandFile, notice);

        // Formulas, comments and the references to files would be gone.
        if (loaded.Files.Any(file => Path.GetFullPath(file) == Path.GetFullPath(output)))
        {
            throw new InputException(output, "", "the plant is read from this file, so it cannot be the output; give another name");
        }

        var validated = PlantLoader.Validate(loaded, kinds);
        AtomicFiles.Write(output, stream => write(stream, loaded, validated));
    }

    private static void WriteMps(Stream stream, Plant plant)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true);
        MpsFile.Write(writer, plant);
    }
}
