using PvcPlan.Time;

namespace PvcPlan.Reports.Figures;

/// <summary>One bill of a demand charge.</summary>
/// <param name="Run">The purchase that is billed.</param>
/// <param name="Bill">Its periods.</param>
/// <param name="Peak">The greatest hourly amount.</param>
/// <param name="AtPeak">The periods that reach it. None do if it was set before the first period, or is 0.</param>
internal sealed record BillRun(PurchaseRun Run, Bill Bill, double Peak, List<int> AtPeak)
{
    private const int MostNamed = 3;

    public DemandCharge Charge => Run.Purchase.DemandCharge!;

    public double Cost => Charge.Price * (Charge.Declared + Charge.ExcessFactor * Math.Max(0, Peak - Charge.FreePeak));

    public static List<BillRun> AllOf(PlanView view) =>
    [
        .. from run in view.Purchases
           from bill in (run.Purchase.DemandCharge?.Bills ?? []).Index()
           let soFar = bill.Index == 0 ? run.Purchase.DemandCharge!.PeakSoFar : 0
           let peak = Math.Max(soFar, bill.Item.Periods.Max(t => run.Amount[t] / view.Hours[t]))
           let least = Math.Max(Tolerance.Relative, (1 - Tolerance.Relative) * peak)
           select new BillRun(run, bill.Item, peak, [.. bill.Item.Periods.Where(t => run.Amount[t] / view.Hours[t] >= least)]),
    ];

    public string Name(PlanView view) => (Bill.Month ?? (view.Times.IsDated ? "" : "periods ") + view.Times.Stretch(Bill.First, Bill.Last))
        + (view.Purchases.Count(run => run.Purchase.DemandCharge is not null) > 1 ? $" ({Run.Sector})" : "");

    /// <summary>When the peak falls, who takes most then, and what the plant's own units give.</summary>
    public string Cause(PlanView view)
    {
        if (AtPeak is not [var t, ..])
        {
            return Peak > Tolerance.Relative ? "the peak before period 1" : "nothing is bought";
        }

        var commodity = Run.Purchase.Commodity;
        var terms = view.Balances.Terms.FindAll(term => term.Commodity == commodity);
        string Rate(double amount) => $"{Wording.Number(Math.Round(amount / view.Hours[t], 1))} {Measure.Rate(commodity)}";
        var user = terms.GroupBy(term => term.Sector, term => Math.Max(0, -term.Amount[t])).MaxBy(uses => uses.Sum())!;
        var makers = view.Fleets.Where(fleet => fleet.Product == commodity).SelectMany(fleet => fleet.Units).ToArray();
        string[] idle = [.. makers.Where(run => !run.On[t]).Select(run => run.Unit.Name)];
        var own = makers.Length == 0 ? "" : $"; own units give {Rate(makers.Sum(run => run.Output(t)))}";
        var off = idle.Length == 0 ? "" : $", with {(idle.Length > MostNamed ? $"{idle.Length}" : Wording.List(idle))} off";
        var more = AtPeak.Count > 1 ? $" and {AtPeak.Count - 1:N0} more" : "";
        var use = terms.Sum(term => Math.Max(0, -term.Amount[t]));
        return $"{view.Times.Name(t)}{more}: {user.Key} takes {Rate(user.Sum())} of {Rate(use)}{own}{off}";
    }
}
