using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Figures;

/// <summary>A line of the objective (34).</summary>
/// <param name="Key">Its name in the plan file.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Total">The plan's own figure.</param>
/// <param name="ByPeriod">The total, spread over the periods in which it is paid.</param>
internal sealed record CostLine(string Key, string Label, double Total, double[] ByPeriod)
{
    /// <summary>Whether it is the earnings, as a negative cost.</summary>
    public bool IsSales => Key == "sales";

    /// <summary>The paper's lines, and after them those of which the plant has any.</summary>
    public static List<CostLine> AllOf(PlanView view)
    {
        var (costs, hours) = (view.Plan.Costs, view.Hours);
        var units = view.Sectors.SelectMany(sector => sector.Units);
        return
        [
            new("grid", Say($"Grid electricity"), costs.Grid, Bought(PurchaseLine.Grid)),
            new("coal", Say($"Coal", "cost"), costs.Coal, Bought(PurchaseLine.Coal)),
            new("inventory", Say($"Inventory", "cost"), costs.Inventory, view.Total(view.Stocks, Holding)),
            new("materials", Say($"Materials", "cost"), costs.Materials, Bought(PurchaseLine.Materials)),
            new("switching", Say($"Switching", "cost"), costs.Switching, view.Total(units, (run, t) => run.SwitchingCost(t))),
            new("shortage", Say($"Shortage", "cost"), costs.Shortage, view.Total(view.Deliveries, Penalty)),
            new("gridChange", Say($"Grid changes"), costs.GridChange, view.Total(view.Purchases, Change)),
            .. If(view.Bills.Count > 0, () => new("demandCharge", Say($"Demand charge"), costs.DemandCharge, Bills())),
            .. If(view.Outlets.Any(run => !run.IsSale), () =>
                new("disposal", Say($"Disposal", "cost"), costs.Disposal, Money(isSale: false))),
            .. If(view.Plant.Sells, () => new("sales", Say($"Sales", "cost"), costs.Sales, Sales())),
        ];

        static CostLine[] If(bool applies, Func<CostLine> line) => applies ? [line()] : [];

        double[] Money(bool isSale) => view.Total(view.Outlets.Where(run => run.IsSale == isSale), (run, t) => run.Money(t));

        double[] Sales() =>
            [.. view.Total(view.Deliveries, (run, t) => run.Earned(t)).Zip(Money(isSale: true), (one, other) => -one - other)];

        // A bill is spread over its periods by their hours.
        double[] Bills()
        {
            var amounts = new double[hours.Length];
            foreach (var bill in view.Bills)
            {
                var perHour = bill.Cost / bill.Bill.Periods.Sum(t => hours[t]);
                bill.Bill.Periods.ToList().ForEach(t => amounts[t] += perHour * hours[t]);
            }

            return amounts;
        }

        double[] Bought(PurchaseLine line) => view.Total(view.Purchases.Where(run => run.Purchase.Line == line), (run, t) => run.Cost(t));

        double Holding(StockRun run, int t) => run.Stock.HoldingCost(hours[t]) * run.Level[t];

        double Change(PurchaseRun run, int t)
        {
            var before = t == 0 ? run.Purchase.InitialPerHour : run.Amount[t - 1] / hours[t - 1];
            return run.Purchase.ChangePenalty * Math.Abs(run.Amount[t] / hours[t] - before ?? 0);
        }

        double Penalty(DeliveryRun run, int t) => run.Penalty(t) + run.LateCost(t, hours[t]);
    }
}
