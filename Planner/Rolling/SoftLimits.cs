using PvcPlan.Tables.Actuals;

namespace PvcPlan.Rolling;

/// <summary>A plant whose stocks may fall below their minima, or stay as far above their maxima as they begin, at a high price.</summary>
internal static class SoftLimits
{
    // As a multiple of the dearest penalty or price, for each tonne and period.
    private const double Dearness = 10;

    /// <param name="plant">The plant.</param>
    /// <param name="mayCutShort">Whether a unit may end its present run or rest at once.</param>
    /// <param name="mayJump">Whether a unit's first period is free from its ramps.</param>
    public static Plant Of(Plant plant, Func<ActualItem, bool> mayCutShort, Func<ActualItem, bool> mayJump)
    {
        var prices = plant.Sectors.SelectMany(sector =>
            sector.Demands.SelectMany(demand => new[] { demand.ShortagePenalty, demand.SellingPrice })
                .Concat(sector.Purchases.Select(purchase => purchase.Price)).Concat(sector.Outlets.Select(outlet => outlet.Price)));
        var price = Dearness * prices.Select(series => series.Values.Max(Math.Abs)).Append(1).Max();
        Sector Softened(Sector sector)
        {
            Unit Freed(Unit unit) => unit with
            {
                HoursInState = mayCutShort(PlantState.ItemOf(sector, unit)) ? double.PositiveInfinity : unit.HoursInState,
                InitialRate = mayJump(PlantState.ItemOf(sector, unit)) ? null : unit.InitialRate,
            };
            var freed = sector with { Units = [.. sector.Units.Select(Freed)] };
            return sector.Stocks.Aggregate(freed, (soft, stock) => Soften(soft, stock, plant.Periods, price));
        }

        return plant with { Sectors = [.. plant.Sectors.Select(Softened)] };
    }

    // The tonnes by which a limit is missed are bought as a commodity of their own, and handed to a customer who pays nothing.
    private static Sector Soften(Sector sector, Stock stock, int periods, double price)
    {
        var most = Math.Max(stock.Min.Values.Max(), stock.Initial - stock.Max.Values.Min());
        if (most <= 0)
        {
            return sector;
        }

        var miss = $"{stock.Commodity} outside its limits in {sector.Name}\n";
        Rule Limit(int period, double sign, double min, double max) =>
            new(miss, [new(Decision.Stock, stock.Commodity, period, 1), new(Decision.Purchase, miss, period, sign)], min, max);
        var all = Enumerable.Range(0, periods);
        var floors = all.Where(t => stock.Min[t] > 0).Select(t => Limit(t, 1, stock.Min[t], double.PositiveInfinity));
        var ceilings = all.Where(t => stock.Initial > stock.Max[t]).Select(t => Limit(t, -1, double.NegativeInfinity, stock.Max[t]));
        var wide = stock with { Min = 0, Max = new(stock.Max.Values.Select(max => Math.Max(max, stock.Initial))) };
        return sector with
        {
            Stocks = sector.Stocks.Replace(stock, wide),
            Purchases = sector.Purchases.Add(new(miss, price, most)),
            Demands = sector.Demands.Add(new(miss, most, 0)),
            Rules = [.. sector.Rules, .. floors, .. ceilings],
        };
    }
}
