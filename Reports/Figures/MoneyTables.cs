using PvcPlan.Languages;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Figures;

/// <summary>The tables that follow a plan's profit or cost: margins, bills, backlog and caps. A plant has those that apply to it.</summary>
internal static class MoneyTables
{
    public static List<FigureTable> Of(PlanView view) =>
        [.. new[] { new Margins(view).Table(), Bills(view), Backlog(view), Caps(view) }.Where(table => table.Rows.Count > 0)];

    /// <summary>What the plant earns, pays and keeps.</summary>
    public static (string Label, double Amount)[] Profit(Costs costs) =>
        [("Earnings", -costs.Sales), ("Costs", costs.BeforeSales), ("Profit", -costs.Total)];

    private static FigureTable Bills(PlanView view) => new(
        "bills",
        Say($"Demand charge"),
        [
            Say($"Bill"), Say($"Peak, {Measure.Rate(view.Bills.FirstOrDefault()?.Run.Purchase.Commodity ?? "")}"), view.Currency,
            Say($"Set by"),
        ],
        view.Bills.ConvertAll(bill => new FigureRow(bill.Name(view), [bill.Peak, bill.Cost], bill.Cause(view))));

    private static FigureTable Backlog(PlanView view) => new(
        "backlog",
        Say($"Orders that wait"),
        [Say($"Backlog", "of what"), Say($"At most", "backlog"), Say($"At the end"), Say($"Late cost, {view.Currency}"), Say($"Late in")],
        [
            .. from run in view.Deliveries
               where run.Demand.Waits
               let late = view.PeriodsWhere(t => run.Backlog[t] > 0)
               select new FigureRow(
                   Name(run.Demand.Commodity),
                   [run.Backlog.Max(), run.Backlog[^1], view.PerPeriod(t => run.LateCost(t, view.Hours[t])).Sum()],
                   late.Count > 0 ? view.Times.List(late) : Say($"no period")),
        ]);

    private static FigureTable Caps(PlanView view) => new(
        "caps",
        Say($"Totals against their caps"),
        [Say($"Cap"), Say($"Total"), Say($"At most"), Say($"Used, %")],
        [
            .. from run in view.Outlets
               where double.IsFinite(run.Outlet.MaxTotal)
               let total = run.Amount.Sum()
               let name = Name(run.Outlet.Commodity)
               select new FigureRow(
                   run.IsSale ? Say($"sale of {name}") : Say($"disposal of {name}"),
                   [total, run.Outlet.MaxTotal, run.Outlet.MaxTotal > 0 ? 100 * total / run.Outlet.MaxTotal : null]),
        ]);

    private static string Name(string commodity) => Say($"{ShownNames.Commodity(commodity)}, {Measure.Amount(commodity)}", "with its unit");
}
