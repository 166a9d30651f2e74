using PvcPlan.Time;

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
        "Demand charge",
        ["Bill", $"Peak, {Measure.Rate(view.Bills.FirstOrDefault()?.Run.Purchase.Commodity ?? "")}", view.Currency, "Set by"],
        view.Bills.ConvertAll(bill => new FigureRow(bill.Name(view), [bill.Peak, bill.Cost], bill.Cause(view))));

    private static FigureTable Backlog(PlanView view) => new(
        "backlog",
        "Orders that wait",
        ["Backlog", "At most", "At the end", $"Late cost, {view.Currency}", "Late in"],
        [
            .. from run in view.Deliveries
               where run.Demand.Waits
               let late = view.PeriodsWhere(t => run.Backlog[t] > 0)
               select new FigureRow(
                   Name(run.Demand.Commodity),
                   [run.Backlog.Max(), run.Backlog[^1], view.PerPeriod(t => run.LateCost(t, view.Hours[t])).Sum()],
                   late.Count > 0 ? view.Times.List(late) : "no period"),
        ]);

    private static FigureTable Caps(PlanView view) => new(
        "caps",
        "Totals against their caps",
        ["Cap", "Total", "At most", "Used, %"],
        [
            .. from run in view.Outlets
               where double.IsFinite(run.Outlet.MaxTotal)
               let total = run.Amount.Sum()
               select new FigureRow(
                   $"{run.Outlet.Word} of {Name(run.Outlet.Commodity)}",
                   [total, run.Outlet.MaxTotal, run.Outlet.MaxTotal > 0 ? 100 * total / run.Outlet.MaxTotal : null]),
        ]);

    private static string Name(string commodity) => $"{commodity}, {Measure.Amount(commodity)}";
}
