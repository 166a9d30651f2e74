using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems;

/// <summary>
/// A sector's linear decisions: stocks, purchases, shortages, outlets, conversions, what is left over, and batch counts.
/// They are the first columns of each of its offers, at the same places.
/// </summary>
internal sealed class LinearColumns
{
    private readonly Dictionary<(Decision, string), int> _firstColumn = [];
    private readonly Dictionary<(OutletKind, string), int> _firstOfOutlet = [];
    private readonly SectorBrief _brief;
    private readonly Accounts _accounts;
    private readonly OfferDraft _draft;
    private readonly IReactorSubproblem _reactors;

    /// <summary>Writes them into an empty draft, with the batches fixed if they are given.</summary>
    public LinearColumns(SectorModel model, OfferDraft draft, int[][]? batches, bool withBatchCuts = true)
    {
        _brief = model.Brief;
        _accounts = model.Accounts;
        _draft = draft;
        _reactors = model.Reactors;
        AddStocks();
        AddPurchases(model.Purchases);
        Demands = [.. Sector.Demands.Select(demand => new DemandColumns(demand, _brief.Hours, draft, _accounts.Balance(demand.Commodity)))];
        AddFixedUses();
        AddOutlets();
        AddConversions();
        AddSurplus();
        FirstBatchColumn = draft.ColumnCount;
        _reactors.AddTo(draft, _accounts, batches);
        Count = draft.LinearColumnCount = draft.ColumnCount;
        if (withBatchCuts && batches is null)
        {
            _reactors.AddCuts(draft, this);
        }
    }

    public int Count { get; }

    /// <summary>Batch counts follow each other by recipe, then by period.</summary>
    public int FirstBatchColumn { get; }

    public DemandColumns[] Demands { get; }

    private Sector Sector => _brief.Sector;

    private int Periods => _brief.Hours.Length;

    /// <summary>That of a stock, a purchase or a conversion.</summary>
    public int Column(Decision decision, string commodity, int period) => _firstColumn[(decision, commodity)] + period;

    public double[] Read(Decision decision, string commodity, double[] values) =>
        values.AsSpan(Column(decision, commodity, 0), Periods).ToArray();

    public int FirstColumn(Outlet outlet) => _firstOfOutlet[(outlet.Kind, outlet.Commodity)];

    public double[] Read(Outlet outlet, double[] values) => values.AsSpan(FirstColumn(outlet), Periods).ToArray();

    public DemandColumns? DemandFor(string commodity) => Array.Find(Demands, own => own.Demand.Commodity == commodity);

    /// <summary>By recipe and period.</summary>
    public double[][] ReadBatches(double[] values) =>
        [.. values.Skip(FirstBatchColumn).Take(_reactors.RecipeCount * Periods).Chunk(Periods)];

    public int[][] ReadWholeBatches(double[] values) =>
        Array.ConvertAll(ReadBatches(values), counts => Array.ConvertAll(counts, count => (int)Math.Round(count)));

    /// <summary>Values for an offer of so many columns, which hold a plan's batches, stocks and backlogs, and zeros elsewhere.</summary>
    public double[] Holding(SectorDecisions plan, int columns)
    {
        var values = new double[columns];
        _reactors.Write(_reactors.Count(plan), values.AsSpan(FirstBatchColumn));
        foreach (var stock in Sector.Stocks.Where(stock => plan.Stocks.ContainsKey(stock.Commodity)))
        {
            plan.Stocks[stock.Commodity].ToArray().CopyTo(values, Column(Decision.Stock, stock.Commodity, 0));
        }

        foreach (var own in Demands.Where(own => own.Demand.Waits))
        {
            own.Demand.Backlog(plan.Deliveries.GetValueOrDefault(own.Demand.Commodity) ?? new double[Periods]).CopyTo(values, own.First);
        }

        return values;
    }

    private void AddStocks()
    {
        foreach (var stock in Sector.Stocks)
        {
            var balance = _accounts.Balance(stock.Commodity);
            var first = AddColumns(t => stock.HoldingCost(_brief.Hours[t]), t => stock.Min[t], t => stock.Max[t]);
            _firstColumn[(Decision.Stock, stock.Commodity)] = first;
            _draft.AddConstant(balance, stock.Initial);
            Book(balance, first, -1);
            for (var t = 1; t < Periods; t++)
            {
                _draft.Add(balance + t, first + t - 1, 1);
            }
        }
    }

    private void AddPurchases(IPurchaseSubproblem beyondPrice)
    {
        foreach (var purchase in Sector.Purchases)
        {
            double Most(int t) => Math.Min(purchase.Max[t], Ceiling(purchase.Commodity, t));
            var first = _firstColumn[(Decision.Purchase, purchase.Commodity)] = AddColumns(t => purchase.Price[t], _ => 0, Most);
            Book(_accounts.Balance(purchase.Commodity), first, 1);
            beyondPrice.AddTo(_draft, purchase, first, Most);
        }
    }

    private void AddFixedUses()
    {
        foreach (var use in Sector.FixedUses)
        {
            var balance = _accounts.Balance(use.Commodity);
            for (var t = 0; t < Periods; t++)
            {
                _draft.AddConstant(balance + t, -use.Amount[t]);
            }
        }
    }

    private void AddOutlets()
    {
        foreach (var outlet in Sector.Outlets)
        {
            var first = _firstOfOutlet[(outlet.Kind, outlet.Commodity)] = AddColumns(t => -outlet.Worth(t), _ => 0, t => outlet.Max[t]);
            Book(_accounts.Balance(outlet.Commodity), first, -1);
            if (outlet.TakesOnlySurplus)
            {
                Book(_accounts.Made(outlet.Commodity)!.Value, first, -1);
            }

            for (var t = 0; t < Periods && outlet.Kind == OutletKind.Sale; t++)
            {
                _draft.Earn(first + t, outlet.Price[t]);
            }

            OutletTotals.AddSum(_draft, outlet, first, Periods);
        }
    }

    private void AddConversions()
    {
        foreach (var conversion in Sector.Conversions)
        {
            var first = AddColumns(_ => 0, _ => 0, t => Ceiling(conversion.Product, t));
            _firstColumn[(Decision.Conversion, conversion.Product)] = first;
            foreach (var flow in conversion.Flows)
            {
                Book(_accounts.Balance(flow.Commodity), first, flow.PerTonne);
            }
        }
    }

    private void AddSurplus()
    {
        foreach (var commodity in Sector.Surplus.Distinct())
        {
            var first = AddColumns(_ => 0, _ => 0, t => Ceiling(commodity, t));
            Book(_accounts.Balance(commodity), first, -1);
            Book(_accounts.Made(commodity)!.Value, first, -1);
        }
    }

    // The margin keeps a ceiling from ever binding, which would blur the prices.
    private double Ceiling(string commodity, int period) => 1.01 * _brief.Ceilings[commodity][period] + 1;

    private int AddColumns(Func<int, double> cost, Func<int, double> lower, Func<int, double> upper)
    {
        var first = _draft.ColumnCount;
        for (var t = 0; t < Periods; t++)
        {
            _draft.AddColumn(t, cost(t), lower(t), upper(t));
        }

        return first;
    }

    private void Book(int firstRow, int firstColumn, double factor)
    {
        for (var t = 0; t < Periods; t++)
        {
            _draft.Add(firstRow + t, firstColumn + t, factor);
        }
    }
}
