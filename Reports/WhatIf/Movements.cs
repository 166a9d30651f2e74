using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.WhatIf;

/// <summary>A total over the horizon in the base's plan and in a case's.</summary>
internal sealed record Movement(string Name, string Unit, double Base, double Case)
{
    public double Difference => Case - Base;
}

/// <summary>What differs between two plans over the same periods.</summary>
internal sealed class Movements(PlanView baseline, PlanView other)
{
    // A smaller difference is the noise of two plans that are each only near the best.
    private const double LeastShare = 1e-4;
    private const double LeastAmount = 0.005;

    /// <summary>The largest difference first. Earnings count as positive.</summary>
    public List<Movement> CostLines { get; } = LargestFirst(Between(baseline, other, OfMoney, leastShare: 0));

    /// <summary>The output and the running hours of each fleet, and the batches of each grade.</summary>
    public List<Movement> Equipment { get; } =
        Between(baseline, other, view => view.Sectors.SelectMany(sector => OfEquipment(view, sector)));

    /// <summary>The output of single units, the largest share of their own first.</summary>
    public List<Movement> Units { get; } =
        [.. Between(baseline, other, OfUnits).OrderByDescending(moved => Math.Abs(moved.Difference) / Math.Max(moved.Base, moved.Case))];

    /// <summary>Deliveries, missed demand, purchases, sales and disposals.</summary>
    public List<Movement> Trade { get; } = Between(baseline, other, OfTrade);

    private static List<Movement> LargestFirst(List<Movement> moved)
    {
        var all = moved.Sum(own => Math.Abs(own.Difference));
        return [.. moved.Where(own => Math.Abs(own.Difference) > LeastShare * all).OrderByDescending(own => Math.Abs(own.Difference))];
    }

    private static List<Movement> Between(
        PlanView baseline,
        PlanView other,
        Func<PlanView, IEnumerable<(string Name, string Unit, double Total)>> totalsOf,
        double leastShare = LeastShare)
    {
        var before = totalsOf(baseline).Select(own => new Movement(own.Name, own.Unit, own.Total, 0));
        var after = totalsOf(other).Select(own => new Movement(own.Name, own.Unit, 0, own.Total));
        return
        [
            .. before.Concat(after).GroupBy(own => own.Name)
                .Select(both => both.First() with { Base = both.Sum(own => own.Base), Case = both.Sum(own => own.Case) })
                .Where(own => Math.Abs(own.Difference) > Math.Max(LeastAmount, leastShare * Math.Abs(own.Base))),
        ];
    }

    private static IEnumerable<(string, string, double)> OfMoney(PlanView view) => view.CostLines.Select(line =>
        line.IsSales ? (Say($"Earnings"), view.Currency, -line.Total) : (line.Label, view.Currency, line.Total));

    private static IEnumerable<(string, string, double)> OfEquipment(PlanView view, SectorView sector)
    {
        foreach (var fleet in sector.Fleets)
        {
            var hours = view.Total(fleet.Units, (run, t) => run.On[t] ? run.Hours(t) : 0);
            yield return (Say($"{fleet.Title}: output"), Measure.Amount(fleet.Product), fleet.Units.Sum(run => Output(view, run)));
            yield return (Say($"{fleet.Title}: running time"), "h", hours.Sum());
        }

        foreach (var grade in sector.Grades)
        {
            yield return (Say($"Batches of {ShownNames.CommodityIn(grade.Key, sector.Name)}"), "", grade.Sum(run => run.Batches.Sum()));
        }
    }

    private static IEnumerable<(string, string, double)> OfUnits(PlanView view) =>
        from sector in view.Sectors
        from run in sector.Units
        select (Say($"Output of {run.Unit.Name} ({ShownNames.Sector(sector.Name)})"), Measure.Amount(run.Unit.Product), Output(view, run));

    private static IEnumerable<(string, string, double)> OfTrade(PlanView view)
    {
        foreach (var run in view.Deliveries)
        {
            var (name, unit) = (ShownNames.CommodityIn(run.Demand.Commodity, run.Sector), Measure.Amount(run.Demand.Commodity));
            yield return (Say($"Deliveries of {name}"), unit, run.Delivered.Sum());
            yield return (Say($"Missed demand for {name}"), unit, view.PerPeriod(run.Shortage).Sum());
        }

        foreach (var run in view.Purchases)
        {
            var name = ShownNames.CommodityIn(run.Purchase.Commodity, run.Sector);
            yield return (Say($"Purchases of {name}"), Measure.Amount(run.Purchase.Commodity), run.Amount.Sum());
        }

        foreach (var run in view.Outlets)
        {
            yield return (run.Title, Measure.Amount(run.Outlet.Commodity), run.Amount.Sum());
        }
    }

    private static double Output(PlanView view, UnitRun run) => view.PerPeriod(run.Output).Sum();
}
