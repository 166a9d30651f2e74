namespace PvcPlan.PlantFiles;

/// <summary>Finds commodities that are needed but that nothing supplies, and grades that are made but that nothing takes.</summary>
internal sealed class SupplyCheck
{
    private readonly Sector[] _sectors;
    private readonly Conversion[] _conversions;
    private readonly HashSet<string> _supplied;

    /// <param name="takesEmptyStocks">Whether a stock counts as a supply even if it is empty.</param>
    public SupplyCheck(Conversion synthesis, Sector[] sectors, bool takesEmptyStocks)
    {
        _sectors = sectors;
        _conversions = [synthesis, .. sectors.SelectMany(sector => sector.Conversions)];
        _supplied = [.. sectors.SelectMany(Supplies)];
        _supplied.UnionWith(sectors.SelectMany(sector => sector.Stocks).Where(_ => takesEmptyStocks).Select(stock => stock.Commodity));
        for (var known = -1; known < _supplied.Count;)
        {
            known = _supplied.Count;
            foreach (var conversion in _conversions.Where(conversion => Inputs(conversion).All(_supplied.Contains)))
            {
                _supplied.UnionWith(conversion.Flows.Select(flow => flow.Commodity));
            }
        }
    }

    /// <summary>Each with the index of its sector.</summary>
    public IEnumerable<(int Sector, string Cause)> Mistakes()
    {
        HashSet<string> taken =
        [
            .. _sectors.SelectMany(sector => (sector with { Reactors = [], FixedUses = [] }).Commodities()),
            .. _sectors.SelectMany(sector => sector.FixedUses).Where(use => !IsOnlyGiven(use)).Select(use => use.Commodity),
            .. _sectors.SelectMany(sector => sector.Reactors).Select(reactor => reactor.Feed),
            .. _sectors.SelectMany(sector => sector.Reactors).SelectMany(reactor => reactor.Flows).Select(flow => flow.Commodity),
        ];
        return _sectors.SelectMany((sector, index) => Unsupplied(sector).Concat(Untaken(sector, taken)).Select(cause => (index, cause)));
    }

    private static bool IsOnlyGiven(FixedUse use) => use.Amount.Values.All(amount => amount <= 0);

    // A number that was rejected is NaN. It counts as a supply and not as a need, so that it causes no second message.
    private static IEnumerable<string> Supplies(Sector sector) =>
    [
        .. sector.Units.SelectMany(unit => unit.Flows.Where(flow => flow.Commodity == unit.Product || !(Output(unit, flow).Most <= 0)))
            .Select(flow => flow.Commodity),
        .. sector.Reactors.SelectMany(reactor => reactor.Yields).Select(yield => yield.Grade),
        .. sector.Reactors.SelectMany(reactor => reactor.Flows).Where(flow => !(flow.PerTonne <= 0)).Select(flow => flow.Commodity),
        .. sector.Purchases.Select(purchase => purchase.Commodity),
        .. sector.Stocks.Where(stock => stock.Initial != 0).Select(stock => stock.Commodity),
        .. sector.FixedUses.Where(use => use.Amount.Values.Any(amount => amount < 0)).Select(use => use.Commodity),
    ];

    private static IEnumerable<(string Commodity, string User)> Needs(Sector sector) =>
    [
        .. sector.Units.SelectMany(unit =>
            unit.Flows.Where(flow => Output(unit, flow).Least < 0).Select(flow => (flow.Commodity, $"unit {unit.Name} uses"))),
        .. sector.Reactors.SelectMany(
            reactor => reactor.Flows.Where(flow => flow.PerTonne < 0).Select(flow => flow.Commodity).Prepend(reactor.Feed),
            (reactor, commodity) => (commodity, $"reactor {reactor.Name} uses")),
        .. sector.Demands.Where(demand => demand.InitialBacklog > 0 || demand.Amount.Values.Any(amount => amount > 0))
            .Select(demand => (demand.Commodity, "is in demand")),
        .. sector.FixedUses.Where(use => use.Amount.Values.Any(amount => amount > 0)).Select(use => (use.Commodity, "the base load needs")),
    ];

    /// <summary>Per hour, over all the rates at which the unit may run.</summary>
    public static (double Least, double Most) Output(Unit unit, UnitFlow flow)
    {
        var (low, high) = (unit.MinRate.Values.Min(), unit.MaxRate.Values.Max());
        var isValid = low >= 0 && low <= high;
        if (!isValid)
        {
            (low, high) = (1, 1);
        }

        return double.IsFinite(flow.Curve.At(high))
            ? (flow.Curve.Minimum(low, high).Value, flow.Curve.Maximum(low, high).Value)
            : (double.NaN, double.NaN);
    }

    private static IEnumerable<string> Inputs(Conversion conversion) =>
        conversion.Flows.Where(flow => flow.PerTonne < 0).Select(flow => flow.Commodity);

    private static IEnumerable<string> Untaken(Sector sector, HashSet<string> taken) =>
        sector.Reactors.SelectMany(reactor => reactor.Yields.Select(yield => (Reactor: reactor.Name, yield.Grade)))
            .Where(made => !taken.Contains(made.Grade) && !taken.Contains(""))
            .GroupBy(made => made.Grade, made => made.Reactor)
            .Select(makers => $"the conversion of reactor {makers.First()}{Fields.AndMore(makers.Count())} names \"{makers.Key}\", " +
                              $"which is not a grade{Spelling.Hint(makers.Key, sector.Demands.Select(demand => demand.Commodity))}");

    // An empty name stands for one that was rejected, and which might have been the supplier's.
    private IEnumerable<string> Unsupplied(Sector sector) =>
        Needs(sector).Where(need => need.Commodity.Length > 0 && !_supplied.Contains(need.Commodity) && !_supplied.Contains(""))
            .GroupBy(need => need.Commodity, need => need.User)
            .Select(users => $"nothing supplies \"{users.Key}\", which {users.First()}{Fields.AndMore(users.Count())}{Advice(users.Key)}");

    private string Advice(string commodity)
    {
        if (Array.Find(_conversions, conversion => conversion.Product == commodity) is { } conversion)
        {
            return $": making it takes {string.Join(" and ", Inputs(conversion).Except(_supplied))}, which no sector can supply";
        }

        var hint = Spelling.Hint(commodity, _supplied);
        return hint.Length > 0 ? hint : "; add something that makes it, a price at which to buy it, or an initial stock";
    }
}
