using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Html;

/// <summary>What the method found besides the plan: marginal prices, and the bound and cost over the run.</summary>
internal static class ProofSections
{
    private static string HowToReadPrices => Prose.Sentences(
        Say($"A marginal price is what one more tonne or MWh would be worth to the plant in that period, {Held}."),
        Say($"Where it peaks, the commodity is scarce, and an outside offer below that price is worth a look."));

    private static string Held => Say($"with the same units running and the same batches");

    public static void AddPrices(Markup page, PlanView view)
    {
        if (view.Plan.Prices.Count == 0)
        {
            return;
        }

        page.Section("prices", Say($"Prices", "marginal"), () =>
        {
            page.Heading(Say($"Marginal prices"), HowToReadPrices);
            page.Row("multiples", () =>
            {
                foreach (var commodity in view.Priced)
                {
                    var offers = view.Purchases.Where(run => run.Purchase.Commodity == commodity)
                        .Select(run => new PeriodTrace(
                            Say($"Purchase price ({ShownNames.Sector(run.Sector)})"), TraceStyle.Limit, run.Purchase.Price.Values));
                    var marginal = new PeriodTrace(Say($"Marginal price"), TraceStyle.Line, view.Plan.Prices[commodity]);
                    var name = ShownNames.Commodity(commodity);
                    var title = offers.Any() ? Say($"{name} (dashed: its purchase price)") : name;
                    PeriodChart.Add(page, title, Measure.Price(view.Currency, commodity), PeriodChart.Small, offers.Prepend(marginal));
                }
            });
        });
    }

    public static void AddRun(Markup page, PlanView view) => page.Section("run", Say($"Run"), () =>
    {
        var (plan, run) = (view.Plan, view.Plan.Run);
        var note = Prose.Sentences(
            Say($"Planning took {Wording.Number(run.Seconds)} s."),
            Wording.Status(plan.Status),
            plan.LowerBound is null ? "" : Say($"The best possible cost lies between the two lines."),
            view.Plant.Sells ? Say($"A profit is a negative cost here.") : "");
        page.Heading(Say($"The run"), note);
        if (run.Rounds.Count == 0 && plan.LowerBound is null)
        {
            return;
        }

        // The result ends both lines, also where it came after the last round.
        PlanProgress[] rounds = [.. run.Rounds, new(run.Rounds.Count + 1, run.Seconds, plan.LowerBound, plan.Cost)];
        var data = page.Data(json =>
        {
            json.WriteString("unit", view.Currency);
            json.WriteObjects("rounds", rounds, round =>
            {
                json.WriteNumber("seconds", round.Seconds);
                json.WriteNumberOrNull("bound", round.LowerBound);
                json.WriteNumberOrNull("cost", round.Cost);
            });
        });
        page.Chart(Say($"Cost of the best plan so far, and the proven bound"), "run", data, PeriodChart.Large);
    });
}
