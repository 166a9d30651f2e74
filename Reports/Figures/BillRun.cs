using PvcPlan.Languages;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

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

    public string Name(PlanView view)
    {
        var stretch = view.Times.Stretch(Bill.First, Bill.Last);
        var name = Bill.Month ?? (view.Times.IsDated ? stretch : view.Times.Periods(stretch));
        var isOneOfSeveral = view.Purchases.Count(run => run.Purchase.DemandCharge is not null) > 1;
        return isOneOfSeveral ? Say($"{name} ({ShownNames.Sector(Run.Sector)})") : name;
    }

    /// <summary>When the peak falls, who takes most then, and what the plant's own units give.</summary>
    public string Cause(PlanView view)
    {
        if (AtPeak is not [var t, ..])
        {
            return Peak > Tolerance.Relative ? Say($"the peak before period 1") : Say($"nothing is bought");
        }

        var commodity = Run.Purchase.Commodity;
        var terms = view.Balances.Terms.FindAll(term => term.Commodity == commodity);
        string Rate(double amount) => $"{Wording.Number(Math.Round(amount / view.Hours[t], 1))} {Measure.Rate(commodity)}";
        var user = terms.GroupBy(term => term.Sector, term => Math.Max(0, -term.Amount[t])).MaxBy(uses => uses.Sum())!;
        var when = AtPeak.Count > 1 ? Say($"{view.Times.Name(t)} and {AtPeak.Count - 1:N0} more", "periods") : view.Times.Name(t);
        var use = terms.Sum(term => Math.Max(0, -term.Amount[t]));
        var taken = Say($"{when}: {ShownNames.Sector(user.Key)} takes {Rate(user.Sum())} of {Rate(use)}");
        var makers = view.Fleets.Where(fleet => fleet.Product == commodity).SelectMany(fleet => fleet.Units).ToArray();
        if (makers.Length == 0)
        {
            return taken;
        }

        string[] idle = [.. makers.Where(run => !run.On[t]).Select(run => run.Unit.Name)];
        return Prose.Clauses(taken, OwnSupply(Rate(makers.Sum(run => run.Output(t))), idle));
    }

    private static string OwnSupply(string rate, string[] idle) => idle.Length switch
    {
        0 => Say($"own units give {rate}"),
        > MostNamed => Say($"own units give {rate}, with {idle.Length} off", "count"),
        _ => Say($"own units give {rate}, with {Wording.List(idle)} off"),
    };
}
