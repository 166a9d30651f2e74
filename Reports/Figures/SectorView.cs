using PvcPlan.Time;

namespace PvcPlan.Reports.Figures;

/// <summary>Each block of a sector beside the decisions about it, with zeros where the plan leaves one out.</summary>
internal sealed class SectorView
{
    public SectorView(Sector sector, SectorDecisions decisions, PeriodTimes times)
    {
        var zeros = new double[times.Count];
        Sector = sector;
        Fleets = [.. sector.Units.GroupBy(unit => unit.Product).Select(FleetOf)];
        Reactors = [.. sector.Reactors.Select(reactor => new ReactorRun(reactor, decisions, times))];
        Conversions = [.. sector.Conversions.Select(block => new ConversionRun(Name, block, Find(decisions.Conversions, block.Product)))];
        Stocks = [.. sector.Stocks.Select(block => new StockRun(Name, block, Find(decisions.Stocks, block.Commodity)))];
        Purchases = [.. sector.Purchases.Select(block => new PurchaseRun(Name, block, Find(decisions.Purchases, block.Commodity)))];
        Deliveries = [.. sector.Demands.Select(block => new DeliveryRun(Name, block, Find(decisions.Deliveries, block.Commodity)))];
        Outlets = [.. sector.Outlets.Select(block => new OutletRun(Name, block, decisions.AmountsOf(block) ?? zeros))];

        Fleet FleetOf(IGrouping<string, Unit> units) => new(Name, units.Key, [.. units.Select(Schedule)]) { Kind = sector.Kind };

        UnitRun Schedule(Unit unit) => new(unit, decisions.Units[unit.Name], times);

        IReadOnlyList<double> Find(IReadOnlyDictionary<string, IReadOnlyList<double>> series, string name) =>
            series.GetValueOrDefault(name) ?? zeros;
    }

    public Sector Sector { get; }

    public string Name => Sector.Name;

    public List<Fleet> Fleets { get; }

    public List<ReactorRun> Reactors { get; }

    public List<ConversionRun> Conversions { get; }

    public List<StockRun> Stocks { get; }

    public List<PurchaseRun> Purchases { get; }

    public List<DeliveryRun> Deliveries { get; }

    public List<OutletRun> Outlets { get; }

    public IEnumerable<UnitRun> Units => Fleets.SelectMany(fleet => fleet.Units);

    public IEnumerable<CarriedBatch> InProgress => Reactors.Select(run => run.InProgress).OfType<CarriedBatch>();

    /// <summary>For each grade, the batches of every reactor that can make it.</summary>
    public IEnumerable<IGrouping<string, GradeRun>> Grades => Reactors.SelectMany(reactor => reactor.Grades).GroupBy(run => run.Grade);
}
