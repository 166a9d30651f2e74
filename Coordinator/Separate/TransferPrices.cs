using static PvcPlan.PlantFiles.Commodities;

namespace PvcPlan.Coordinator.Separate;

/// <summary>What a department counts for the commodities that others supply to it.</summary>
internal sealed class TransferPrices(Plant plant, double? electricityPrice)
{
    /// <summary>The cost of what is free, per tonne: too little to weigh against a real cost, but no reason to hoard.</summary>
    public const double Token = 1e-4;

    private const double OverheadShare = 0.25;

    /// <summary>
    /// A fixed cost for each department, which changes no decision. Without it, one that gets nearly everything free would prove
    /// its gap on a cost that is nothing to the plant, and take the others' time to do so.
    /// </summary>
    public double Overhead { get; } = OverheadShare * new RoughCosts(plant).OfPlant();

    /// <summary>Electricity counts at the grid price, and what the plant only buys at its price. The rest is free: null.</summary>
    public Series? Of(string commodity) =>
        commodity == Electricity ? Flat(electricityPrice) ?? PurchasePrice(commodity) ?? Flat(new RoughCosts(plant).Of(commodity))
        : plant.Sectors.Any(sector => sector.Produces(commodity)) || commodity == plant.Synthesis.Product ? null
        : PurchasePrice(commodity);

    /// <summary>
    /// What a department counts for a tonne that it leaves to another's outlets: the best of their prices, and negative for a disposal.
    /// </summary>
    /// <param name="commodity">It has an outlet.</param>
    /// <param name="most">What the department pays for the same commodity, so that it cannot earn by passing it on.</param>
    public Series OfByProduct(string commodity, Series? most)
    {
        Outlet[] outlets = [.. plant.Sectors.SelectMany(sector => sector.Outlets).Where(outlet => outlet.Commodity == commodity)];
        return Series.Of(plant.Periods, t => Math.Min(outlets.Max(outlet => outlet.Worth(t)), most?[t] ?? double.PositiveInfinity));
    }

    private static Series? Flat(double? price) => price is { } flat ? new([flat]) : null;

    private Series? PurchasePrice(string commodity)
    {
        Purchase[] offers = [.. plant.Sectors.SelectMany(sector => sector.Purchases).Where(purchase => purchase.Commodity == commodity)];
        return offers.Length == 0 ? null : Series.Of(plant.Periods, t => offers.Min(offer => offer.Price[t]));
    }
}
