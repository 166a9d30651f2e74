using PvcPlan.Reports.Figures;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Html;

/// <summary>Electricity supply against use (the paper's Table 5).</summary>
internal static class ElectricitySection
{
    /// <summary>A longer table is folded away, and only its totals show at first.</summary>
    private const int MostOpenRows = 16;

    private static string[] Headings =>
        [Say($"Period"), Say($"Used", "electricity"), Say($"Own supply"), Say($"Bought", "electricity"), Say($"Left over")];

    public static void Add(Markup page, PlanView view)
    {
        var balance = new ElectricityBalance(view);
        if (balance.IsEmpty)
        {
            return;
        }

        page.Section("electricity", Say($"Electricity"), () =>
        {
            page.Heading(Say($"Electricity"), Say($"Supply above the line of use is generated and left over."));
            page.Row("pair even", () =>
            {
                var use = new PeriodTrace(Say($"Used", "electricity"), TraceStyle.Total, balance.Use);
                AddChart(page, Say($"Supply against use"), [.. Bars(balance.Supplies), use]);
                AddChart(page, Say($"Use by sector"), Bars(balance.Uses));
            });
            AddTable(page, view, balance);
        });
    }

    private static IEnumerable<PeriodTrace> Bars(List<NamedSeries> series) =>
        series.Select(one => new PeriodTrace(one.Name, TraceStyle.Bar, one.Values));

    private static void AddChart(Markup page, string title, IEnumerable<PeriodTrace> traces) =>
        PeriodChart.Add(page, title, Measure.Amount(Measure.Electricity), PeriodChart.Large, traces);

    private static void AddTable(Markup page, PlanView view, ElectricityBalance balance)
    {
        var caption = Say($"Electricity used and supplied, MWh");
        double[][] columns = [balance.Use, balance.Own, balance.Bought, balance.LeftOver];
        string[] total = [Say($"All periods"), .. columns.Select(column => Wording.Number(column.Sum()))];
        var rows = Enumerable.Range(0, view.Periods)
            .Select(string[] (t) => [view.Times.DateOf(t) ?? $"{t + 1}", .. columns.Select(column => Wording.Number(column[t]))]);
        if (view.Periods <= MostOpenRows)
        {
            page.Table("electricity-periods", caption, Headings, rows, total);
            return;
        }

        page.Table("electricity-total", caption, Headings, [total]);
        page.Add($"<details><summary>{Say($"Each period")}</summary>");
        page.Table("electricity-periods", caption, Headings, rows, total);
        page.Add($"</details>");
    }
}
