using PvcPlan.Conditioning.Limits;
using PvcPlan.Solving;

namespace PvcPlan.Conditioning;

/// <summary>
/// A plant whose vast limits have given way to those that the rest of it implies. It has the same least cost, and each of its plans
/// is a plan of the given plant. Limits of an ordinary size stay as they are.
/// </summary>
internal sealed class NarrowedPlant
{
    // A limit is narrowed only where that divides it by so much. A rate's limit is a coefficient, and so matters sooner.
    private const double LeastRateGain = 4, LeastAmountGain = 1000;

    // A narrowed limit is this many times the amount that is implied or needed, so that it does not bind and blur the prices.
    // An implied rate has been rounded up already.
    private const double Headroom = 2;

    private readonly ImpliedLimits _limits;
    private readonly Decisions? _kept;

    /// <param name="plant">The plant as it is given.</param>
    /// <param name="knownCost">That of a valid plan, if there is one.</param>
    /// <param name="kept">Valid decisions that must stay so.</param>
    public NarrowedPlant(Plant plant, double knownCost = double.PositiveInfinity, Decisions? kept = null)
    {
        _limits = new(plant, knownCost);
        _kept = kept;
        Needs = new(plant, _limits);
        Plant = plant with { Sectors = [.. plant.Sectors.Select(sector => Narrow(sector, plant))] };
    }

    public Plant Plant { get; }

    public Needs Needs { get; }

    /// <summary>The size of a commodity's flows in a period: what is needed of it or, if nothing is, what can be had.</summary>
    public double SizeOf(string commodity) => Needs.Typical(commodity) is > 0 and var typical
        ? typical
        : Median.OfPositive(Plant.Hours.Select((_, t) => _limits.Available(commodity, t)));

    private Sector Narrow(Sector sector, Plant plant)
    {
        var hours = plant.Hours;
        var kept = _kept?.Sectors[sector.Name];
        return sector with
        {
            Units = [.. sector.Units.Select(unit => unit with { MaxRate = MaxRate(unit) })],
            Stocks = [.. sector.Stocks.Select(stock => stock with { Max = MaxLevel(stock) })],
            Purchases = [.. sector.Purchases.Select(purchase => purchase with { Max = MaxPurchase(purchase) })],
            Outlets = [.. sector.Outlets.Select(outlet => outlet with { Max = MaxTaken(outlet) })],
            Demands = [.. sector.Demands.Select(demand => demand with { Amount = AllThatCanBeMade(demand) })],
        };

        // In a plant that has no plan, every limit is implied. The need stays within reach, and so do the rates that ramps
        // can force, so that the right shortfall is named.
        Series MaxRate(Unit unit)
        {
            var (implied, need) = (_limits.Of(sector, unit), Needs.Of(unit.Product).Max());
            var rates = kept?.Units[unit.Name].Rate;
            var forced = new RampEnvelope(unit, plant).Lowest();
            double Enough(int t) => Math.Max(Math.Max(implied[t], forced[t]), Math.Max(Headroom * need / hours[t], rates?[t] ?? 0));
            return Narrowed(unit.MaxRate, LeastRateGain, Enough);
        }

        Series MaxLevel(Stock stock)
        {
            var (implied, levels) = (_limits.Of(sector, stock), kept?.Stocks.GetValueOrDefault(stock.Commodity));
            double[] sizes = [implied.Max(), stock.Initial, stock.Min.Values.Max(), Needs.Of(stock.Commodity).Max(), levels?.Max() ?? 0];
            var most = Headroom * sizes.Max();
            return Narrowed(stock.Max, LeastAmountGain, _ => most);
        }

        Series MaxPurchase(Purchase purchase)
        {
            var (implied, amounts) = (_limits.Of(sector, purchase), kept?.Purchases.GetValueOrDefault(purchase.Commodity));
            double[] sizes = [implied.Max(), Needs.Of(purchase.Commodity).Max(), amounts?.Max() ?? 0];
            var most = Headroom * sizes.Max();
            return Narrowed(purchase.Max, LeastAmountGain, _ => most);
        }

        Series MaxTaken(Outlet outlet)
        {
            double[] sizes = [_limits.Of(sector, outlet).Max(), Needs.Of(outlet.Commodity).Max(), kept?.AmountsOf(outlet)?.Max() ?? 0];
            var most = Headroom * sizes.Max();
            return Narrowed(outlet.Max, LeastAmountGain, _ => most);
        }

        // A vast demand with a price and no penalty is a market. What it cannot get changes no cost.
        Series AllThatCanBeMade(Demand demand)
        {
            if (!demand.Earns || demand.Waits || demand.ShortagePenalty.Values.Any(penalty => penalty > 0))
            {
                return demand.Amount;
            }

            var delivered = kept?.Deliveries.GetValueOrDefault(demand.Commodity)?.Max() ?? 0;
            var most = Headroom * Math.Max(delivered, hours.Select((_, t) => _limits.Available(demand.Commodity, t)).Max());
            return Narrowed(demand.Amount, LeastAmountGain, _ => most);
        }

        // Powers of two keep periods and units alike that were alike before, and the methods share work between those.
        Series Narrowed(Series given, double leastGain, Func<int, double> enough)
        {
            var narrowed = Series.Of(hours.Length, t =>
            {
                var limit = PowerOfTwo.AtLeast(enough(t));
                return double.IsFinite(given[t]) && leastGain * limit <= given[t] ? limit : given[t];
            });
            return narrowed.Values.Where((limit, t) => limit != given[t]).Any() ? narrowed : given;
        }
    }
}
