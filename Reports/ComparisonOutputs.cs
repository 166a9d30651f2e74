using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using PvcPlan.Reports.Html;

namespace PvcPlan.Reports;

/// <summary>What <c>compare</c> writes: the comparison, and each plan's own outputs in a folder below it.</summary>
internal static class ComparisonOutputs
{
    public const string IntegratedFolder = "integrated";
    public const string SeparateFolder = "separate";

    public static IReadOnlyList<Output<Views>> All { get; } =
    [
        new(OutputKinds.Json, "comparison.json", (stream, both) => ComparisonFiles.WriteJson(stream, both.Integrated.Plant, both.Summary)),
        new(OutputKinds.Html, PlanOutputs.ReportName,
            (stream, both) => ReportPage.WriteComparison(stream, both.Integrated, both.Separate, both.Summary)),
        new(OutputKinds.Csv, "comparison.csv", (stream, both) => ComparisonFiles.WriteCsv(stream, both.Summary)),
        .. Below(IntegratedFolder, both => both.Integrated),
        .. Below(SeparateFolder, both => both.Separate),
    ];

    /// <inheritdoc cref="Outputs.Write"/>
    public static IReadOnlyList<string> Write(
        string folder, Plant plant, Comparison comparison, OutputKinds kinds, Language language = Language.English)
    {
        using var _ = Words.In(language);
        var (integrated, separate) = (new PlanView(plant, comparison.Integrated), new PlanView(plant, comparison.Separate));
        return All.Write(folder, kinds, new(integrated, separate, new(integrated, separate)));
    }

    private static IEnumerable<Output<Views>> Below(string folder, Func<Views, PlanView> plan) =>
        PlanOutputs.All.Select(output =>
            new Output<Views>(output.Kind, Path.Combine(folder, output.Name), (stream, both) => output.Write(stream, plan(both))));

    internal sealed record Views(PlanView Integrated, PlanView Separate, ComparisonSummary Summary);
}
