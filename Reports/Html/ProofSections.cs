using PvcPlan.Reports.Figures;

namespace PvcPlan.Reports.Html;

/// <summary>What the method found besides the plan: marginal prices, and the bound and cost over the run.</summary>
internal static class ProofSections
{
    private const string HowToReadPrices =
        "A marginal price is what one more tonne or MWh would be worth to the plant in that period, with the same units running and the "
        + "same batches. Where it peaks, the commodity is scarce, and an outside offer below that price is worth a look.";

    public static void AddPrices(Markup page, PlanView view)
    {
        if (view.Plan.Prices.Count == 0)
        {
            return;
        }

        page.Section("prices", "Prices", () =>
        {
            page.Heading("Marginal prices", HowToReadPrices);
            page.Row("multiples", () =>
            {
                foreach (var commodity in view.Priced)
                {
                    var offers = view.Purchases.Where(run => run.Purchase.Commodity == commodity)
                        .Select(run => new PeriodTrace($"Purchase price ({run.Sector})", TraceStyle.Limit, run.Purchase.Price.Values));
                    var marginal = new PeriodTrace("Marginal price", TraceStyle.Line, view.Plan.Prices[commodity]);
                    var title = offers.Any() ? $"{commodity} (dashed: its purchase price)" : commodity;
                    PeriodChart.Add(page, title, Measure.Price(view.Currency, commodity), PeriodChart.Small, offers.Prepend(marginal));
                }
            });
        });
    }

    public static void AddRun(Markup page, PlanView view) => page.Section("run", "Run", () =>
    {
        var (plan, run) = (view.Plan, view.Plan.Run);
        var took = $"Planning took {Wording.Number(run.Seconds)} s. {Wording.Status(plan.Status)}";
        var between = plan.LowerBound is null ? "" : " The best possible cost lies between the two lines.";
        page.Heading("The run", took + between + (view.Plant.Sells ? " A profit is a negative cost here." : ""));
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
        page.Chart("Cost of the best plan so far, and the proven bound", "run", data, PeriodChart.Large);
    });
}
