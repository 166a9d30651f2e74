namespace PvcPlan.Coordinator.Separate;

/// <summary>What sectors that have decided leave for the rest of the plant, by commodity and period.</summary>
internal sealed class NetFlows
{
    private readonly ImmutableArray<double> _hours;
    private readonly Dictionary<string, double[]> _net = [], _madeByUnits = [];

    public NetFlows(ImmutableArray<double> hours, IEnumerable<Sector> sectors, IReadOnlyDictionary<string, SectorDecisions> decided)
    {
        _hours = hours;
        foreach (var sector in sectors)
        {
            AddEquipment(sector, decided[sector.Name]);
            AddAmounts(sector, decided[sector.Name]);
        }
    }

    /// <summary>Negative where they need a supply.</summary>
    public double[] Net(string commodity) => Entry(_net, commodity);

    /// <summary>The most that may be left over on their account, if the commodity allows a surplus.</summary>
    public double[] MadeByUnits(string commodity) => Entry(_madeByUnits, commodity);

    private void AddEquipment(Sector sector, SectorDecisions decisions)
    {
        foreach (var (unit, flow) in sector.Units.SelectMany(unit => unit.Flows.Select(flow => (unit, flow))))
        {
            var schedule = decisions.Units[unit.Name];
            double[] amounts =
                [.. unit.WorkingHours(_hours).Select((hours, t) => schedule.On[t] ? hours * flow.At(schedule.Rate[t]) : 0)];
            Add(Net(flow.Commodity), amounts);
            Add(MadeByUnits(flow.Commodity), amounts.Select(amount => Math.Max(0, amount)));
        }

        foreach (var (reactor, yield) in sector.Reactors.SelectMany(reactor => reactor.Yields.Select(yield => (reactor, yield))))
        {
            var batches = decisions.Batches.GetValueOrDefault(reactor.Name)?.GetValueOrDefault(yield.Grade) ?? new int[_hours.Length];
            var finished = reactor.Finished(yield.Grade, batches, decisions.Carried.GetValueOrDefault(reactor.Name));
            var charged = batches.Select(count => count * reactor.Charge);
            Add(Net(reactor.Feed), charged, -1);
            Add(Net(yield.Grade), finished.Select(count => count * reactor.Charge), yield.Share);
            foreach (var flow in reactor.Flows)
            {
                Add(Net(flow.Commodity), charged, flow.PerTonne);
            }
        }
    }

    private void AddAmounts(Sector sector, SectorDecisions decisions)
    {
        foreach (var (product, flow) in sector.Conversions.SelectMany(step => step.Flows.Select(flow => (step.Product, flow))))
        {
            Add(Net(flow.Commodity), decisions.Conversions.GetValueOrDefault(product), flow.PerTonne);
        }

        foreach (var stock in sector.Stocks)
        {
            var levels = decisions.Stocks.GetValueOrDefault(stock.Commodity) ?? new double[_hours.Length];
            Add(Net(stock.Commodity), levels.Select((level, t) => (t == 0 ? stock.Initial : levels[t - 1]) - level));
        }

        foreach (var (commodity, amounts) in decisions.Purchases)
        {
            Add(Net(commodity), amounts);
        }

        foreach (var (commodity, amounts) in decisions.Deliveries.Concat(decisions.Sales).Concat(decisions.Disposals))
        {
            Add(Net(commodity), amounts, -1);
        }

        foreach (var use in sector.FixedUses)
        {
            Add(Net(use.Commodity), _hours.Select((_, t) => use.Amount[t]), -1);
        }
    }

    private double[] Entry(Dictionary<string, double[]> table, string commodity) =>
        table.TryGetValue(commodity, out var amounts) ? amounts : table[commodity] = new double[_hours.Length];

    private static void Add(double[] totals, IEnumerable<double>? amounts, double factor = 1)
    {
        foreach (var (t, amount) in (amounts ?? []).Index())
        {
            totals[t] += factor * amount;
        }
    }
}
