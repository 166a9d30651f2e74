namespace PvcPlan;

/// <summary>
/// The most that some best plan sells or disposes of in a period. Beyond what equipment and stores can give, an outlet takes only what
/// is bought for it. Where that brings in no more than it costs, a plan can do without both.
/// </summary>
internal sealed class OutletLimits
{
    // A limit is set so far above the amount that it does not bind and blur the prices.
    private const double Headroom = 1.01;

    private readonly Plant _plant;
    private readonly ILookup<string, (Purchase Purchase, bool IsTied)> _purchases;
    private readonly (Conversion Conversion, bool IsTied)[] _conversions;
    private readonly Dictionary<string, double[]> _fromUnits = [], _firm = [];

    /// <param name="plant">The plant.</param>
    /// <param name="heedsTies">False takes it that no change penalty or rule keeps a plan from buying less.</param>
    public OutletLimits(Plant plant, bool heedsTies = true)
    {
        _plant = plant;
        var ruled = plant.Sectors.ToDictionary(sector => sector.Name, sector => sector.RuledDecisions());
        _purchases = (
            from sector in plant.Sectors
            from purchase in sector.Purchases
            let isTied = purchase.ChangePenalty > 0 || ruled[sector.Name].Contains((Decision.Purchase, purchase.Commodity))
            select (purchase, heedsTies && isTied)).ToLookup(own => own.purchase.Commodity);
        _conversions =
        [
            (plant.Synthesis, false),
            .. from sector in plant.Sectors
               from step in sector.Conversions
               select (step, heedsTies && ruled[sector.Name].Contains((Decision.Conversion, step.Product))),
        ];
    }

    /// <summary>The plant with the same least cost, a finite limit on each outlet, and no total that cannot be reached.</summary>
    public static Plant Applied(Plant plant)
    {
        if (plant.Sectors.All(sector => sector.Outlets.IsEmpty))
        {
            return plant;
        }

        var limits = new OutletLimits(plant);
        Outlet Limited(Outlet outlet)
        {
            var most = limits.Of(outlet);
            var max = Series.Of(plant.Periods, t => Math.Min(outlet.Max[t], Headroom * most[t] + 1));
            return outlet with { Max = max, MaxTotal = max.Values.Sum() > outlet.MaxTotal ? outlet.MaxTotal : double.PositiveInfinity };
        }

        return plant with { Sectors = [.. plant.Sectors.Select(sector => sector with { Outlets = [.. sector.Outlets.Select(Limited)] })] };
    }

    /// <summary>By period. Infinite where nothing limits it.</summary>
    public double[] Of(Outlet outlet)
    {
        Purchase[] upstream = [.. Upstream(outlet.Commodity, []).SelectMany(commodity => _purchases[commodity], (_, own) => own.Purchase)];
        double Worthwhile(int t) => upstream.Select(purchase => (double?)purchase.Max[t]).Append(null).Distinct()
            .Select(least => Supply(outlet.Commodity, t, least, []))
            .Min(supply => supply.Saving >= outlet.Worth(t) ? supply.Firm : double.PositiveInfinity);
        double Most(int t) => outlet.TakesOnlySurplus ? FromUnits(outlet.Commodity)[t] : Worthwhile(t);
        return [.. _plant.Hours.Select((_, t) => Math.Min(Math.Min(outlet.Max[t], outlet.MaxTotal), Most(t)))];
    }

    private static IEnumerable<ConversionFlow> Inputs(Conversion conversion) => conversion.Flows.Where(flow => flow.PerTonne < 0);

    private static double Output(IEnumerable<ConversionFlow> flows, string commodity) =>
        flows.Where(flow => flow.Commodity == commodity).Sum(flow => Math.Max(0, flow.PerTonne));

    private HashSet<string> Upstream(string commodity, HashSet<string> known)
    {
        if (known.Add(commodity))
        {
            var makers = _conversions.Where(own => Output(own.Conversion.Flows, commodity) > 0);
            makers.SelectMany(own => Inputs(own.Conversion)).ToList().ForEach(input => Upstream(input.Commodity, known));
        }

        return known;
    }

