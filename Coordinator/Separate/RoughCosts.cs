namespace PvcPlan.Coordinator.Separate;

/// <summary>
/// What commodities cost by the cheapest route, with every unit at full rate and no limits. An estimate that needs no solver.
/// </summary>
internal sealed class RoughCosts
{
    private readonly Plant _plant;
    private readonly ILookup<string, Purchase> _purchases;
    private readonly ILookup<string, (string Commodity, double PerTonne)[]> _recipes;
    private readonly Dictionary<string, double?> _known = [];

    public RoughCosts(Plant plant)
    {
        _plant = plant;
        _purchases = plant.Sectors.SelectMany(sector => sector.Purchases).ToLookup(purchase => purchase.Commodity);
        _recipes = plant.Sectors.Append(new("", "") { Conversions = [plant.Synthesis] }).SelectMany(Recipes)
            .ToLookup(recipe => recipe.Product, recipe => recipe.Uses.Where(use => use.PerTonne > 0).ToArray());
    }

    /// <summary>Per tonne or MWh; null for a commodity that is neither bought nor produced.</summary>
    public double? Of(string commodity)
    {
        // A route that leads back to a commodity meets this entry, and counts nothing for it.
        if (_known.TryAdd(commodity, null))
        {
            _known[commodity] = _purchases[commodity].Select(purchase => Math.Max(0, purchase.Price.Values.Average()))
                .Concat(_recipes[commodity].Select(uses => uses.Sum(use => use.PerTonne * Of(use.Commodity) ?? 0)))
                .Min(cost => (double?)cost);
        }

        return _known[commodity];
    }

    /// <summary>The cost of meeting every demand that is worth it, and every fixed use.</summary>
    public double OfPlant() => Enumerable.Range(0, _plant.Periods).Sum(t => _plant.Sectors.Sum(sector =>
        sector.Demands.Sum(demand =>
            demand.Due(t) * Math.Min(demand.ShortagePenalty[t] + demand.SellingPrice[t], Of(demand.Commodity) ?? 0))
        + sector.FixedUses.Sum(use => Math.Max(0, use.Amount[t]) * Of(use.Commodity) ?? 0)));

    private static IEnumerable<(string Product, IEnumerable<(string Commodity, double PerTonne)> Uses)> Recipes(Sector sector) =>
    [
        .. sector.Units.Select(unit => (unit, rate: unit.MaxRate.Values.Max())).Where(full => full.rate > 0).Select(full =>
            (full.unit.Product, full.unit.Flows.Select(flow => (flow.Commodity, -flow.At(full.rate) / full.rate)))),
        .. sector.Conversions.Select(step => (step.Product, step.Flows.Select(flow => (flow.Commodity, -flow.PerTonne)))),
        .. sector.Reactors.SelectMany(reactor => reactor.Yields.Select(yield =>
            (yield.Grade, reactor.Flows.Select(flow => (flow.Commodity, -flow.PerTonne)).Prepend((reactor.Feed, 1.0))))),
    ];
}
