using PvcPlan.PlantFiles;
using PvcPlan.Tables.Actuals;

namespace PvcPlan.Rolling;

/// <summary>A unit between two periods.</summary>
/// <param name="On">Whether it runs.</param>
/// <param name="Hours">For how long it has been on, or off; infinite where that is not known.</param>
/// <param name="Rate">Its rate in the period before.</param>
internal sealed record UnitState(bool On, double Hours, double Rate);

/// <summary>What one period leaves to the next.</summary>
/// <param name="Levels">The stocks, the backlogs, and the peaks of the bills under way.</param>
/// <param name="Units">The units.</param>
/// <param name="Purchases">The hourly amounts bought, by sector and commodity.</param>
internal sealed record PlantState(
    OrderedDictionary<ActualItem, double> Levels,
    OrderedDictionary<ActualItem, UnitState> Units,
    Dictionary<(string Sector, string Commodity), double> Purchases)
{
    /// <summary>What is left of each outlet's total.</summary>
    public Dictionary<(string Sector, Opening Kind, string Commodity), double> Totals { get; } = [];

    public IReadOnlyList<ActualItem> Items => [.. Levels.Keys, .. Units.Keys];

    public static ActualItem ItemOf(Sector sector, Stock stock) => new(sector.Name, Opening.Level, stock.Commodity);

    public static ActualItem ItemOf(Sector sector, Unit unit) => new(sector.Name, Opening.State, unit.Product) { Name = unit.Name };

    /// <summary>The state in which a plan leaves its plant when a period, counted from 0, begins.</summary>
    public static PlantState Before(int period, Plant plant, Decisions plan)
    {
        var state = new PlantState([], [], []);
        foreach (var sector in plant.Sectors)
        {
            var decided = plan.Sectors[sector.Name];
            double Last(IReadOnlyDictionary<string, IReadOnlyList<double>> amounts, string commodity) =>
                Math.Max(0, amounts.GetValueOrDefault(commodity)?[period - 1] ?? 0);
            foreach (var stock in sector.Stocks)
            {
                state.Levels[ItemOf(sector, stock)] = period == 0 ? stock.Initial : Last(decided.Stocks, stock.Commodity);
            }

            foreach (var unit in sector.Units)
            {
                state.Units[ItemOf(sector, unit)] = StateOf(unit, decided.Units[unit.Name], plant.Hours[..period]);
            }

            foreach (var purchase in sector.Purchases.Where(_ => period > 0))
            {
                state.Purchases[(sector.Name, purchase.Commodity)] = Last(decided.Purchases, purchase.Commodity) / plant.Hours[period - 1];
            }

            state.AddTrade(period, plant, sector, decided);
        }

        return state;
    }

    /// <summary>The rows of a table of actuals that changes nothing.</summary>
    public (ActualItem Item, double Value, string Note)[] Figures() =>
    [
        .. Levels.Select(level => (level.Key, level.Value, $"{level.Key.Unit} {level.Key.State}")),
        .. Units.Select(unit => (unit.Key, unit.Value.Rate, $"{unit.Key.Unit}; 0 is off. Planned: {(unit.Value.On ? "on" : "off")}"
            + (double.IsFinite(unit.Value.Hours) ? $" for {unit.Value.Hours:0.##} h" : ""))),
    ];

    private void AddTrade(int period, Plant plant, Sector sector, SectorDecisions decided)
    {
        IEnumerable<double> Past(IReadOnlyList<double>? amounts) => (amounts ?? new double[period]).Take(period);
        foreach (var demand in sector.Demands.Where(demand => demand.Waits || demand.InitialBacklog > 0))
        {
            var backlog = demand.Backlog(Past(decided.Deliveries.GetValueOrDefault(demand.Commodity)));
            Levels[new(sector.Name, Opening.Backlog, demand.Commodity)] = backlog.LastOrDefault(demand.InitialBacklog);
        }

        foreach (var purchase in sector.Purchases.Where(purchase => purchase.DemandCharge is not null))
        {
            var bought = Past(decided.Purchases.GetValueOrDefault(purchase.Commodity));
            double[] rates = [.. bought.Select((amount, t) => amount / plant.Hours[t])];
            Levels[new(sector.Name, Opening.Peak, purchase.Commodity)] = RolledBills.PeakSoFar(purchase.DemandCharge!, rates, plant);
        }

        foreach (var outlet in sector.Outlets.Where(outlet => double.IsFinite(outlet.MaxTotal)))
        {
            var kind = outlet.Kind == OutletKind.Sale ? Opening.LeftToSell : Opening.LeftToDispose;
            Totals[(sector.Name, kind, outlet.Commodity)] = Math.Max(0, outlet.MaxTotal - Past(decided.AmountsOf(outlet)).Sum());
        }
    }

    // A unit with no initial state has been in that of period 1 for long enough.
    private static UnitState StateOf(Unit unit, UnitSchedule schedule, ImmutableArray<double> past)
    {
        var wasOn = unit.InitiallyOn ?? schedule.On[0];
        var state = new UnitState(wasOn, unit.HoursInState, wasOn ? unit.InitialRate ?? Math.Max(schedule.Rate[0], unit.MinRate[0]) : 0);
        foreach (var (period, hours) in past.Index())
        {
            var on = schedule.On[period];
            state = new(on, (on == state.On ? state.Hours : 0) + hours, on ? Math.Max(0, schedule.Rate[period]) : 0);
        }

        return state;
    }
}
