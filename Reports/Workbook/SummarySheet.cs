using PvcPlan.Files;
using PvcPlan.Reports.Figures;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;
using static PvcPlan.Reports.Workbook.SheetCell;

namespace PvcPlan.Reports.Workbook;

/// <summary>The workbook's first sheet: the answers of the report's first screen, the costs and the capacities.</summary>
internal static class SummarySheet
{
    public static Sheet For(PlanView view)
    {
        var money = MoneyTables.Of(view);
        return new(WorkbookContent.SummarySheet, [46, 20, money is [] ? 12 : 20, 60, 20, 28, 20, 60],
            [.. Answers(view), [], .. Costs(view), .. money.SelectMany(Table), [], .. Capacities(view), .. Changes(view)]);
    }

    private static SheetCell[] Headings(string first, params string[] figures) =>
        [Of(first, Look.Heading), .. figures.Select(figure => Of(figure, Look.FigureHeading))];

    private static IEnumerable<SheetCell[]> Answers(PlanView view) =>
    [
        [Of(view.Plant.Name, Look.Title)],
        [Of(Wording.Method(view.Plan.Method))],
        [],
        .. view.Findings.All.SelectMany(IEnumerable<SheetCell[]> (finding) =>
            [[Of(finding.Question), Of(finding.Answer, Look.Strong)], [Empty, Of(finding.Detail)]]),
    ];

    private static IEnumerable<SheetCell[]> Costs(PlanView view)
    {
        var plan = view.Plan;
        yield return Headings(Say($"Cost line"), view.Currency, Say($"Share"));
        var total = plan.Costs.BeforeSales;
        foreach (var line in view.CostLines.Where(line => !line.IsSales))
        {
            yield return [Of(line.Label), Of(line.Total, Look.Whole), total > 0 ? Of(line.Total / total, Look.Percent) : Empty];
        }

        yield return [Of(Say($"Total cost"), Look.Strong), Of(total, Look.StrongWhole)];
        if (view.Plant.Sells)
        {
            yield return [Of(Say($"Earnings")), Of(-plan.Costs.Sales, Look.Whole)];
            yield return [Of(Say($"Profit"), Look.Strong), Of(-plan.Cost, Look.StrongWhole)];
        }

        if (plan is { LowerBound: { } bound, Gap: { } gap })
        {
            yield return view.Plant.Sells
                ? [Of(Say($"Proven most profit")), Of(-bound, Look.Whole)]
                : [Of(Say($"Proven lower bound")), Of(bound, Look.Whole)];
            yield return [Of(Say($"Proven gap")), Of(gap, Look.FinePercent)];
        }
    }

    private static IEnumerable<SheetCell[]> Table(FigureTable table) =>
    [
        [],
        Headings(table.Headings[0], table.Headings[1..]),
        .. table.Rows.Select(SheetCell[] (row) =>
        [
            Of(row.Name),
            .. row.Figures.Select(figure => figure is { } known ? Of(known, Look.Decimal) : Empty),
            row.Remark is null ? Empty : Of(row.Remark, Look.Note),
        ]),
    ];

    private static IEnumerable<SheetCell[]> Changes(PlanView view) =>
        view.Changes.Count == 0 ? [] : [[], Headings(Wording.ChangesTitle), .. view.Changes.Select(SheetCell[] (change) => [Of(change)])];

    // The page has room to put the savings first. Here they follow, so that the columns of use stay where programs read them.
    private static IEnumerable<SheetCell[]> Capacities(PlanView view)
    {
        var ranking = view.Findings.Ranking;
        string[] ofWorth = [Say($"1 % more saves, {view.Currency}"), Say($"One more saves"), Say($"Unit", "of measure"), Say($"Saves in")];
        string[] ofUse = [Say($"Mean use"), Say($"Peak use"), Say($"Nothing to spare in")];
        yield return Headings(Say($"Capacity", "limit"), ranking.IsByWorth ? [.. ofUse, .. ofWorth] : ofUse);
        foreach (var limit in ranking.Limits)
        {
            yield return
            [
                Of(limit.Name),
                Of(limit.Use.MeanUse, Look.Percent),
                Of(limit.Use.PeakUse, Look.Percent),
                limit.Use.AtLimit.Count > 0 ? Of(view.Times.List(limit.Use.AtLimit), Look.Note) : Empty,
                .. ranking.IsByWorth ? WorthCells(view, limit) : [],
            ];
        }

        if (ranking.Limits.Count > 0)
        {
            yield return [Empty, Of(ranking.Note)];
        }
    }

    private static SheetCell[] WorthCells(PlanView view, Limit limit) => limit.Worth switch
    {
        null => [Of("–", Look.Note)],
        _ when !limit.Saves => [Of(0, Look.Decimal)],
        var worth =>
        [
            Of(worth.OnePercent, Look.Decimal),
            worth.PerUnit is { } perUnit ? Of(perUnit, Look.Decimal) : Empty,
            worth.PerUnit is null ? Empty : Of(Say($"{view.Currency} per {limit.Unit}"), Look.Note),
            Of(view.Times.List(limit.Periods), Look.Note),
        ],
    };
}
