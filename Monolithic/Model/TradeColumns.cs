namespace PvcPlan.Monolithic.Model;

/// <summary>What a sector delivers, sells and disposes of, by commodity and period. None of it needs a constant cost.</summary>
internal sealed class TradeColumns
{
    private readonly Formulation _model;
    private readonly Sector _sector;
    private readonly Dictionary<string, int[]> _deliveries = [];
    private readonly Dictionary<Outlet, int[]> _outlets;

    public TradeColumns(Formulation model, Sector sector)
    {
        _model = model;
        _sector = sector;
        Shortages = sector.Demands.ToDictionary(
            demand => demand.Commodity, demand => demand.Earns || demand.Waits ? AddDeliveries(demand) : AddShortages(demand));
        _outlets = sector.Outlets.ToDictionary(outlet => outlet, AddOutlet);
    }

    /// <summary>What is missing at the end of each period. Where demand waits, that is the backlog.</summary>
    public Dictionary<string, int[]> Shortages { get; }

    /// <summary>A delivery is the constant plus the factor times the column.</summary>
    public (double Constant, int Column, double Factor) Delivery(string commodity, int t) =>
        _deliveries.TryGetValue(commodity, out var delivered)
            ? (0, delivered[t], 1)
            : (_sector.Demands.First(demand => demand.Commodity == commodity).Due(t), Shortages[commodity][t], -1);

    public SectorDecisions Complete(SectorDecisions decisions, double[] values)
    {
        IReadOnlyList<double> Delivered(string commodity) =>
            [.. _model.EachPeriod(t => Delivery(commodity, t)).Select(own => own.Constant + own.Factor * values[own.Column])];
        return (decisions with { Deliveries = Shortages.Keys.ToDictionary(commodity => commodity, Delivered) })
            .WithOutlets(_sector.Outlets, outlet => Array.ConvertAll(_outlets[outlet], column => values[column]));
    }

    private int[] AddShortages(Demand demand) => _model.EachPeriod(t =>
    {
        var missing = _model.Column(new("short", [_sector.Name, demand.Commodity], t), demand.ShortagePenalty[t], 0, demand.Due(t));
        _model.Supply(demand.Commodity, t, -demand.Due(t));
        _model.Supply(demand.Commodity, t, missing, 1);
        return missing;
    });

    private int[] AddDeliveries(Demand demand)
    {
        string[] owner = [_sector.Name, demand.Commodity];
        var most = demand.Most(_model.Periods);
        double Cost(int t) => demand.LateCostPerWeek is { } late
            ? late * _model.Hours[t] / Stock.HoursPerWeek + (t == _model.Periods - 1 ? demand.ShortagePenalty[t] : 0)
            : demand.ShortagePenalty[t];
        var missing = _model.EachPeriod(t => _model.Column(new(demand.Waits ? "backlog" : "short", owner, t), Cost(t), 0, most[t]));
        _deliveries[demand.Commodity] = _model.EachPeriod(t =>
        {
            var delivered = _model.Earning(new("deliver", owner, t), demand.SellingPrice[t], most[t]);
            _model.Supply(demand.Commodity, t, delivered, -1);
            var orders = _model.Row(new("orders", owner, t), demand.Due(t), demand.Due(t), (delivered, 1), (missing[t], 1));
            if (demand.Waits && t > 0)
            {
                _model.Add(orders, missing[t - 1], -1);
            }

            return delivered;
        });
        return missing;
    }

    private int[] AddOutlet(Outlet outlet)
    {
        string[] owner = [_sector.Name, outlet.Commodity];
        var amounts = _model.EachPeriod(t =>
        {
            var taken = outlet.Kind == OutletKind.Sale
                ? _model.Earning(new("sell", owner, t), outlet.Price[t], outlet.Max[t])
                : _model.Column(new("dispose", owner, t), outlet.Price[t], 0, outlet.Max[t]);
            _model.Supply(outlet.Commodity, t, taken, -1);
            if (outlet.TakesOnlySurplus)
            {
                _model.Add(_model.SurplusLimit(outlet.Commodity)[t], taken, -1);
            }

            return taken;
        });
        if (double.IsFinite(outlet.MaxTotal))
        {
            var total = _model.Row(new($"{outlet.Word}_total", owner, null), double.NegativeInfinity, outlet.MaxTotal);
            Array.ForEach(amounts, amount => _model.Add(total, amount, 1));
        }

        return amounts;
    }
}
