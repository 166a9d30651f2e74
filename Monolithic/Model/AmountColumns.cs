namespace PvcPlan.Monolithic.Model;

/// <summary>A sector's conversions, stocks, purchases and trade, each by commodity and period.</summary>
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
        Trade = new(model, sector);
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

    public TradeColumns Trade { get; }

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

        if (purchase.DemandCharge is { } charge)
        {
            AddBills(charge, bought, owner);
        }

        return bought;
    }

    private void AddBills(DemandCharge charge, int[] bought, string[] owner)
    {
        foreach (var (index, bill) in charge.Bills.Index())
        {
            var free = (1 + charge.Tolerance) * charge.Declared;
            var soFar = index == 0 ? Math.Max(0, charge.PeakSoFar - free) : 0;
            _model.Column(new("declared", owner, null, index), charge.Price, charge.Declared, charge.Declared);
            var excess =
                _model.Column(new("excess", owner, null, index), charge.Price * charge.ExcessFactor, soFar, double.PositiveInfinity);
            foreach (var t in bill.Periods)
            {
                _model.Row(new("peak", owner, t, index), double.NegativeInfinity, free, (bought[t], 1 / _model.Hours[t]), (excess, -1));
            }
        }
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
