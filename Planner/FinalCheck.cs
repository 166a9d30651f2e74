using PvcPlan.Verification;

namespace PvcPlan;

/// <summary>The last check on a plan, whichever method made it. A plan that fails it is a defect, and never reaches the user.</summary>
internal static class FinalCheck
{
    /// <exception cref="InvalidOperationException">The plan breaks a rule, misstates its cost, or undercuts its own bound.</exception>
    public static Plan Checked(Plant plant, Plan plan)
    {
        var verdict = Verifier.Verify(plant, plan.Decisions);
        var cost = verdict.Costs.Total;
        var slack = Ledger.Slack(verdict.Costs.Size);
        var fault = plan switch
        {
            _ when !verdict.IsValid => $"breaks a rule: {verdict.Faults[0]}",
            _ when !(Math.Abs(plan.Cost - cost) <= slack) => $"states a cost of {plan.Cost}, but costs {cost}",
            { LowerBound: { } bound } when !(bound <= cost + slack) => $"costs {cost}, less than its bound of {bound}",
            _ => null,
        };
        if (fault is not null)
        {
            throw new InvalidOperationException($"The plan that was found {fault}");
        }

        return plan;
    }
}
