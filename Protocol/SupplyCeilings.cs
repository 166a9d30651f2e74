namespace PvcPlan.Protocol;

/// <summary>
/// The most of each commodity that a plant can take up in a period. It limits purchases and conversions that have no limit
/// of their own, so that a sector's minimum is finite at any prices.
/// </summary>
internal static class SupplyCeilings
{
    /// <param name="plant">With <see cref="OutletLimits"/> applied.</param>
    public static Dictionary<string, double[]> Of(Plant plant)
    {
        var conversions = plant.Sectors.SelectMany(sector => sector.Conversions).Append(plant.Synthesis).ToArray();
        var direct = plant.Commodities().ToDictionary(commodity => commodity, _ => new double[plant.Periods]);
        var surplus = plant.Sectors.SelectMany(sector => sector.Surplus).ToHashSet();
        foreach (var sector in plant.Sectors)
        {
            AddOutlets(plant, sector, surplus, direct);
        }

        var ceilings = new Dictionary<string, double[]>();
        return direct.Keys.ToDictionary(commodity => commodity, WithConversions);

        double[] WithConversions(string commodity)
        {
            if (ceilings.TryGetValue(commodity, out var known))
            {
                return known;
            }

            // Conversions that feed each other in a loop meet this entry, and so have no ceiling.
            ceilings[commodity] = [.. plant.Hours.Select(_ => double.PositiveInfinity)];
            var total = direct[commodity];
            foreach (var conversion in conversions)
            {
                foreach (var flow in conversion.Flows.Where(flow => flow.Commodity == commodity && flow.PerTonne < 0))
                {
                    total = [.. total.Zip(WithConversions(conversion.Product), (sum, product) => sum - flow.PerTonne * product)];
                }
            }

            return ceilings[commodity] = total;
        }
    }

    private static void AddOutlets(Plant plant, Sector sector, HashSet<string> surplus, Dictionary<string, double[]> outlets)
    {
        foreach (var unit in sector.Units)
        {
            var (low, high) = (unit.MinRate.Values.Min(), unit.MaxRate.Values.Max());
            foreach (var flow in unit.Flows)
            {
                var used = -flow.Curve.Minimum(low, high).Value;
                var leftOver = surplus.Contains(flow.Commodity) ? flow.Curve.Maximum(low, high).Value : 0;
                Add(flow.Commodity, t => plant.Hours[t] * Math.Max(used, leftOver));
            }
        }

        foreach (var reactor in sector.Reactors)
        {
            var charged = reactor.MostCharged(plant.Periods);
            Add(reactor.Feed, t => reactor.Charge * charged[t]);
            foreach (var flow in reactor.Flows)
            {
                Add(flow.Commodity, t => -flow.PerTonne * reactor.Charge * charged[t]);
            }
        }

        foreach (var stock in sector.Stocks)
        {
            Add(stock.Commodity, t => stock.Max[t]);
        }

        foreach (var demand in sector.Demands)
        {
            var most = demand.Most(plant.Periods);
            Add(demand.Commodity, t => most[t]);
        }

        foreach (var outlet in sector.Outlets)
        {
            Add(outlet.Commodity, t => outlet.Max[t]);
        }

        foreach (var use in sector.FixedUses)
        {
            Add(use.Commodity, t => use.Amount[t]);
        }

        void Add(string commodity, Func<int, double> amountIn)
        {
            var amounts = outlets[commodity];
            for (var t = 0; t < amounts.Length; t++)
            {
                amounts[t] += Math.Max(0, amountIn(t));
            }
        }
    }
}
