using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.WhatIf;

/// <summary>A base and its cases, which every output of a "what if" reads.</summary>
internal sealed record WhatIfView(PlanView Base, List<CaseView> Cases)
{
    public double BaseTotal => Base.Plant.Sells ? -Base.Plan.Cost : Base.Plan.Cost;

    public string TotalHeading => Base.Plant.Sells ? Say($"Profit, {Base.Currency}", "cases") : Say($"Cost, {Base.Currency}", "cases");

    public string Explanation => Prose.Sentences(
        Base.Plant.Sells
            ? Say($"The change is the case's profit less the base's.")
            : Say($"The change is the case's cost less the base's."),
        Say($"It is proven that the change between the best possible plans lies in the range."));

    public static WhatIfView Of(PlanView baseline, IEnumerable<CaseResult> cases) =>
        new(baseline, [.. cases.Select((result, index) => new CaseView(index + 1, result, baseline))]);
}
