using PvcPlan.Cases;
using PvcPlan.Reports.Figures;
using PvcPlan.Verification;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.WhatIf;

/// <summary>A case beside its base, as people read it: in profit where the plant sells, and otherwise in cost.</summary>
/// <param name="number">Its place among the cases, from 1.</param>
/// <param name="result">What was found.</param>
/// <param name="baseline">The base's plan.</param>
internal sealed class CaseView(int number, CaseResult result, PlanView baseline)
{
    public int Number => number;

    public CaseResult Result => result;

    public string Name => result.Case.Name;

    /// <summary>Null for a case without a plan.</summary>
    public PlanView? View { get; } = result.Plan is null ? null : new(result.Plant, result.Plan) { FrozenThrough = baseline.FrozenThrough };

    public double? Total => Sign * result.Plan?.Cost;

    public double? Change => Sign * result.Change;

    /// <summary>The proven range of <see cref="Change"/>. An end is null where its bound is missing.</summary>
    public (double? Low, double? High) Range =>
        baseline.Plant.Sells ? (-result.ChangeAtMost, -result.ChangeAtLeast) : (result.ChangeAtLeast, result.ChangeAtMost);

    /// <summary>Less than nothing where the case is proven better, more where it is proven worse, and otherwise nothing.</summary>
    public int ProvenSign => result.ChangeAtLeast > Slack ? 1 : result.ChangeAtMost < -Slack ? -1 : 0;

    public string Changes => CaseColumns.Describe(result.Case);

    /// <summary>A proven range is a promise, so it is rounded outwards.</summary>
    public string RangeText => Range switch
    {
        ({ } low, { } high) => Say($"{Signed(Wording.RoundDown(low))} to {Signed(-Wording.RoundDown(-high))}", "amounts"),
        ({ } low, null) => Say($"{Signed(Wording.RoundDown(low))} or more"),
        (null, { } high) => Say($"{Signed(-Wording.RoundDown(-high))} or less"),
        _ => "–",
    };

    public string Verdict => (ProvenSign, baseline.Plant.Sells) switch
    {
        _ when result.NoPlanExists => Say($"No plan exists"),
        _ when result.Plan is null => Say($"No plan was found"),
        ( > 0, false) => Say($"Dearer by at least {Money(result.ChangeAtLeast)}"),
        ( > 0, true) => Say($"Earns at least {Money(result.ChangeAtLeast)} less"),
        ( < 0, false) => Say($"Cheaper by at least {Money(-result.ChangeAtMost)}"),
        ( < 0, true) => Say($"Earns at least {Money(-result.ChangeAtMost)} more"),
        _ when result.ChangeAtLeast is null || result.ChangeAtMost is null => Say($"Not proven, as a plan has no bound"),
        _ when result.ChangeAtMost - result.ChangeAtLeast <= 2 * Slack => Say($"Proven the same as the base"),
        _ => Say($"The case and the base cannot be told apart at this gap"),
    };

    public Movements? Moved => field ??= View is null ? null : new(baseline, View);

    private int Sign => baseline.Plant.Sells ? -1 : 1;

    private double Slack => Ledger.Slack(baseline.Plan.Costs.Size);

    /// <summary>The best first, and last those without a plan.</summary>
    public static IEnumerable<CaseView> Ranked(IEnumerable<CaseView> cases) =>
        cases.OrderBy(own => own.Result.Change ?? double.PositiveInfinity);

    public static string Signed(double value) => Wording.Number(value) is var text && value > 0 && text != "0" ? $"+{text}" : text;

    private string Money(double? amount) => Wording.Money(Wording.RoundDown(amount!.Value), baseline.Currency);
}
