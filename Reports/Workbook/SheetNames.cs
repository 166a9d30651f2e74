using PvcPlan.Files;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Workbook;

/// <summary>Gives each sheet a name that Excel accepts, as near to the wanted one as its rules allow.</summary>
internal sealed class SheetNames
{
    private const int MostLength = 31;
    private const string Forbidden = @"[]:*?/\";

    // Excel keeps "History" for itself. With a plant's sheet, the next run would take this workbook for a plant.
    private readonly HashSet<string> _taken = new(["History", .. WorkbookContent.PlantSheets], StringComparer.OrdinalIgnoreCase);

    public string Take(string wanted)
    {
        var allowed = string.Concat(wanted.Select(sign => Forbidden.Contains(sign) || char.IsControl(sign) ? '_' : sign));
        var name = Fit(allowed, "");
        for (var copy = 2; !_taken.Add(name); copy++)
        {
            name = Fit(allowed, $" ({copy})");
        }

        return name;
    }

    private static string Fit(string name, string suffix)
    {
        var fitted = CellText.Cut(name, MostLength - suffix.Length).Trim().Trim('\'', ' ');
        return (fitted.Length > 0 ? fitted : Say($"Sector")) + suffix;
    }
}
