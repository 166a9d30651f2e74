using PvcPlan.Reports.Figures;
using PvcPlan.Time;

namespace PvcPlan.Reports.Html;

/// <summary>The first screen of a plan's report.</summary>
internal static class SummarySection
{
    public static void Add(Markup page, PlanView view) => page.Section("summary", "Summary", () =>
    {
        page.Cards(view.Findings.All);
        AddMoneyTables(page, view);
        if (view.Changes.Count > 0)
        {
            page.Add($"""<h2>{Wording.ChangesTitle}</h2><ul id="changes">""");
            view.Changes.ToList().ForEach(change => page.Add($"<li>{change}</li>"));
            page.Add($"</ul>");
        }

        page.Row("pair", () =>
        {
            AddCostTable(page, view);
            var traces = view.CostLines.Where(line => line.Total != 0).Select(line => line.IsSales
                ? new PeriodTrace("Earnings", TraceStyle.Total, Array.ConvertAll(line.ByPeriod, cost => -cost))
                : new PeriodTrace(line.Label, TraceStyle.Bar, line.ByPeriod));
            var title = view.Plant.Sells ? "Earnings and cost in each period" : "Cost in each period";
            PeriodChart.Add(page, title, view.Currency, PeriodChart.Large, traces);
        });
        AddCapacities(page, view);
    });

    public static void AddMoneyTables(Markup page, PlanView view) =>
        MoneyTables.Of(view).ForEach(table => page.Table(table.Id, table.Caption, table.Headings, table.Rows.Select(row => row.Texts)));

    public static void AddCapacities(Markup page, PlanView view)
    {
        var shown = view.Findings.Limits.Index().Where(own => own.Item.Kind != LimitKind.Store || own.Item.Periods.Count > 0).ToList();
        if (shown.Count > 0)
        {
            page.Table(
                "capacities",
                "How hard the plant is used",
                ["Capacity", "Mean use", "Peak use", "Nothing to spare in"],
                shown.Select(own => own.Item).Select(string[] (limit) =>
                [
                    limit.Name,
                    Wording.Percent(limit.Use.MeanUse, 0),
                    Wording.Percent(limit.Use.PeakUse, 0),
                    limit.Periods.Count > 0 ? view.Times.List(limit.Periods) : "no period",
                ]),
                attributesOf: row => $" data-limit=\"{shown[row].Index}\"");
        }
    }

    private static void AddCostTable(Markup page, PlanView view)
    {
        var cost = view.Plan.Costs.BeforeSales;
        page.Table(
            "costs",
            "Where the money goes",
            ["Cost line", view.Currency, "Share"],
            view.CostLines.Where(line => !line.IsSales).Select(line => Row(line.Label, line.Total)),
            Row("Total", cost));

        string[] Row(string label, double amount) => [label, Wording.Number(amount), cost > 0 ? Wording.Percent(amount / cost) : ""];
    }
}
