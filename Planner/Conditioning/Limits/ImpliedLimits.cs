namespace PvcPlan.Conditioning.Limits;

/// <summary>
/// Limits on rates, stocks and purchases that some best plan keeps, whatever vast number the plant gives for "no limit".
/// They spread through the balances. A decision is limited by what the rest of the plant can supply and take, by what is of any use,
/// and by what a plan can afford if it is to cost no more than a known one.
/// </summary>
internal sealed class ImpliedLimits
{
    // A limit travels one step along the route in a pass. Every pass leaves valid limits, so stopping early only leaves them wider.
    private const int MostPasses = 60;

    private readonly Plant _plant;
    private readonly HashSet<string> _surplus;
    private readonly string[] _commodities;
    private readonly Dictionary<(string Sector, string Unit), RateLimit> _rates = [];
    private readonly Dictionary<(string Sector, string Commodity), AmountLimit> _purchases = [];
    private readonly Dictionary<(string Sector, string Commodity), (Stock Stock, double[] Most, bool IsRuled)> _stocks = [];
    private readonly Dictionary<(string Sector, OutletKind, string Commodity), AmountLimit> _outlets = [];
    private readonly OutletLimits _worthwhile;
    private readonly List<AmountLimit> _amounts = [];
    private Dictionary<string, Turnover> _turnovers;

    /// <param name="plant">The plant as it is given.</param>
    /// <param name="knownCost">That of a valid plan; infinite if there is none yet.</param>
    public ImpliedLimits(Plant plant, double knownCost)
    {
        _plant = plant;
        _surplus = [.. plant.Sectors.SelectMany(sector => sector.Surplus)];
        _commodities = [.. plant.Commodities()];
        _worthwhile = new(plant);
        AddConversion(plant.Synthesis);
        foreach (var sector in plant.Sectors)
        {
            Add(sector);
        }

        _turnovers = Turnovers();
        for (var pass = 0; pass < MostPasses && Tighten(knownCost); pass++)
        {
            _turnovers = Turnovers();
        }
    }

    public double[] Of(Sector sector, Unit unit) => _rates[(sector.Name, unit.Name)].Most;

    public double[] Of(Sector sector, Stock stock) => _stocks[(sector.Name, stock.Commodity)].Most;

    public double[] Of(Sector sector, Purchase purchase) => _purchases[(sector.Name, purchase.Commodity)].Most;

    public double[] Of(Sector sector, Outlet outlet) => _outlets[(sector.Name, outlet.Kind, outlet.Commodity)].Most;

    /// <summary>The most of a commodity that can be had in a period.</summary>
    public double Available(string commodity, int t) => _turnovers[commodity].Available(t) is > RateLimit.Nothing and var most ? most : 0;

    private void Add(Sector sector)
    {
        var ruled = sector.RuledDecisions();
        foreach (var unit in sector.Units)
        {
            _rates[(sector.Name, unit.Name)] = new(unit, _plant, ruled.Contains((Decision.Rate, unit.Name)));
        }

        foreach (var stock in sector.Stocks)
        {
            _stocks[(sector.Name, stock.Commodity)] = (stock, EachPeriod(stock.Max), ruled.Contains((Decision.Stock, stock.Commodity)));
        }

        foreach (var purchase in sector.Purchases)
        {
            var isTied = purchase.ChangePenalty > 0 || ruled.Contains((Decision.Purchase, purchase.Commodity));
            var limit = new AmountLimit([new(purchase.Commodity, 1)], EachPeriod(purchase.Max)) { Price = purchase.Price, IsTied = isTied };
            _purchases[(sector.Name, purchase.Commodity)] = limit;
            _amounts.Add(limit);
        }

        AmountLimit Taking(string commodity, double[] most, Func<int, double> worth) =>
            new([new(commodity, -1)], most) { Price = Series.Of(_plant.Periods, t => -worth(t)) };
        foreach (var outlet in sector.Outlets)
        {
            _amounts.Add(Taking(outlet.Commodity, _worthwhile.Of(outlet), outlet.Worth));
            _outlets[(sector.Name, outlet.Kind, outlet.Commodity)] = _amounts[^1];
        }

        _amounts.AddRange(
            sector.Demands.Select(own => Taking(own.Commodity, EachPeriod(own.Most(_plant.Periods)), t => own.SellingPrice[t])));
        _amounts.AddRange(
            from reactor in sector.Reactors
            from yield in reactor.Yields
            group reactor by (reactor.Feed, yield, Flows: string.Join('\n', reactor.Flows)) into alike
            let charged = Series.Of(_plant.Periods, t => alike.Sum(reactor => reactor.Charge * reactor.Slots[t]))
            let made = new ConversionFlow(alike.Key.yield.Grade, alike.Key.yield.Share)
            select new AmountLimit([new(alike.Key.Feed, -1), made, .. alike.First().Flows], EachPeriod(charged)));
        foreach (var reactor in sector.Reactors.Where(reactor => !reactor.Crossings.IsEmpty))
        {
            AddCrossings(reactor);
        }

        foreach (var conversion in sector.Conversions)
        {
            AddConversion(conversion);
        }
    }

