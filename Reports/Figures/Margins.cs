using PvcPlan.Languages;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Figures;

/// <summary>
/// What each grade earns beyond its share of the costs, and what a tonne more of it would cost to make. In a plant without reactors,
/// the products that have a selling price stand for the grades.
/// </summary>
internal sealed class Margins(PlanView view)
{
    private readonly ReactorRun[] _reactors = [.. view.Sectors.SelectMany(sector => sector.Reactors)];
    private readonly UnitRun[] _units = [.. view.Sectors.SelectMany(sector => sector.Units)];

    /// <summary>The costs, less what all else earns, are shared by the tonnes charged. So the margins add up to the profit.</summary>
    public FigureTable Table()
    {
        var grades = Grades().Select(grade => (Name: grade, Sold: Sold(grade), Charged: Charged(grade))).ToArray();
        var netCost = view.Plan.Cost + grades.Sum(grade => grade.Sold.Earned);
        var allCharged = grades.Sum(grade => grade.Charged.Sum());
        var price = $"{view.Currency}/t";
        var rows =
            from grade in grades
            let margin = allCharged > 0 ? grade.Sold.Earned - netCost * grade.Charged.Sum() / allCharged : (double?)null
            let tonnes = grade.Sold.Tonnes > Tolerance.Relative ? grade.Sold.Tonnes : (double?)null
            select new FigureRow(
                ShownNames.Commodity(grade.Name),
                [grade.Sold.Tonnes, grade.Sold.Earned / tonnes, margin, margin / tonnes, OneMore(grade.Name, grade.Charged)]);
        return new(
            "margins",
            Say($"Margin for each grade, with the costs shared by the tonnes charged"),
            [
                Say($"Grade"), Say($"Sold, t"), Say($"Price, {price}"), Say($"Margin, {view.Currency}"), Say($"Margin, {price}"),
                Say($"A tonne more costs, {view.Currency}"),
            ],
            [.. rows]);
    }

    private IEnumerable<string> Grades() => !view.Plant.Sells ? []
        : _reactors.Length > 0 ? _reactors.SelectMany(run => run.Grades).Select(run => run.Grade).Distinct()
        : view.Deliveries.Where(run => run.Demand.Earns).Select(run => run.Demand.Commodity)
            .Intersect(_units.Select(run => run.Unit.Product)).Except([Measure.Electricity]);

    private (double Tonnes, double Earned) Sold(string grade)
    {
        var deliveries = view.Deliveries.Where(run => run.Demand.Commodity == grade).ToArray();
        var sales = view.Outlets.Where(run => run.Outlet.Commodity == grade && run.IsSale).ToArray();
        return (
            deliveries.Sum(run => run.Delivered.Sum()) + sales.Sum(run => run.Amount.Sum()),
            view.Total(deliveries, (run, t) => run.Earned(t)).Sum() + view.Total(sales, (run, t) => run.Money(t)).Sum());
    }

    private double[] Charged(string grade) => _reactors.Length > 0
        ? view.Total(_reactors.SelectMany(run => run.Grades).Where(run => run.Grade == grade), (run, t) => run.Charge * run.Batches[t])
        : view.Total(_units.Where(run => run.Unit.Product == grade), (run, t) => run.Output(t));

    // By the cheapest route at each period's prices, as a mean over the tonnes charged, or else over the hours.
    private double? OneMore(string grade, double[] charged)
    {
        var weights = charged.Sum() > 0 ? charged : view.Hours;
        var costs = Routes(grade)
            .Select(route => view.PerPeriod(t => route(t).Sum(use => use.Amount * PriceOf(use.Commodity, t)))).ToArray();
        var cost = view.PeriodsWhere(t => weights[t] > 0).Sum(t => weights[t] * costs.Min(route => route[t])) / weights.Sum();
        return double.IsNaN(cost) ? null : cost;
    }

    /// <summary>For each way to make a grade, what a tonne more uses in a period.</summary>
    private IEnumerable<Func<int, IEnumerable<(string Commodity, double Amount)>>> Routes(string grade)
    {
        foreach (var reactor in _reactors.Select(run => run.Reactor).DistinctBy(reactor => reactor.Likeness))
        {
            foreach (var yield in reactor.Yields.Where(yield => yield.Grade == grade))
            {
                yield return _ => reactor.Flows.Add(new(reactor.Feed, -1)).Select(flow => (flow.Commodity, -flow.PerTonne / yield.Share));
            }
        }

        foreach (var run in _units.Where(run => run.Unit.Product == grade && _reactors.Length == 0))
        {
            yield return t => run.Unit.Flows.Where(flow => flow.Commodity != grade)
                .Select(flow => (flow.Commodity, -flow.Curve.SlopeAt(Math.Max(run.Rate[t], run.Unit.MinRate[t]))));
        }
    }

    // What only one sector touches has no marginal price in the plan. NaN where nothing says what it is worth.
    private double PriceOf(string commodity, int t) => view.Plan.Prices.GetValueOrDefault(commodity)?[t]
        ?? view.Purchases.Where(run => run.Purchase.Commodity == commodity).Min(run => (double?)run.Purchase.Price[t])
        ?? view.Outlets.Where(run => run.Outlet.Commodity == commodity).Max(run => (double?)run.Outlet.Worth(t))
        ?? double.NaN;
}