    /// <summary>Of a supply beyond the firm amount, some can be declined, and each tonne of that saves at least so much.</summary>
    /// <param name="least">Only purchases with at least this limit count as ones that can be declined; null for none.</param>
    /// <param name="route">The commodities that are to be made of it.</param>
    private (double Firm, double Saving) Supply(string commodity, int t, double? least, ImmutableList<string> route)
    {
        var (firm, saving) = (route.Contains(commodity) ? double.PositiveInfinity : Firm(commodity)[t], double.PositiveInfinity);
        foreach (var (purchase, isTied) in _purchases[commodity])
        {
            var mayDecline = !isTied && purchase.Max[t] >= least;
            firm += mayDecline ? 0 : purchase.Max[t];
            saving = mayDecline ? Math.Min(saving, purchase.Price[t]) : saving;
        }

        foreach (var (conversion, isTied) in _conversions)
        {
            if (double.IsFinite(firm) && Output(conversion.Flows, commodity) is > 0 and var output)
            {
                var inputs = Inputs(conversion)
                    .Select(flow => (Share: -flow.PerTonne / output, Supply: Supply(flow.Commodity, t, least, route.Add(commodity))))
                    .Select(input => (Firm: input.Supply.Firm / input.Share, Saving: input.Supply.Saving * input.Share)).ToArray();
                var limited = Array.FindAll(inputs, input => double.IsInfinity(input.Saving));
                var mayDecline = !isTied && inputs.Length > 0 && limited.Length == 0 && conversion.Flows.Length == inputs.Length + 1;
                firm += mayDecline
                    ? inputs.Max(input => input.Firm)
                    : limited.Select(input => input.Firm).Append(double.PositiveInfinity).Min();
                saving = mayDecline ? Math.Min(saving, inputs.Sum(input => input.Saving)) : saving;
            }
        }

        return (firm, saving);
    }

    private double[] FromUnits(string commodity)
    {
        if (!_fromUnits.TryGetValue(commodity, out var amounts))
        {
            var hourly = (
                from unit in _plant.Sectors.SelectMany(sector => sector.Units)
                from flow in unit.Flows
                where flow.Commodity == commodity
                select Math.Max(0, flow.Curve.Maximum(unit.MinRate.Values.Min(), unit.MaxRate.Values.Max()).Value)).Sum();
            amounts = _fromUnits[commodity] = [.. _plant.Hours.Select(hours => hours * hourly)];
        }

        return amounts;
    }

    private double[] Firm(string commodity)
    {
        if (!_firm.TryGetValue(commodity, out var amounts))
        {
            Func<int, double>[] sources = [.. _plant.Sectors.SelectMany(sector => Sources(sector, commodity))];
            amounts = _firm[commodity] = [.. FromUnits(commodity).Select((made, t) => made + sources.Sum(source => source(t)))];
        }

        return amounts;
    }

    private IEnumerable<Func<int, double>> Sources(Sector sector, string commodity)
    {
        foreach (var reactor in sector.Reactors)
        {
            var (byProduct, share) = (Output(reactor.Flows, commodity), reactor.Yields.Sum(own => own.Grade == commodity ? own.Share : 0));
            if (byProduct + share > 0)
            {
                var (charged, finished) = (reactor.MostCharged(_plant.Periods), reactor.MostFinished(_plant.Periods));
                yield return t => reactor.Charge * (charged[t] * byProduct + finished[t] * share);
            }
        }

        foreach (var stock in sector.Stocks.Where(stock => stock.Commodity == commodity))
        {
            yield return t => t == 0 ? stock.Initial : stock.Max[t - 1];
        }

        foreach (var use in sector.FixedUses.Where(use => use.Commodity == commodity))
        {
            yield return t => Math.Max(0, -use.Amount[t]);
        }
    }
}
