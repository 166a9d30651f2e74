using static PvcPlan.PlantFiles.Commodities;

namespace PvcPlan.Coordinator.Separate;

/// <summary>What a department counts for the commodities that others supply to it.</summary>
internal sealed class TransferPrices(Plant plant, SeparateSettings settings)
{
    /// <summary>The cost of what is free, per tonne: too little to weigh against a real cost, but no reason to hoard.</summary>
    public const double Token = 1e-4;

    /// <summary>Electricity counts at the grid price, and what the plant only buys at its price. The rest is free: null.</summary>
    public Series? Of(string commodity) =>
        commodity == Electricity ? settings.ElectricityPrice is { } price ? price : PurchasePrice(commodity) ?? DearestGeneration()
        : plant.Sectors.Any(sector => sector.Produces(commodity)) || commodity == plant.Synthesis.Product ? null
        : PurchasePrice(commodity);

    private Series? PurchasePrice(string commodity)
    {
        Purchase[] offers = [.. plant.Sectors.SelectMany(sector => sector.Purchases).Where(purchase => purchase.Commodity == commodity)];
        return offers.Length == 0 ? null : Series.Of(plant.Periods, t => offers.Min(offer => offer.Price[t]));
    }

    // With no grid, free electricity would leave a department no reason to run its units well.
    private Series? DearestGeneration()
    {
        var fuels = plant.Sectors.SelectMany(sector => sector.Units).Where(unit => unit.Product == Electricity)
            .Select(unit => (unit.Flows, Rate: unit.MaxRate.Values.Max())).Where(unit => unit.Rate > 0)
            .Select(unit => unit.Flows.Select(flow => (Price: PurchasePrice(flow.Commodity), Use: -flow.PerHour.At(unit.Rate) / unit.Rate)).ToArray())
            .ToArray();
        return fuels.Length == 0
            ? null
            : Series.Of(plant.Periods, t => fuels.Max(unit => unit.Sum(fuel => Math.Max(0, fuel.Use) * (fuel.Price?[t] ?? 0))));
    }
}
