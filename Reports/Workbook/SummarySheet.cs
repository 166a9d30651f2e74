using PvcPlan.Files;
using PvcPlan.Reports.Figures;
using PvcPlan.Time;
using static PvcPlan.Reports.Workbook.SheetCell;

namespace PvcPlan.Reports.Workbook;

/// <summary>The workbook's first sheet: the answers of the report's first screen, the costs and the capacities.</summary>
internal static class SummarySheet
{
    public static Sheet For(PlanView view)
    {
        var money = MoneyTables.Of(view);
        return new(WorkbookContent.SummarySheet, money is [] ? [46, 20, 12, 60] : [46, 20, 20, 60, 20, 28],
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
        yield return Headings("Cost line", view.Currency, "Share");
        var total = plan.Costs.BeforeSales;
        foreach (var line in view.CostLines.Where(line => !line.IsSales))
        {
            yield return [Of(line.Label), Of(line.Total, Look.Whole), total > 0 ? Of(line.Total / total, Look.Percent) : Empty];
        }

        yield return [Of("Total cost", Look.Strong), Of(total, Look.StrongWhole)];
        if (view.Plant.Sells)
        {
            yield return [Of("Earnings"), Of(-plan.Costs.Sales, Look.Whole)];
            yield return [Of("Profit", Look.Strong), Of(-plan.Cost, Look.StrongWhole)];
        }

        if (plan is { LowerBound: { } bound, Gap: { } gap })
        {
            yield return view.Plant.Sells
                ? [Of("Proven most profit"), Of(-bound, Look.Whole)]
                : [Of("Proven lower bound"), Of(bound, Look.Whole)];
            yield return [Of("Proven gap"), Of(gap, Look.FinePercent)];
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

    private static IEnumerable<SheetCell[]> Capacities(PlanView view) =>
    [
        Headings("Capacity", "Mean use", "Peak use", "Nothing to spare in"),
        .. view.Findings.Limits.Select(SheetCell[] (limit) =>
        [
            Of(limit.Name),
            Of(limit.Use.MeanUse, Look.Percent),
            Of(limit.Use.PeakUse, Look.Percent),
            limit.Use.AtLimit.Count > 0 ? Of(view.Times.List(limit.Use.AtLimit), Look.Note) : Empty,
        ]),
    ];
}
