using PvcPlan.Files;
using PvcPlan.Reports.Figures;
using PvcPlan.Reports.Html;

namespace PvcPlan.Reports;

/// <summary>What <c>compare</c> writes: the comparison, and each plan's own outputs in a folder below it.</summary>
internal static class ComparisonOutputs
{
    public const string IntegratedFolder = "integrated";
    public const string SeparateFolder = "separate";

    /// <summary>Replaces all of the chosen outputs, or none of them.</summary>
    /// <returns>The path of each file that was written.</returns>
    /// <exception cref="InputException">The folder or a file in it cannot be written.</exception>
    public static IReadOnlyList<string> Write(string folder, Plant plant, Comparison comparison, OutputKinds kinds)
    {
        var (integrated, separate) = (new PlanView(plant, comparison.Integrated), new PlanView(plant, comparison.Separate));
        var summary = new ComparisonSummary(integrated, separate);
        List<OutputFile> files = [];
        if (kinds.HasFlag(OutputKinds.Json))
        {
            files.Add(new(Path.Combine(folder, "comparison.json"), stream => ComparisonFiles.WriteJson(stream, plant, summary)));
        }

        if (kinds.HasFlag(OutputKinds.Html))
        {
            var report = Path.Combine(folder, PlanOutputs.ReportName);
            files.Add(new(report, stream => ReportPage.WriteComparison(stream, integrated, separate, summary)));
        }

        if (kinds.HasFlag(OutputKinds.Csv))
        {
            files.Add(new(Path.Combine(folder, "comparison.csv"), stream => ComparisonFiles.WriteCsv(stream, summary)));
        }

        files.AddRange(PlanOutputs.Files(Path.Combine(folder, IntegratedFolder), integrated, kinds));
        files.AddRange(PlanOutputs.Files(Path.Combine(folder, SeparateFolder), separate, kinds));
        AtomicFiles.Write(files);
        return files.ConvertAll(file => file.Path);
    }
}
