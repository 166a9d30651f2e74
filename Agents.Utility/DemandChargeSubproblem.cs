using PvcPlan.Agents.Subproblems;

namespace PvcPlan.Agents.Utility;

/// <summary>
/// Charges a purchase's peaks. A bill has a column in each of its periods for the peak beyond the free one, and each takes over the one
/// before it. The duals of those rows share the bill out among the periods, so a window pays for the peak that it needs.
/// </summary>
internal sealed class DemandChargeSubproblem(double[] hours) : IPurchaseSubproblem
{
    // A window that has taken over too low a peak may raise it. No best plan does, since the first period's column is cheaper.
    private const double CostOfRaising = 2;

    public bool CostsMoreThanItsPrice(Purchase purchase) => purchase.DemandCharge is not null;

    public void AddTo(OfferDraft draft, Purchase purchase, int first, Func<int, double> most)
    {
        if (purchase.DemandCharge is not { Price: > 0 } charge)
        {
            return;
        }

        var price = charge.Price * charge.ExcessFactor;
        foreach (var (index, bill) in charge.Bills.Index())
        {
            var least = Math.Max(0, (index == 0 ? charge.PeakSoFar : 0) - charge.FreePeak);
            var room = bill.Periods.Max(t => most(t) / hours[t]) - charge.FreePeak - least;
            draft.AddColumn(bill.First, charge.Price * charge.Declared + price * least, 1, 1);
            var before = -1;
            foreach (var t in bill.Periods.Where(_ => room > 0 && price > 0))
            {
                var excess = draft.AddColumn(t, t == bill.First ? price : 0, 0, room + 1);
                draft.AddRow(t, double.NegativeInfinity, charge.FreePeak + least, (first + t, 1 / hours[t]), (excess, -1));
                if (t > bill.First)
                {
                    var raised = draft.AddColumn(t, CostOfRaising * price, 0, room + 1);
                    draft.Tie(draft.AddRow(t, 0, 0, (excess, 1), (before, -1), (raised, -1)));
                }

                before = excess;
            }
        }
    }
}
