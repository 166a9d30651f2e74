using PvcPlan.Languages;
using PvcPlan.PlanFiles;
using PvcPlan.Reports.Csv;
using PvcPlan.Reports.Figures;
using PvcPlan.Reports.Html;
using PvcPlan.Reports.Workbook;

namespace PvcPlan.Reports;

/// <summary>What <c>plan</c> writes: plan.json, report.html, plan.xlsx and csv/.</summary>
internal static class PlanOutputs
{
    public const string PlanName = "plan.json";
    public const string ReportName = "report.html";

    public static IReadOnlyList<Output<PlanView>> All { get; } =
    [
        new(OutputKinds.Json, PlanName, (stream, view) => PlanFile.Write(stream, view.Plant, view.Plan)),
        new(OutputKinds.Html, ReportName, ReportPage.WritePlan),
        new(OutputKinds.Xlsx, "plan.xlsx", (stream, view) => new PlanWorkbook(view).Write(stream)),
        .. PlanCsv.Tables,
    ];

    /// <inheritdoc cref="Outputs.Write"/>
    public static IReadOnlyList<string> Write(
        string folder,
        Plant plant,
        Plan plan,
        OutputKinds kinds,
        int frozenThrough = 0,
        IReadOnlyList<string>? changes = null,
        Language language = Language.English)
    {
        using var _ = Words.In(language);
        return All.Write(folder, kinds, new(plant, plan) { FrozenThrough = frozenThrough, Changes = changes ?? [] });
    }
}
