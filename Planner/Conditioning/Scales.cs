using PvcPlan.Solving;

namespace PvcPlan.Conditioning;

/// <summary>
/// The units of measure in which a plant is planned: one for money and one for each commodity, each a power of two of the plant's own.
/// Solvers' tolerances are absolute, so they suit only numbers of a middling size. Where those of the plant are, the unit is 1.
/// </summary>
internal sealed class Scales
{
    // A period's flow, and a price, are left alone from the least to the most, and otherwise brought to the middle.
    private static readonly (double Least, double Middle, double Most) Flows = (0.25, 256, 1 << 16), Prices = (0.25, 256, 1 << 17);

    // A larger unit of measure leaves each period's need at least this, far above the solvers' tolerance.
    private const double LeastNeed = 1.0 / 1024;

    private readonly Dictionary<string, double> _commodities;

    public Scales(NarrowedPlant narrowed)
    {
        _commodities = narrowed.Plant.Commodities().ToDictionary(name => name, name => UnitOf(name, narrowed));
        Money = UnitFor(Median.OfPositive(narrowed.Plant.Sectors.SelectMany(PricesIn)), Prices);
    }

    public double Money { get; }

    public bool AreAllOne => Money == 1 && _commodities.Values.All(unit => unit == 1);

    public double this[string commodity] => _commodities.GetValueOrDefault(commodity, 1);

    /// <summary>The unit of a commodity's prices.</summary>
    public double PriceOf(string commodity) => Money / this[commodity];

    private static double UnitOf(string commodity, NarrowedPlant narrowed)
    {
        var smallest = narrowed.Needs.Of(commodity).Where(need => need > 0).DefaultIfEmpty(double.PositiveInfinity).Min();
        return Math.Min(UnitFor(narrowed.SizeOf(commodity), Flows), Math.Max(1, PowerOfTwo.AtLeast(smallest / LeastNeed)));
    }

    private static double UnitFor(double size, (double Least, double Middle, double Most) range) =>
        size == 0 || (size >= range.Least && size <= range.Most) ? 1 : PowerOfTwo.AtLeast(size / range.Middle);

    // One figure for each thing that is paid for. A sector's switches count as one, or many units would outvote all prices.
    private IEnumerable<double> PricesIn(Sector sector) =>
    [
        .. sector.Purchases.Select(purchase => this[purchase.Commodity] * Median.OfPositive(purchase.Price.Values.Select(Math.Abs))),
        .. sector.Demands.Select(demand => this[demand.Commodity] * Median.OfPositive(demand.ShortagePenalty.Values)),
        .. sector.Demands.Select(demand => this[demand.Commodity] * Median.OfPositive(demand.SellingPrice.Values)),
        .. sector.Outlets.Select(outlet => this[outlet.Commodity] * Median.OfPositive(outlet.Price.Values.Select(Math.Abs))),
        Median.OfPositive(sector.Stocks.Select(stock => this[stock.Commodity] * stock.HoldingCostPerWeek)),
        Median.OfPositive(sector.Units.Select(unit => unit.StartCost + unit.StopCost)),
    ];
}
