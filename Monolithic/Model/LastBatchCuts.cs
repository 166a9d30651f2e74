namespace PvcPlan.Monolithic.Model;

/// <summary>
/// Whole batches of one size rarely add up to a grade's demand. With <c>f</c> tonnes beyond the last whole batch, a plan is short
/// of at least <c>f</c>, or ends with the rest of one more batch in stock. The linear relaxation knows neither without this row.
/// </summary>
internal static class LastBatchCuts
{
    // A remainder this near to nothing or to a whole batch may be a rounding error, and would cut off valid plans.
    private const double ClearRemainder = 1e-3;

    public static void Add(Formulation model, Plant plant, SectorColumns columns)
    {
        var (sector, last) = (columns.Sector, plant.Periods - 1);
        foreach (var (demand, stock) in sector.Demands.Join(sector.Stocks, d => d.Commodity, s => s.Commodity, (d, s) => (d, s)))
        {
            var grade = demand.Commodity;
            var sizes =
                sector.Reactors.SelectMany(reactor => reactor.Yields.Where(y => y.Grade == grade).Select(y => reactor.Charge * y.Share));
            if (sizes.Distinct().ToArray() is not [var batch and > 0] || HasOtherFlows(plant, sector, grade))
            {
                continue;
            }

            var needed = Enumerable.Range(0, plant.Periods).Sum(demand.Due) + stock.Min[last] - stock.Initial;
            var remainder = needed - batch * Math.Floor(needed / batch);
            if (Math.Min(remainder, batch - remainder) > ClearRemainder * batch)
            {
                var row = model.Cut(new("last_batch", [sector.Name, grade], null), batch - remainder + stock.Min[last]);
                model.Add(row, columns.Amounts.Stocks[grade][last], 1);
                var missing = columns.Amounts.Trade.Shortages[grade][(demand.Waits ? last : 0)..];
                Array.ForEach(missing, shortage => model.Add(row, shortage, (batch - remainder) / remainder));
            }
        }
    }

    private static bool HasOtherFlows(Plant plant, Sector sector, string grade) =>
        plant.Synthesis.Flows.Any(flow => flow.Commodity == grade)
        || sector.Reactors.Any(reactor => reactor.Feed == grade || reactor.Flows.Any(flow => flow.Commodity == grade))
        || plant.Sectors.Select(other => other.Name == sector.Name ? other with { Reactors = [], Stocks = [], Demands = [] } : other)
            .Any(other => other.Commodities().Contains(grade));
}
