using PvcPlan.Reports.Figures;

namespace PvcPlan.Reports.Html;

/// <summary>The first screen of a comparison's report, with the paper's Tables 6 and 7.</summary>
internal static class ComparisonSection
{
    public static void Add(Markup page, PlanView integrated, PlanView separate, ComparisonSummary summary)
    {
        page.Section("summary", "Comparison", () =>
        {
            page.Cards(summary.Answers, "cards lead");
            page.Cards(integrated.Findings.All);
            AddTable(page, summary, integrated.Currency);
            page.Row("pair even", () => AddCharts(page, integrated, separate, summary));
        });
        page.Section("limits", "Limits", () =>
        {
            page.Add(
                $"""
                <h2>The integrated plan</h2>
                <p class="note">The rest of this page shows the integrated plan. Each plan also has a report of its own:
                <a href="{ComparisonOutputs.IntegratedFolder}/{PlanOutputs.ReportName}">integrated</a> and
                <a href="{ComparisonOutputs.SeparateFolder}/{PlanOutputs.ReportName}">separate</a>.</p>
                """);
            SummarySection.AddMoneyTables(page, integrated);
            SummarySection.AddCapacities(page, integrated);
        });
    }

    private static void AddTable(Markup page, ComparisonSummary summary, string currency)
    {
        page.Table(
            "comparison",
            "Costs of the two plans (a negative saving is a line on which the integrated plan pays more)",
            ["Cost line", $"Integrated, {currency}", $"Separate, {currency}", $"Saving, {currency}", "Saving, % of separate"],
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
        var net = new PeriodTrace("Net saving", TraceStyle.Total, summary.SavingByPeriod);
        var traces = savings.Where(trace => trace.Values.Any(value => value != 0)).Append(net);
        PeriodChart.Add(page, "Saving in each period, by cost line", integrated.Currency, PeriodChart.Large, traces);
        AddBoth("Cost in each period", integrated.Currency, summary.IntegratedByPeriod, summary.SeparateByPeriod);

        var (one, other) = (new ElectricityBalance(integrated), new ElectricityBalance(separate));
        if (!one.IsEmpty || !other.IsEmpty)
        {
            AddBoth("Electricity used", Measure.Amount(Measure.Electricity), one.Use, other.Use);
            AddBoth("Electricity bought", Measure.Amount(Measure.Electricity), one.Bought, other.Bought);
        }

        void AddBoth(string title, string unit, double[] asOne, double[] apart) => PeriodChart.Add(
            page, title, unit, PeriodChart.Large, [new("Integrated", TraceStyle.Line, asOne), new("Separate", TraceStyle.Line, apart)]);
    }
}
