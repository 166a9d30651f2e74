namespace PvcPlan.Monolithic.Model;

/// <summary>A sector's conversions, stocks, purchases and shortages, each by commodity and period.</summary>
internal sealed class AmountColumns
{
    private readonly Formulation _model;
    private readonly Sector _sector;

    public AmountColumns(Formulation model, Sector sector)
    {
        (_model, _sector) = (model, sector);
        Conversions =
            sector.Conversions.ToDictionary(step => step.Product, step => AddConversion(model, step, [sector.Name, step.Product]));
        Stocks = sector.Stocks.ToDictionary(stock => stock.Commodity, AddStock);
        Purchases = sector.Purchases.ToDictionary(purchase => purchase.Commodity, AddPurchase);
        Shortages = sector.Demands.ToDictionary(demand => demand.Commodity, AddShortage);
        foreach (var use in sector.FixedUses)
        {
            for (var t = 0; t < model.Periods; t++)
            {
                model.Supply(use.Commodity, t, -use.Amount[t]);
            }
        }
    }

    public Dictionary<string, int[]> Conversions { get; }

    public Dictionary<string, int[]> Stocks { get; }

    public Dictionary<string, int[]> Purchases { get; }

    /// <summary>Shortages stand in for deliveries, which leaves the objective without a constant.</summary>
    public Dictionary<string, int[]> Shortages { get; }

    public static int[] AddConversion(Formulation model, Conversion conversion, string[] owner) => model.EachPeriod(t =>
    {
        var made = model.Column(new("make", owner, t), 0, 0, double.PositiveInfinity);
        foreach (var flow in conversion.Flows)
        {
            model.Supply(flow.Commodity, t, made, flow.PerTonne);
        }

        return made;
    });

    private int[] AddStock(Stock stock)
    {
        var levels = Columns("stock", stock.Commodity, t => (stock.HoldingCost(_model.Hours[t]), stock.Min[t], stock.Max[t]), supply: -1);
        _model.Supply(stock.Commodity, 0, stock.Initial);
        for (var t = 1; t < levels.Length; t++)
        {
            _model.Supply(stock.Commodity, t, levels[t - 1], 1);
        }

        return levels;
    }

    private int[] AddPurchase(Purchase purchase)
    {
        var bought = Columns("buy", purchase.Commodity, t => (purchase.Price[t], 0, purchase.Max[t]), supply: 1);
        string[] owner = [_sector.Name, purchase.Commodity];
        for (var t = purchase.InitialPerHour is null ? 1 : 0; t < bought.Length && purchase.ChangePenalty > 0; t++)
        {
            var rise = _model.Column(new("rise", owner, t), purchase.ChangePenalty, 0, double.PositiveInfinity);
            var fall = _model.Column(new("fall", owner, t), purchase.ChangePenalty, 0, double.PositiveInfinity);
            var known = t == 0 ? purchase.InitialPerHour!.Value : 0;
            var change = _model.Row(new("change", owner, t), known, known, (bought[t], 1 / _model.Hours[t]), (rise, -1), (fall, 1));
            if (t > 0)
            {
                _model.Add(change, bought[t - 1], -1 / _model.Hours[t - 1]);
            }
        }

        return bought;
    }

    private int[] AddShortage(Demand demand)
    {
        for (var t = 0; t < _model.Periods; t++)
        {
            _model.Supply(demand.Commodity, t, -demand.Amount[t]);
        }

        return Columns("short", demand.Commodity, t => (demand.ShortagePenalty[t], 0, demand.Amount[t]), supply: 1);
    }

    private int[] Columns(string kind, string commodity, Func<int, (double Cost, double Lower, double Upper)> termsIn, double supply) =>
        _model.EachPeriod(t =>
        {
            var (cost, lower, upper) = termsIn(t);
            var column = _model.Column(new(kind, [_sector.Name, commodity], t), cost, lower, upper);
            _model.Supply(commodity, t, column, supply);
            return column;
        });
}
