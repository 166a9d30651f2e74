using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// Materials that a best plan simply buys in the period in which units use them. They need no balance, only a price, and the rows
/// that are left make a step of Newton's method twice as fast.
/// </summary>
internal sealed class BoughtAsNeeded
{
    private readonly SectorBrief _brief;

    public BoughtAsNeeded(SectorBrief brief, IPurchaseSubproblem purchases)
    {
        _brief = brief;
        var sector = brief.Sector;
        HashSet<string> otherwiseTouched =
        [
            .. brief.Coupling, .. brief.Surplus, .. (sector with { Units = [], Stocks = [], Purchases = [] }).Commodities(),
            .. sector.Rules.SelectMany(rule => rule.Terms).Select(term => term.Name),
        ];
        Prices = sector.Purchases.Where(purchase => !otherwiseTouched.Contains(purchase.Commodity))
            .Where(purchase => !purchases.CostsMoreThanItsPrice(purchase) && IsFreeToBuy(purchase) && IsNeverStored(purchase))
            .ToDictionary(purchase => purchase.Commodity, purchase => purchase.Price);
        Rest = brief with
        {
            Sector = sector with
            {
                Units = [.. sector.Units.Select(WithoutThem)],
                Stocks = sector.Stocks.RemoveAll(stock => Prices.ContainsKey(stock.Commodity)),
                Purchases = sector.Purchases.RemoveAll(purchase => Prices.ContainsKey(purchase.Commodity)),
            },
        };
    }

    /// <summary>By commodity.</summary>
    public Dictionary<string, Series> Prices { get; }

    /// <summary>The sector without these materials.</summary>
    public SectorBrief Rest { get; }

    private IEnumerable<int> Periods => Enumerable.Range(0, _brief.Hours.Length);

    /// <summary>Adds their purchases and empty stocks to the decisions of the rest.</summary>
    public SectorDecisions Complete(SectorDecisions rest)
    {
        var (stocks, purchases) = (rest.Stocks.ToDictionary(), rest.Purchases.ToDictionary());
        foreach (var commodity in Prices.Keys)
        {
            var used = new double[_brief.Hours.Length];
            foreach (var (unit, flow) in FlowsOf(commodity))
            {
                var (on, rate) = rest.Units[unit.Name];
                var hours = unit.WorkingHours(_brief.Hours);
                for (var t = 0; t < used.Length; t++)
                {
                    used[t] -= on[t] ? hours[t] * flow.At(rate[t]) : 0;
                }
            }

            purchases[commodity] = used;
            if (_brief.Sector.Stocks.Any(stock => stock.Commodity == commodity))
            {
                stocks[commodity] = new double[used.Length];
            }
        }

        return rest with { Stocks = stocks, Purchases = purchases };
    }

    private Unit WithoutThem(Unit unit) => unit with { Flows = unit.Flows.RemoveAll(flow => Prices.ContainsKey(flow.Commodity)) };

    private IEnumerable<(Unit Unit, Curve Flow)> FlowsOf(string commodity) =>
        from unit in _brief.Sector.Units from flow in unit.Flows where flow.Commodity == commodity select (unit, flow.Curve);

    // Units only use it, and can never use more than may be bought.
    private bool IsFreeToBuy(Purchase purchase)
    {
        var ranges = FlowsOf(purchase.Commodity)
            .Select(use => (use.Flow, Low: use.Unit.MinRate.Values.Min(), High: use.Unit.MaxRate.Values.Max()));
        var most = -ranges.Sum(use => use.Flow.Minimum(use.Low, use.High).Value);
        return ranges.All(use => use.Flow.Maximum(use.Low, use.High).Value <= 0)
            && Periods.All(t => purchase.Max[t] >= most * _brief.Hours[t]);
    }

    // Its store starts empty and may stay so, and its price never rises by more than holding it costs.
    private bool IsNeverStored(Purchase purchase)
    {
        double NextPrice(int t) => t + 1 < _brief.Hours.Length ? purchase.Price[t + 1] : 0;
        return _brief.Sector.Stocks.Where(stock => stock.Commodity == purchase.Commodity).All(stock =>
            stock.Initial == 0
            && Periods.All(t => stock.Min[t] == 0 && purchase.Price[t] + stock.HoldingCost(_brief.Hours[t]) >= NextPrice(t)));
    }
}
