using System.Text.Json;
using PvcPlan.Cases;
using PvcPlan.Files;
using PvcPlan.Reports.Workbook;
using static PvcPlan.Languages.Words;
using static PvcPlan.Reports.Workbook.SheetCell;

namespace PvcPlan.Reports.WhatIf;

/// <summary>whatif.xlsx: the ranking, the cost lines, what else moved, and the cases as a table that <c>whatif</c> reads.</summary>
internal static class WhatIfWorkbook
{
    public static void Write(Stream stream, WhatIfView view) =>
        WorkbookWriter.Write(stream, [Ranking(view), Costs(view), Moved(view), Table(view.Cases.Select(own => own.Result.Case))]);

    /// <summary>The table of cases alone.</summary>
    public static void WriteCases(Stream stream, IEnumerable<WhatIfCase> cases) => WorkbookWriter.Write(stream, [Table(cases)]);

    private static SheetCell[] Headings(string[] words, params string[] figures) =>
        [.. words.Select(word => Of(word, Look.Heading)), .. figures.Select(figure => Of(figure, Look.FigureHeading))];

    private static SheetCell Money(double? amount) => Of(amount ?? double.NaN, Look.Whole);

    private static Sheet Ranking(WhatIfView view) => new(WorkbookContent.SummarySheet, [34, 56, 18, 16, 16, 16, 12, 60],
    [
        [Of(view.Base.Plant.Name, Look.Title)],
        [Of(view.Explanation)],
        [],
        [
            .. Headings(
                [Say($"Case"), Say($"What is proven")],
                view.TotalHeading, Say($"Change", "amount"), Say($"At least", "change"), Say($"At most", "change"), Say($"Gap", "cases")),
            Of(Say($"What is changed"), Look.Heading),
        ],
        [Of(Say($"Base"), Look.Strong), Empty, Of(view.BaseTotal, Look.StrongWhole), Empty, Empty, Empty, Gap(view.Base.Plan)],
        .. CaseView.Ranked(view.Cases).Select(SheetCell[] (own) =>
        [
            Of(own.Name), Of(own.Result.Cause ?? own.Verdict), Money(own.Total), Money(own.Change), Money(own.Range.Low),
            Money(own.Range.High), Gap(own.Result.Plan), Of(own.Changes),
        ]),
    ]);

    private static SheetCell Gap(Plan? plan) => Of(plan?.Gap ?? double.NaN, Look.FinePercent);

    private static Sheet Costs(WhatIfView view)
    {
        var plans = CaseView.Ranked(view.Cases).Where(own => own.View is not null).Select(own => (own.Name, View: own.View!))
            .Prepend((Name: Say($"Base"), View: view.Base)).ToList();
        var lines = plans.SelectMany(plan => plan.View.CostLines).DistinctBy(line => line.Key).ToList();
        IEnumerable<SheetCell[]> rows =
        [
            Headings([Say($"Case")], [.. lines.Select(line => line.Label), Say($"Cost, {view.Base.Currency}", "cases")]),
            .. plans.Select(SheetCell[] (plan) =>
            [
                Of(plan.Name),
                .. lines.Select(line => Money(plan.View.CostLines.Find(own => own.Key == line.Key)?.Total ?? 0)),
                Of(plan.View.Plan.Cost, Look.StrongWhole),
            ]),
        ];
        return new(WorkbookContent.CostsSheet, [34], rows) { OtherWidth = 17, FrozenRows = 1, FrozenColumns = 1 };
    }

    private static Sheet Moved(WhatIfView view)
    {
        var rows =
            from own in CaseView.Ranked(view.Cases)
            where own.Moved is not null
            from moved in own.Moved!.CostLines.Concat(own.Moved.Trade).Concat(own.Moved.Equipment).Concat(own.Moved.Units)
            select (SheetCell[])
            [
                Of(own.Name), Of(moved.Name), Of(moved.Unit), Of(moved.Base, Look.Decimal), Of(moved.Case, Look.Decimal),
                Of(moved.Difference, Look.Decimal),
            ];
        var headings = Headings(
            [Say($"Case"), Say($"What moved"), Say($"Unit", "of a movement")], Say($"Base"), Say($"Case"), Say($"Change", "amount"));
        return new(Say($"What moved"), [34, 56, 8], rows.Prepend(headings).Take(Sheet.MostRows)) { OtherWidth = 18, FrozenRows = 1 };
    }

    private static Sheet Table(IEnumerable<WhatIfCase> cases)
    {
        var rows =
            from asked in cases
            from change in asked.Changes
            select (SheetCell[])
            [
                Of(asked.Name), Of(change.Item), Of(change.Field), Of(CaseColumns.Word(change.Kind)), ValueOf(change), End(change.From),
                End(change.To),
            ];
        var headings = Headings([.. CaseColumns.All.Select(CaseColumns.Heading)]);
        return new(Say($"Cases"), [34, 24, 24, 10, 12, 18, 18], rows.Prepend(headings)) { FrozenRows = 1 };

        static SheetCell ValueOf(PlantChange change) => change.Value?.GetValueKind() == JsonValueKind.Number
            ? Of(JsonElement.Parse(CaseColumns.TextOf(change)).GetDouble(), Look.Text)
            : Of(CaseColumns.TextOf(change));

        static SheetCell End(string? text) => int.TryParse(text, out var period) ? Of(period, Look.Text) : Of(text ?? "");
    }
}
