using PvcPlan.Reports.WhatIf;

namespace PvcPlan.Server.Studies;

/// <summary>A case on the page.</summary>
/// <param name="Id">Is never used again, so that a stale button cannot reach another case.</param>
/// <param name="Case">What is asked.</param>
/// <param name="Run">Its planning.</param>
internal sealed record PageCase(int Id, WhatIfCase Case, Run<CaseView> Run)
{
    /// <summary>Null until it is done, and if it was cancelled.</summary>
    public CaseView? Answer => Run.IsCancelled ? null : Run.Result;
}
