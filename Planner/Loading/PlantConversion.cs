using System.Text.Json.Nodes;
using PvcPlan.Files;
using PvcPlan.PlantFiles;
using PvcPlan.Tables;
using PvcPlan.Tables.Format;

namespace PvcPlan.Loading;

/// <summary>Writes a valid plant in another form.</summary>
internal static class PlantConversion
{
    /// <param name="plugins">The files from which the kinds were loaded.</param>
    /// <param name="isPlain">Whether periods, series and lists of periods are all written as numbers.</param>
    /// <exception cref="InputException">The plant has mistakes, or the output cannot be written.</exception>
    public static void Convert(
        string input, string output, IReadOnlyList<ISectorKind> kinds, string? demandFile, Action<string> notice,
        string[]? plugins = null, bool isPlain = false, Language language = Language.English)
    {
        var target = new PlantOutput(output, mayBeModel: true, language);
        var document = PlantLoader.Assemble(input, demandFile, notice);
        WriteGuard.CheckPlant(output, PlantInputs.Of(document, demandFile, plugins ?? []));
        var parts = isPlain ? new PlantParts() : null;
        var plant = PlantLoader.ValidateAndWarn(document, kinds, notice, parts);
        if (parts is not null)
        {
            MakePlain(document, plant, parts);
        }
        else if (document.HasCalendar)
        {
            // The values past the horizon are now part of the plant too.
            document.KeepDates(ofOtherFiles: false);
            PlantLoader.Validate(document, kinds);
        }

        target.Write(document, plant, notice);
    }

    private static void MakePlain(PlantDocument document, Plant plant, PlantParts parts)
    {
        parts.Plain.ForEach(field => field.Part.Owner[field.Part.Key] = field.Value());
        if (plant.Calendar is null)
        {
            return;
        }

        var periods = new JsonObject
        {
            [HorizonFields.Count.Key] = plant.Periods,
            [HorizonFields.Hours.Key] = plant.Hours.Distinct().Count() == 1 ? plant.Hours[0] : JsonNodes.ListOf([.. plant.Hours]),
        };
        if (plant.HoursBefore is { } before)
        {
            periods[HorizonFields.HoursBefore.Key] = before;
        }

        document.Json[HorizonFields.Periods.Key] = periods;
    }
}
