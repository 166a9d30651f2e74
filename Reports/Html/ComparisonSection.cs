using PvcPlan.Reports.Figures;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Html;

/// <summary>The first screen of a comparison's report, with the paper's Tables 6 and 7.</summary>
internal static class ComparisonSection
{
    public static void Add(Markup page, PlanView integrated, PlanView separate, ComparisonSummary summary)
    {
        page.Section("summary", Say($"Comparison"), () =>
        {
            page.Cards(summary.Answers, "cards lead");
            page.Cards(integrated.Findings.All);
            AddTable(page, summary, integrated.Currency);
            page.Row("pair even", () => AddCharts(page, integrated, separate, summary));
        });
        page.Section("limits", Say($"Limits"), () =>
        {
            page.Add(
                $"""
                <h2>{Say($"The integrated plan")}</h2>
                <p class="note">{Say($"The rest of this page shows the integrated plan. Each plan also has a report of its own:")}
                <a href="{ComparisonOutputs.IntegratedFolder}/{PlanOutputs.ReportName}">{Say($"integrated", "plan")}</a> {Say($"and")}
                <a href="{ComparisonOutputs.SeparateFolder}/{PlanOutputs.ReportName}">{Say($"separate", "plan")}</a>{Say($".")}</p>
                """);
            SummarySection.AddMoneyTables(page, integrated);
            SummarySection.AddCapacities(page, integrated);
        });
    }

    private static void AddTable(Markup page, ComparisonSummary summary, string currency)
    {
        page.Table(
            "comparison",
            Say($"Costs of the two plans (a negative saving is a line on which the integrated plan pays more)"),
            [
                Say($"Cost line"), Say($"Integrated, {currency}"), Say($"Separate, {currency}"), Say($"Saving, {currency}"),
                Say($"Saving, % of separate"),
            ],
            summary.Rows.Select(string[] (row) =>
            [
                row.Label,
                Wording.Number(row.Integrated),
                Wording.Number(row.Separate),
                Wording.Number(row.Saving),
                row.Share is { } share ? Wording.Percent(share, 2) : "–",
            ]));
    }

    private static void AddCharts(Markup page, PlanView integrated, PlanView separate, ComparisonSummary summary)
    {
        var savings = integrated.CostLines.Zip(separate.CostLines, (one, other) =>
            new PeriodTrace(one.Label, TraceStyle.Bar, integrated.PerPeriod(t => other.ByPeriod[t] - one.ByPeriod[t])));
        var net = new PeriodTrace(Say($"Net saving"), TraceStyle.Total, summary.SavingByPeriod);
        var traces = savings.Where(trace => trace.Values.Any(value => value != 0)).Append(net);
        PeriodChart.Add(page, Say($"Saving in each period, by cost line"), integrated.Currency, PeriodChart.Large, traces);
        AddBoth(Say($"Cost in each period"), integrated.Currency, summary.IntegratedByPeriod, summary.SeparateByPeriod);

        var (one, other) = (new ElectricityBalance(integrated), new ElectricityBalance(separate));
        if (!one.IsEmpty || !other.IsEmpty)
        {
            AddBoth(Say($"Electricity used"), Measure.Amount(Measure.Electricity), one.Use, other.Use);
            AddBoth(Say($"Electricity bought"), Measure.Amount(Measure.Electricity), one.Bought, other.Bought);
        }

        void AddBoth(string title, string unit, double[] asOne, double[] apart) => PeriodChart.Add(
            page,
            title,
            unit,
            PeriodChart.Large,
            [new(Say($"Integrated"), TraceStyle.Line, asOne), new(Say($"Separate"), TraceStyle.Line, apart)]);
    }
}
