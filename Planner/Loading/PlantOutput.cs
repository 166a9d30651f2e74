using PvcPlan.Conditioning;
using PvcPlan.Files;
using PvcPlan.Monolithic;
using PvcPlan.PlantFiles;
using PvcPlan.Tables;
using PvcPlan.Tables.Workbooks;

namespace PvcPlan.Loading;

/// <summary>A file that is to hold a valid plant, in the form that its extension names.</summary>
internal sealed class PlantOutput
{
    private const string Json = ".json", Workbook = ".xlsx", Model = ".mps";

    private readonly string _path;
    private readonly string _extension;
    private readonly Language _language;

    /// <param name="path">The file.</param>
    /// <param name="mayBeModel">Whether it may be a model for another solver.</param>
    /// <param name="language">That of a workbook.</param>
    public PlantOutput(string path, bool mayBeModel, Language language = Language.English)
    {
        _language = language;
        _path = path;
        _extension = Path.GetExtension(path).ToLowerInvariant();
        if (_extension is not (Json or Workbook) && !(mayBeModel && _extension == Model))
        {
            var known = mayBeModel ? $"{Json}, {Workbook} or {Model}" : $"{Json} or {Workbook}";
            throw new InputException(path, "", $"the name must end in {known}, which says what to write");
        }
    }

    /// <summary>Writes the plant and the other files, all of them or none.</summary>
    public void Write(PlantDocument document, Plant plant, Action<string> notice, params OutputFile[] others)
    {
        Action<Stream> write = _extension switch
        {
            Json => stream => PlantText.Write(stream, document.Json),
            Workbook => stream => WorkbookWriter.Write(stream, WorkbookDraft.Of(document, _language)),
            _ => stream => WriteMps(stream, plant, notice),
        };
        var kept = MayBeEdited(_path) ? FreeNameBeside(_path) : null;
        AtomicFiles.Write([new(_path, write) { KeepOldAs = kept }, .. others]);
        if (kept is not null)
        {
            notice($"{_path} may have been edited, so the old workbook is kept as {kept}");
        }

        // Series from tables, and the spaces of the layout, can take a plant past the limit.
        if (_extension == Json && new FileInfo(_path).Length > PlantLimits.Megabytes << 20)
        {
            notice($"warning: {_path} is larger than the {PlantLimits.Megabytes} MB that pvcplan reads, so keep {document.Source.File}");
        }
    }

    // Its formulas, notes and formats are in no other form of the plant.
    private static bool MayBeEdited(string path) =>
        WorkbookSeal.AppliesTo(path) && new FileInfo(path) is { Exists: true, Length: > 0 } && !WorkbookSeal.IsIntact(path);

    private static string FreeNameBeside(string path) =>
        Enumerable.Range(1, int.MaxValue)
            .Select(number => Path.ChangeExtension(path, $"old-{number}{Path.GetExtension(path)}"))
            .First(name => !Path.Exists(name));

    private static void WriteMps(Stream stream, Plant plant, Action<string> notice)
    {
        var narrowed = new NarrowedPlant(plant);
        if (new WideLimits(narrowed) is { Any: true } wide)
        {
            notice(wide.Warning("A solver may give a false optimum for this file."));
        }

        using var writer = new StreamWriter(stream, leaveOpen: true);
        MpsFile.Write(writer, narrowed.Plant);
    }
}
