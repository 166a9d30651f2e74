namespace PvcPlan.Agents.Subproblems.Ramps;

/// <summary>The ramps of a unit whose states are fixed.</summary>
internal static class DispatchRampRows
{
    public static void AddTo(OfferDraft draft, RampLimits limits, bool[] on, Func<int, Expression> rate)
    {
        for (var t = 1; t < on.Length; t++)
        {
            if (on[t - 1] && on[t] && (limits.LimitsRise(t) || limits.LimitsFall(t)))
            {
                draft.AddRow(t, -limits.Fall(t), limits.Rise(t), rate(t) - rate(t - 1));
            }
            else if (on[t] && !on[t - 1])
            {
                draft.AddAtMost(t, rate(t), limits.MostAfterStart(t));
            }
            else if (on[t - 1] && !on[t])
            {
                draft.AddAtMost(t - 1, rate(t - 1), limits.MostBeforeStop(t));
            }
        }
    }
}
