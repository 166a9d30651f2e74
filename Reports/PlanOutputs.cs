using PvcPlan.Files;
using PvcPlan.PlanFiles;
using PvcPlan.Reports.Csv;
using PvcPlan.Reports.Figures;
using PvcPlan.Reports.Html;
using PvcPlan.Reports.Workbook;

namespace PvcPlan.Reports;

/// <summary>What <c>plan</c> writes: plan.json, report.html, plan.xlsx and csv/.</summary>
internal static class PlanOutputs
{
    public const string ReportName = "report.html";

    /// <summary>Replaces all of the chosen outputs, or none of them.</summary>
    /// <returns>The path of each file that was written.</returns>
    /// <exception cref="InputException">The folder or a file in it cannot be written.</exception>
    public static IReadOnlyList<string> Write(string folder, Plant plant, Plan plan, OutputKinds kinds, int frozenThrough = 0)
    {
        var files = Files(folder, new(plant, plan) { FrozenThrough = frozenThrough }, kinds);
        AtomicFiles.Write(files);
        return files.ConvertAll(file => file.Path);
    }

    public static List<OutputFile> Files(string folder, PlanView view, OutputKinds kinds)
    {
        List<OutputFile> files = [];
        if (kinds.HasFlag(OutputKinds.Json))
        {
            files.Add(new(Path.Combine(folder, "plan.json"), stream => PlanFile.Write(stream, view.Plant, view.Plan)));
        }

        if (kinds.HasFlag(OutputKinds.Html))
        {
            files.Add(new(Path.Combine(folder, ReportName), stream => ReportPage.WritePlan(stream, view)));
        }

        if (kinds.HasFlag(OutputKinds.Xlsx))
        {
            files.Add(new(Path.Combine(folder, "plan.xlsx"), new PlanWorkbook(view).Write));
        }

        if (kinds.HasFlag(OutputKinds.Csv))
        {
            files.AddRange(new PlanCsv(view, Path.Combine(folder, "csv")).Files());
        }

        return files;
    }
}
