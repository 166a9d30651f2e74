using PvcPlan.Reports.Figures;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Html;

/// <summary>The first screen of a plan's report.</summary>
internal static class SummarySection
{
    public static void Add(Markup page, PlanView view) => page.Section("summary", Say($"Summary"), () =>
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
                ? new PeriodTrace(Say($"Earnings"), TraceStyle.Total, Array.ConvertAll(line.ByPeriod, cost => -cost))
                : new PeriodTrace(line.Label, TraceStyle.Bar, line.ByPeriod));
            var title = view.Plant.Sells ? Say($"Earnings and cost in each period") : Say($"Cost in each period");
            PeriodChart.Add(page, title, view.Currency, PeriodChart.Large, traces);
        });
        AddCapacities(page, view);
    });

    public static void AddMoneyTables(Markup page, PlanView view) =>
        MoneyTables.Of(view).ForEach(table => page.Table(table.Id, table.Caption, table.Headings, table.Rows.Select(row => row.Texts)));

    public static void AddCapacities(Markup page, PlanView view)
    {
        var ranking = view.Findings.Ranking;
        var shown = ranking.Limits.Index().Where(own => own.Item.Kind != LimitKind.Store || own.Item.Periods.Count > 0).ToList();
        if (shown.Count == 0)
        {
            return;
        }

        page.Table(
            "capacities",
            ranking.IsByWorth ? Say($"What more of each limit would save") : Say($"How hard the plant is used"),
            [
                Say($"Capacity", "limit"),
                .. ranking.IsByWorth ? [Say($"1 % more saves, {view.Currency}"), Say($"One more saves")] : (string[])[],
                Say($"Mean use"),
                Say($"Peak use"),
                ranking.IsByWorth ? Say($"When it saves, or else is used up") : Say($"Nothing to spare in"),
            ],
            shown.Select(own => own.Item).Select(string[] (limit) =>
            [
                limit.Name,
                .. ranking.IsByWorth ? WorthCells(view, limit) : [],
                Wording.Percent(limit.Use.MeanUse, 0),
                Wording.Percent(limit.Use.PeakUse, 0),
                limit.Periods.Count > 0 ? view.Times.List(limit.Periods) : Say($"no period"),
            ]),
            attributesOf: row => $" data-limit=\"{shown[row].Index}\"");
        page.Add($"""<p class="note">{ranking.Note}</p>""");
    }

    private static string[] WorthCells(PlanView view, Limit limit) => limit.Worth switch
    {
        null => ["–", ""],
        _ when !limit.Saves => ["0", ""],
        var worth =>
        [
            Wording.Number(worth.OnePercent),
            worth.PerUnit is { } perUnit ? Say($"{Wording.Money(perUnit, view.Currency)} per {limit.Unit}") : "",
        ],
    };

    private static void AddCostTable(Markup page, PlanView view)
    {
        var cost = view.Plan.Costs.BeforeSales;
        page.Table(
            "costs",
            Say($"Where the money goes"),
            [Say($"Cost line"), view.Currency, Say($"Share")],
            view.CostLines.Where(line => !line.IsSales).Select(line => Row(line.Label, line.Total)),
            Row(Say($"Total"), cost));

        string[] Row(string label, double amount) => [label, Wording.Number(amount), cost > 0 ? Wording.Percent(amount / cost) : ""];
    }
}
