namespace PvcPlan.Freezing;

/// <summary>Carries an old plan's decisions over to a plant that may have changed since.</summary>
internal static class CarriedDecisions
{
    /// <summary>Equipment and periods that the old plan did not know are idle. Amounts are brought within the present limits.</summary>
    public static Decisions Onto(Plant plant, Decisions old) => new(
        Within(plant.Periods, old.Synthesis, 0, double.PositiveInfinity),
        plant.Sectors.ToDictionary(
            sector => sector.Name, sector => Onto(sector, plant.Periods, old.Sectors.GetValueOrDefault(sector.Name))));

    private static SectorDecisions Onto(Sector sector, int periods, SectorDecisions? old)
    {
        return new SectorDecisions(
            sector.Units.ToDictionary(unit => unit.Name, unit => Schedule(unit, periods, old?.Units.GetValueOrDefault(unit.Name))),
            sector.Reactors.ToDictionary(reactor => reactor.Name, Batches),
            Amounts(old?.Conversions, sector.Conversions.Select(block => (block.Product, (Series)0, (Series)double.PositiveInfinity))),
            Amounts(old?.Stocks, sector.Stocks.Select(block => (block.Commodity, block.Min, block.Max))),
            Amounts(old?.Purchases, sector.Purchases.Select(block => (block.Commodity, (Series)0, block.Max))),
            Amounts(old?.Deliveries, sector.Demands.Select(block => (block.Commodity, (Series)0, block.Most(periods)))))
            .WithOutlets(sector.Outlets, outlet => Within(periods, old?.AmountsOf(outlet), 0, outlet.Max)) with
        {
            Carried = sector.Reactors.Where(reactor => old?.Carried.ContainsKey(reactor.Name) == true)
                .ToDictionary(reactor => reactor.Name, reactor => Resized(periods, old!.Carried[reactor.Name])),
        };

        IReadOnlyDictionary<string, IReadOnlyList<int>> Batches(Reactor reactor) =>
            old?.Batches.GetValueOrDefault(reactor.Name)?.ToDictionary(grade => grade.Key, grade => Resized(periods, grade.Value)) ?? [];

        Dictionary<string, IReadOnlyList<double>> Amounts(
            IReadOnlyDictionary<string, IReadOnlyList<double>>? amounts, IEnumerable<(string Name, Series Min, Series Max)> blocks) =>
            blocks.ToDictionary(
                block => block.Name, block => Within(periods, amounts?.GetValueOrDefault(block.Name), block.Min, block.Max));
    }

    private static UnitSchedule Schedule(Unit unit, int periods, UnitSchedule? old) =>
        new(Resized(periods, old?.On), Within(periods, old?.Rate, 0, double.PositiveInfinity))
        {
            OverhaulStart = unit.Overhaul is null ? null : old?.OverhaulStart,
        };

    private static IReadOnlyList<double> Within(int periods, IReadOnlyList<double>? values, Series min, Series max) =>
        [.. Resized(periods, values).Select((value, period) => Math.Clamp(value, min[period], max[period]))];

    private static IReadOnlyList<T> Resized<T>(int periods, IReadOnlyList<T>? values) =>
        [.. Enumerable.Range(0, periods).Select(period => period < values?.Count ? values[period] : default!)];
}
