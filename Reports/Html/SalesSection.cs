using PvcPlan.Reports.Figures;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Html;

/// <summary>What the plant sells to markets and disposes of.</summary>
internal static class SalesSection
{
    public static void Add(Markup page, PlanView view) => TradeSections.AddSection(page, "sales", Say($"Sales"), view.Outlets, runs =>
    {
        page.Heading(Say($"Markets and disposal"), Say($"What goes to each in a period. A dashed line is the most that it takes."));
        page.Table(
            "outlets",
            Say($"Over the whole horizon"),
            [Say($"Outlet"), Say($"Amount"), Say($"Earned"), Say($"Mean price")],
            runs.Select(run => Row(view, run)));
        page.Row("multiples", () => runs.FindAll(run => run.Amount.Sum() > Tolerance.Relative).ForEach(run => PeriodChart.Add(
            page,
            run.Title,
            Measure.Amount(run.Outlet.Commodity),
            PeriodChart.Small,
            [new(Say($"Amount"), TraceStyle.Bar, run.Amount), new(Say($"Most"), TraceStyle.Limit, run.Outlet.Max.Values)])));
    });

    private static string[] Row(PlanView view, OutletRun run)
    {
        var (amount, money) = (run.Amount.Sum(), view.PerPeriod(run.Money).Sum());
        return
        [
            run.Title,
            $"{Wording.Number(amount)} {Measure.Amount(run.Outlet.Commodity)}",
            Wording.Money(run.IsSale ? money : -money, view.Currency),
            amount > Tolerance.Relative ? Wording.Money(money / amount, Measure.Price(view.Currency, run.Outlet.Commodity)) : "–",
        ];
    }
}
