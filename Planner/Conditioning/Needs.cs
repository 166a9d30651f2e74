using PvcPlan.Conditioning.Limits;

namespace PvcPlan.Conditioning;

/// <summary>
/// About how much of each commodity the plant's customers and fixed uses call for in each period, traced back along the route.
/// It says which limits are vast and which units of measure suit. No proof rests on it.
/// </summary>
internal sealed class Needs
{
    private readonly Plant _plant;
    private readonly ImpliedLimits _limits;
    private readonly ILookup<string, Unit> _makers;
    private readonly ILookup<string, (Unit Unit, Curve PerHour)> _sideFlows;
    private readonly Dictionary<string, double[]> _amounts = [], _loads = [];
    private readonly Dictionary<string, double> _typical = [];

    public Needs(Plant plant, ImpliedLimits limits)
    {
        (_plant, _limits) = (plant, limits);
        Unit[] units = [.. plant.Sectors.SelectMany(sector => sector.Units)];
        _makers = units.ToLookup(unit => unit.Product);
        _sideFlows = units.SelectMany(unit => unit.Flows.Where(flow => flow.Commodity != unit.Product), (unit, flow) => (unit, flow))
            .ToLookup(use => use.flow.Commodity, use => (use.unit, use.flow.Curve));
    }

    /// <summary>The median over the periods that need any; 0 if none does.</summary>
    public double Typical(string commodity)
    {
        if (!_typical.TryGetValue(commodity, out var typical))
        {
            typical = _typical[commodity] = Median.OfPositive(Of(commodity));
        }

        return typical;
    }

    public double[] Of(string commodity)
    {
        // A route that leads back to a commodity meets what is known of it so far.
        if (_amounts.TryGetValue(commodity, out var amounts))
        {
            return amounts;
        }

        amounts = _amounts[commodity] = new double[_plant.Periods];
        Add(amounts, _plant.Sectors.SelectMany(sector => Direct(sector, commodity)).Concat(Derived(commodity)));

        // A market without a limit would drown any other need.
        if (!amounts.Any(amount => amount > 0))
        {
            Add(amounts, _plant.Sectors.SelectMany(sector => Markets(sector, commodity)));
        }

        return amounts;
    }

    private static void Add(double[] amounts, IEnumerable<Func<int, double>> needs)
    {
        foreach (var need in needs)
        {
            for (var t = 0; t < amounts.Length; t++)
            {
                amounts[t] += Math.Max(0, need(t));
            }
        }
    }

    private IEnumerable<Func<int, double>> Markets(Sector sector, string commodity) =>
        from outlet in sector.Outlets
        where outlet.Commodity == commodity
        let most = _limits.Of(sector, outlet)
        select (Func<int, double>)(t => outlet.Worth(t) > 0 && most[t] > RateLimit.Nothing ? most[t] : 0);

    // A demand can be vast too, to mean "all that can be made".
    private IEnumerable<Func<int, double>> Direct(Sector sector, string commodity)
    {
        foreach (var demand in sector.Demands.Where(demand => demand.Commodity == commodity))
        {
            yield return t => Math.Min(demand.Due(t), _limits.Available(commodity, t));
        }

        foreach (var use in sector.FixedUses.Where(use => use.Commodity == commodity))
        {
            yield return t => use.Amount[t];
        }

        foreach (var stock in sector.Stocks.Where(stock => stock.Commodity == commodity))
        {
            yield return t => stock.Min[t] - (t == 0 ? stock.Initial : Math.Max(stock.Initial, stock.Min[t - 1]));
        }
    }

    private IEnumerable<Func<int, double>> Derived(string commodity)
    {
        // A by-product counts too: its flow is as large as the unit's work makes it, however little of it is asked for.
        foreach (var (unit, perHour) in _sideFlows[commodity])
        {
            var load = LoadOfMakers(unit.Product);
            yield return t => load[t] > 0 || unit.MustRun.Contains(t)
                ? _plant.Hours[t] * Math.Abs(perHour.At(Math.Max(unit.MinRate[t], load[t] * unit.MaxRate[t])))
                : 0;
        }

        foreach (var conversion in _plant.Sectors.SelectMany(sector => sector.Conversions).Append(_plant.Synthesis))
        {
            foreach (var flow in conversion.Flows.Where(flow => flow.Commodity == commodity && flow.PerTonne < 0))
            {
                var made = Of(conversion.Product);
                yield return t => -flow.PerTonne * made[t];
            }
        }

        var recipes =
            from reactor in _plant.Sectors.SelectMany(sector => sector.Reactors)
            from flow in reactor.Flows.Insert(0, new(reactor.Feed, -1))
            where flow.Commodity == commodity
            from yield in reactor.Yields
            select (reactor.Charge, yield.Grade, yield.Share, PerTonne: Math.Abs(flow.PerTonne));
        foreach (var (charge, grade, share, perTonne) in recipes.DistinctBy(recipe => recipe.Grade))
        {
            var made = Of(grade);
            yield return t => perTonne * charge * Math.Ceiling(made[t] / (charge * share));
        }
    }

    // The share of their greatest rates at which the units that make a product cover the need for it.
    private double[] LoadOfMakers(string product)
    {
        if (!_loads.TryGetValue(product, out var load))
        {
            var need = Of(product);
            load = _loads[product] = new double[need.Length];
            for (var t = 0; t < load.Length; t++)
            {
                var capacity = _plant.Hours[t] * _makers[product].Sum(unit => unit.MaxRate[t]);
                load[t] = capacity > 0 ? Math.Min(1, need[t] / capacity) : 0;
            }
        }

        return load;
    }
}
