using PvcPlan.PlantFiles;
using PvcPlan.Tables;
using PvcPlan.Tables.Demands;
using PvcPlan.Tables.SeriesFiles;
using PvcPlan.Tables.Workbooks;

namespace PvcPlan.Loading;

/// <summary>Reads a plant from JSON or a workbook, with the tables that belong to it.</summary>
internal static class PlantLoader
{
    /// <exception cref="InputException">A file cannot be read, or the plant has mistakes.</exception>
    public static Plant Load(string path, IReadOnlyList<ISectorKind> kinds, string? demandFile, Action<string> notice) =>
        Validate(Assemble(path, demandFile, notice), kinds);

    /// <summary>The plant as JSON that needs no other file. It is not validated yet.</summary>
    public static PlantDocument Assemble(string path, string? demandFile, Action<string> notice)
    {
        var document = IsWorkbook(path)
            ? WorkbookReader.Read(path, withDemand: demandFile is null, notice)
            : new(PlantJson.Parse(path), PlantSource.OfJson(path));

        // The demand comes first, so that a file which it replaces need not exist.
        if (demandFile is not null)
        {
            new DemandTable(document, notice).Replace(demandFile);
        }

        new FileSeries(document, notice).WriteOut();
        return document;
    }

    public static Plant Validate(PlantDocument document, IReadOnlyList<ISectorKind> kinds) =>
        PlantReader.Read(document.Json, document.Source, kinds);

    private static bool IsWorkbook(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".xlsx" or ".xlsm" or ".xls" => true,
        ".ods" or ".csv" =>
            throw new InputException(path, "", "a plant is a JSON file or an .xlsx workbook; pvcplan init writes an example of each"),
        _ => false,
    };
}
