using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tables;
using PvcPlan.Tables.Demands;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.SeriesFiles;
using PvcPlan.Tables.Workbooks;

namespace PvcPlan.Loading;

/// <summary>Reads a plant from JSON or a workbook, with the tables that belong to it.</summary>
internal static class PlantLoader
{
    /// <exception cref="InputException">A file cannot be read, or the plant has mistakes.</exception>
    public static Plant Load(string path, IReadOnlyList<ISectorKind> kinds, string? demandFile, Action<string> notice) =>
        ValidateAndWarn(Assemble(path, demandFile, notice), kinds, notice);

    /// <summary>The plant as JSON that needs no other file. It is not validated yet.</summary>
    /// <param name="otherPeriods">See <see cref="SeriesQueue.OtherPeriods"/>.</param>
    public static PlantDocument Assemble(string path, string? demandFile, Action<string> notice, JsonObject? otherPeriods = null)
    {
        if (IsWorkbook(path))
        {
            return WorkbookReader.Read(path, TableFile.Read(path), SectorKinds.Format, demandFile, notice, otherPeriods);
        }

        var queue = new SeriesQueue(new(PlantJson.Parse(path), PlantSource.OfJson(path), SectorKinds.Format), new(notice))
        {
            OtherPeriods = otherPeriods,
        };
        new FileSeries(queue).Enqueue();
        queue.Read(demandFile is null ? null : DemandTable.Replacing(queue, demandFile));
        return queue.Document;
    }

    /// <summary>For the first reading of a user's plant.</summary>
    public static Plant ValidateAndWarn(
        PlantDocument document, IReadOnlyList<ISectorKind> kinds, Action<string> notice, PlantParts? parts = null)
    {
        var plant = Validate(document, kinds, parts);
        foreach (var (sector, cause) in OutletCheck.StrandedByProducts(plant))
        {
            notice($"warning: {document.Source.File}: sectors[{plant.Sectors[sector].Name}]: equipment must stay off, since {cause}");
        }

        return plant;
    }

    public static Plant Validate(PlantDocument document, IReadOnlyList<ISectorKind> kinds, PlantParts? parts = null) =>
        PlantReader.Read(document.Json, document.Source, kinds, parts);

    private static bool IsWorkbook(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".xlsx" or ".xlsm" or ".xltx" or ".xltm" or ".xls" or ".xlt" or ".ods" or ".ots" => true,
        ".csv" or ".xlsb" or ".fods" or ".et" or ".numbers" => throw new InputException(path, "",
            "a plant is a JSON file or an .xlsx, .xls or .ods workbook; pvcplan init writes an example of each"),
        _ => false,
    };
}
