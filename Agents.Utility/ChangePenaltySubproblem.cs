using PvcPlan.Agents.Subproblems;

namespace PvcPlan.Agents.Utility;

/// <summary>Charges the rise and the fall of a purchase's hourly amount from one period to the next.</summary>
internal sealed class ChangePenaltySubproblem(double[] hours) : IPurchaseSubproblem
{
    public bool CostsMoreThanItsPrice(Purchase purchase) => purchase.ChangePenalty > 0;

    public void AddTo(OfferDraft draft, Purchase purchase, int first, Func<int, double> most)
    {
        if (!CostsMoreThanItsPrice(purchase))
        {
            return;
        }

        if (purchase.InitialPerHour is { } initial)
        {
            var rise = draft.AddColumn(0, purchase.ChangePenalty, 0, most(0) / hours[0] + 1);
            var fall = draft.AddColumn(0, purchase.ChangePenalty, 0, initial + 1);
            draft.AddRow(0, initial, initial, (first, 1 / hours[0]), (rise, -1), (fall, 1));
        }

        for (var t = 1; t < hours.Length; t++)
        {
            var (now, before) = (1 / hours[t], 1 / hours[t - 1]);
            var rise = draft.AddColumn(t, purchase.ChangePenalty, 0, most(t) * now + 1);
            var fall = draft.AddColumn(t, purchase.ChangePenalty, 0, most(t - 1) * before + 1);
            draft.AddRow(t, 0, 0, (first + t, now), (first + t - 1, -before), (rise, -1), (fall, 1));
        }
    }
}
