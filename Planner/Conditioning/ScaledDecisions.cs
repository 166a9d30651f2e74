namespace PvcPlan.Conditioning;

/// <summary>Restates decisions in other units of measure.</summary>
internal static class ScaledDecisions
{
    // In the solver's units. A vast unit of measure would make a flow of such a crumb, and one that nothing balances.
    private const double Crumb = 1e-7;

    public static Decisions In(this Decisions decisions, Scales scales, Plant plant) =>
        Restate(decisions, plant, (amounts, commodity, _) => [.. amounts.Select(amount => amount / scales[commodity])]);

    /// <summary>The reverse of <see cref="In"/>. It drops the crumbs that the solver's tolerance leaves.</summary>
    public static Decisions From(this Decisions decisions, Scales scales, Plant plant) =>
        Restate(decisions, plant, (amounts, commodity, range) => Restore(amounts, scales[commodity], range));

    // An amount within a crumb of the one before it becomes that, so that a store which stands still has no flow at all.
    private static double[] Restore(IReadOnlyList<double> amounts, double unit, Limits limits)
    {
        var (restored, crumb) = (new double[amounts.Count], unit > 1 ? Crumb * unit : 0);
        for (var t = 0; t < restored.Length; t++)
        {
            var amount = amounts[t] * unit;
            var before = t == 0 ? limits.Initial : restored[t - 1];
            if (Math.Abs(amount) < crumb)
            {
                amount = 0;
            }
            else if (Math.Abs(amount - before) < crumb)
            {
                amount = before;
            }

            restored[t] = Math.Clamp(amount, limits.Min[t], limits.Max[t]);
        }

        return restored;
    }

    private static Decisions Restate(Decisions decisions, Plant plant, Func<IReadOnlyList<double>, string, Limits, double[]> restate)
    {
        var none = new Limits(0, double.PositiveInfinity);
        return new(restate(decisions.Synthesis, plant.Synthesis.Product, none), plant.Sectors.ToDictionary(sector => sector.Name, Of));

        SectorDecisions Of(Sector sector)
        {
            var decided = decisions.Sectors[sector.Name];
            IReadOnlyList<double> Taken(Outlet outlet) =>
                restate(decided.AmountsOf(outlet) ?? new double[plant.Periods], outlet.Commodity, new(0, outlet.Max));
            return decided.WithOutlets(sector.Outlets, Taken) with
            {
                Units = sector.Units.ToDictionary(unit => unit.Name, unit => Schedule(unit, decided.Units[unit.Name])),
                Conversions = Each(decided.Conversions, sector.Conversions.Select(step => (step.Product, none))),
                Stocks = Each(decided.Stocks, sector.Stocks.Select(s => (s.Commodity, new Limits(s.Min, s.Max, s.Initial)))),
                Purchases = Each(decided.Purchases, sector.Purchases.Select(offer => (offer.Commodity, new Limits(0, offer.Max)))),
                Deliveries =
                    Each(decided.Deliveries, sector.Demands.Select(own => (own.Commodity, new Limits(0, own.Most(plant.Periods))))),
            };
        }

        UnitSchedule Schedule(Unit unit, UnitSchedule schedule)
        {
            Series WhenOn(Series rates) => Series.Of(plant.Periods, t => schedule.On[t] ? rates[t] : 0);
            return schedule with { Rate = restate(schedule.Rate, unit.Product, new(WhenOn(unit.MinRate), WhenOn(unit.MaxRate))) };
        }

        Dictionary<string, IReadOnlyList<double>> Each(
            IReadOnlyDictionary<string, IReadOnlyList<double>> amounts, IEnumerable<(string Commodity, Limits Limits)> blocks) =>
            blocks.Where(block => amounts.ContainsKey(block.Commodity)).ToDictionary(
                block => block.Commodity,
                IReadOnlyList<double> (block) => restate(amounts[block.Commodity], block.Commodity, block.Limits));
    }

    private sealed record Limits(Series Min, Series Max, double Initial = 0);
}