    // A carried batch is charged in one period and yields in another, so each end has a limit of its own.
    private void AddCrossings(Reactor reactor)
    {
        double[] Tonnes(double[] batches) => [.. batches.Select((count, t) => reactor.Charge * (count - reactor.Slots[t]))];
        _amounts.Add(new([new(reactor.Feed, -1), .. reactor.Flows], Tonnes(reactor.MostCharged(_plant.Periods))));
        foreach (var yield in reactor.Yields)
        {
            _amounts.Add(new([new(yield.Grade, yield.Share)], Tonnes(reactor.MostFinished(_plant.Periods))));
        }
    }

    private void AddConversion(Conversion conversion) => _amounts.Add(new([.. conversion.Flows], EachPeriod(double.PositiveInfinity)));

    private double[] EachPeriod(Series series) => [.. _plant.Hours.Select((_, t) => series[t])];

    private Dictionary<string, Turnover> Turnovers()
    {
        var turnovers = _commodities.ToDictionary(name => name, name => new Turnover(_plant.Periods, _surplus.Contains(name)));
        _amounts.ForEach(limit => limit.AddTo(turnovers));
        foreach (var limit in _rates.Values)
        {
            limit.AddTo(turnovers);
        }

        foreach (var (stock, most, isRuled) in _stocks.Values)
        {
            turnovers[stock.Commodity].AddStock(stock, most, isRuled);
        }

        foreach (var use in _plant.Sectors.SelectMany(sector => sector.FixedUses))
        {
            for (var t = 0; t < _plant.Periods; t++)
            {
                turnovers[use.Commodity].Add(t, -use.Amount[t]);
            }
        }

        foreach (var turnover in turnovers.Values)
        {
            turnover.Close();
        }

        return turnovers;
    }

    // Every cost but a sale, or a purchase at a negative price, is at least 0, so no one of them can exceed the budget.
    private bool Tighten(double knownCost)
    {
        var budget = Math.Max(0, knownCost + _amounts.Sum(limit => limit.Earnings())) + Tolerance.Relative * Math.Abs(knownCost);
        var changed = false;
        foreach (var limit in _amounts)
        {
            changed |= limit.Tighten(_turnovers, budget);
        }

        foreach (var limit in _rates.Values)
        {
            changed |= limit.Tighten(_turnovers);
        }

        foreach (var (stock, most, _) in _stocks.Values)
        {
            for (var t = 0; t < most.Length; t++)
            {
                var affordable = stock.HoldingCostPerWeek > 0 ? budget / stock.HoldingCost(_plant.Hours[t]) : double.PositiveInfinity;
                var limit = Math.Min(affordable, _turnovers[stock.Commodity].MostLevel(t));
                changed |= limit < most[t] / 2;
                most[t] = Math.Min(most[t], limit);
            }
        }

        return changed;
    }
}
