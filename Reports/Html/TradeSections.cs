using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Html;

/// <summary>What the plant delivers, stores (the paper's Figures 6 to 8) and buys.</summary>
internal static class TradeSections
{
    public static void AddDemand(Markup page, PlanView view) => AddSection(page, "demand", Say($"Demand"), view.Deliveries, runs =>
    {
        page.Heading(Say($"Demand"), runs.Any(run => run.Demand.Waits)
            ? Prose.Sentences(
                Say($"Demand that has a late cost waits, and is missed only if it is left at the end."),
                Say($"Other demand is lost after its period."))
            : Say($"Demand that is not delivered in its period is lost, and pays its penalty."));
        page.Table(
            "deliveries",
            Say($"Over the whole horizon"),
            [Say($"Product"), Say($"Demand", "amount"), Say($"Delivered"), Say($"Missed"), Say($"Missed in")],
            runs.Select(run => DeliveryRow(view, run)));
        foreach (var group in runs.GroupBy(run => $"{run.Sector} {Measure.Amount(run.Demand.Commodity)}"))
        {
            AddDeliveryChart(page, view, [.. group]);
        }
    });

    public static void AddStocks(Markup page, PlanView view) => AddSection(page, "stocks", Say($"Stocks"), view.Stocks, runs =>
    {
        page.Heading(
            Say($"Stocks"), Say($"The level at the end of each period. Dashed lines are the least and the most that the store may hold."));
        page.Row("multiples", () => runs.ForEach(run => PeriodChart.Add(
            page,
            ShownNames.CommodityIn(run.Stock.Commodity, run.Sector),
            Measure.Amount(run.Stock.Commodity),
            PeriodChart.Small,
            [
                new(Say($"Level", "of a store"), TraceStyle.Level, run.Level),
                new(Say($"Most"), TraceStyle.Limit, run.Stock.Max.Values),
                new(Say($"Least"), TraceStyle.Limit, run.Stock.Min.Values),
            ])));
    });

    public static void AddPurchases(Markup page, PlanView view) => AddSection(page, "purchases", Say($"Purchases"), view.Purchases, runs =>
    {
        page.Heading(Say($"Purchases"), Say($"What is bought in each period. A dashed line is the most that the supplier sells."));
        page.Table(
            "bought",
            Say($"Over the whole horizon"),
            [Say($"Commodity"), Say($"Amount"), Say($"Cost", "amount"), Say($"Mean price paid")],
            runs.Select(run => PurchaseRow(view, run)));
        page.Row("multiples", () => runs.FindAll(run => run.Amount.Sum() > Tolerance.Relative).ForEach(run => PeriodChart.Add(
            page,
            ShownNames.CommodityIn(run.Purchase.Commodity, run.Sector),
            Measure.Amount(run.Purchase.Commodity),
            PeriodChart.Small,
            [new(Say($"Bought"), TraceStyle.Bar, run.Amount), new(Say($"Most"), TraceStyle.Limit, run.Purchase.Max.Values)])));
    });

    public static void AddSection<T>(Markup page, string id, string title, IEnumerable<T> blocks, Action<List<T>> addContent)
    {
        if (blocks.Any())
        {
            page.Section(id, title, () => addContent([.. blocks]));
        }
    }

    private static void AddDeliveryChart(Markup page, PlanView view, List<DeliveryRun> runs)
    {
        var traces = runs.ConvertAll(run => new PeriodTrace(ShownNames.Commodity(run.Demand.Commodity), TraceStyle.Bar, run.Delivered));
        var missed = view.Total(runs, (run, t) => run.Shortage(t));
        if (missed.Sum() > 0)
        {
            traces.Add(new(Say($"Missed"), TraceStyle.Missed, missed));
        }

        if (runs.Any(run => run.Demand.Waits))
        {
            traces.Add(new(Say($"Backlog"), TraceStyle.Total, view.Total(runs, (run, t) => run.Backlog[t])));
        }

        var title = Say($"Deliveries ({ShownNames.Sector(runs[0].Sector)})");
        PeriodChart.Add(page, title, Measure.Amount(runs[0].Demand.Commodity), PeriodChart.Large, traces);
    }

    private static string[] DeliveryRow(PlanView view, DeliveryRun run)
    {
        var (commodity, periods) = (run.Demand.Commodity, view.PeriodsWhere(t => run.Shortage(t) > 0));
        return
        [
            ShownNames.CommodityIn(commodity, run.Sector),
            Amount(view.PerPeriod(run.Demand.Due).Sum(), commodity),
            Amount(run.Delivered.Sum(), commodity),
            Amount(view.PerPeriod(run.Shortage).Sum(), commodity),
            periods.Count > 0 ? view.Times.List(periods) : Say($"no period"),
        ];
    }

    private static string[] PurchaseRow(PlanView view, PurchaseRun run)
    {
        var commodity = run.Purchase.Commodity;
        var amount = run.Amount.Sum();
        var cost = view.PerPeriod(run.Cost).Sum();
        return
        [
            ShownNames.CommodityIn(commodity, run.Sector),
            Amount(amount, commodity),
            Wording.Money(cost, view.Currency),
            amount > Tolerance.Relative ? Wording.Money(cost / amount, Measure.Price(view.Currency, commodity)) : "–",
        ];
    }

    private static string Amount(double amount, string commodity) => $"{Wording.Number(amount)} {Measure.Amount(commodity)}";
}
