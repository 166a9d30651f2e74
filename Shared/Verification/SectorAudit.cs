namespace PvcPlan.Verification;

/// <summary>Checks one sector's decisions against its own limits, and books its flows and costs.</summary>
internal sealed class SectorAudit(Sector sector, SectorDecisions decided, Ledger ledger)
{
    private readonly double[] _zeros = new double[ledger.Hours.Length];

    private int Periods => ledger.Hours.Length;

    public void Run()
    {
        Each(sector.Units, unit => new UnitAudit(Subject($"unit {unit.Name}"), unit, decided.Units[unit.Name], ledger).Run());
        Each(sector.Reactors, Audit);
        Each(sector.Conversions, Audit);
        Each(sector.Stocks, Audit);
        var trade = new TradeAudit(ledger, sector.Name);
        Each(sector.Purchases, purchase => trade.Audit(purchase, Amounts(decided.Purchases, purchase.Commodity)));
        Each(sector.Demands, demand => trade.Audit(demand, Amounts(decided.Deliveries, demand.Commodity)));
        Each(sector.Outlets, outlet => trade.Audit(outlet, decided.AmountsOf(outlet) ?? _zeros));
        Each(sector.FixedUses, Audit);
        Each(sector.Rules, Audit);
    }

    private static void Each<T>(ImmutableArray<T> blocks, Action<T> audit)
    {
        foreach (var block in blocks)
        {
            audit(block);
        }
    }

    private string Subject(string block) => $"{block} in {sector.Name}";

    private IReadOnlyList<double> Amounts(IReadOnlyDictionary<string, IReadOnlyList<double>> amounts, string commodity) =>
        amounts.GetValueOrDefault(commodity, _zeros);

    // (4, 5, 6)
    private void Audit(Reactor reactor)
    {
        if (!decided.Batches.TryGetValue(reactor.Name, out var grades))
        {
            return;
        }

        var subject = Subject($"reactor {reactor.Name}");
        var feed = ledger.BalanceOf(reactor.Feed);
        var used = new long[Periods];
        foreach (var (grade, counts) in grades)
        {
            var (product, yield) = (ledger.BalanceOf(grade), reactor.Yields.FirstOrDefault(yield => yield.Grade == grade));
            for (var period = 0; period < Periods; period++)
            {
                var count = counts[period];
                if (count < 0 || (count > 0 && yield is null))
                {
                    ledger.Fault(
                        subject,
                        period,
                        $"has {count} batches of {grade}, {(count < 0 ? "which is below 0" : "a grade that it cannot make")}");
                }

                used[period] += count;
                feed.Add(period, -reactor.Charge * count);
                product.Add(period, count * reactor.Charge * (yield?.Share ?? 0));
            }
        }

        foreach (var (commodity, perTonne) in reactor.Flows)
        {
            var balance = ledger.BalanceOf(commodity);
            for (var period = 0; period < Periods; period++)
            {
                balance.Add(period, used[period] * reactor.Charge * perTonne);
            }
        }

        foreach (var period in Enumerable.Range(0, Periods).Where(period => used[period] > reactor.Slots[period]))
        {
            ledger.Fault(subject, period, $"has {used[period]} batches, but time for {reactor.Slots[period]}");
        }
    }

    private void Audit(Conversion conversion) =>
        ledger.Convert(Subject($"conversion to {conversion.Product}"), conversion, Amounts(decided.Conversions, conversion.Product));

    // (2, 10, 20, 27)
    private void Audit(Stock stock)
    {
        var (subject, balance) = (Subject($"stock of {stock.Commodity}"), ledger.BalanceOf(stock.Commodity));
        var levels = Amounts(decided.Stocks, stock.Commodity);
        for (var period = 0; period < Periods; period++)
        {
            ledger.RequireWithin(subject, period, levels[period], stock.Min[period], stock.Max[period]);
            balance.Add(period, (period == 0 ? stock.Initial : levels[period - 1]) - levels[period]);
            ledger.Inventory += stock.HoldingCost(ledger.Hours[period]) * levels[period];
        }
    }

    private void Audit(FixedUse use)
    {
        var balance = ledger.BalanceOf(use.Commodity);
        for (var period = 0; period < Periods; period++)
        {
            balance.Add(period, -use.Amount[period]);
        }
    }

    // Like a balance, a rule holds to a share of its terms' size. It is broken in the last period that it names.
    private void Audit(Rule rule)
    {
        var (sum, size) = (0.0, 0.0);
        foreach (var term in rule.Terms)
        {
            var value = term.Factor * decided.ValueOf(term);
            (sum, size) = (sum + value, size + Math.Abs(value));
        }

        if (Ledger.Breach(sum, rule.Min, rule.Max, Ledger.Slack(size)) is { } cause)
        {
            ledger.Fault(Subject($"rule \"{rule.Name}\""), rule.Terms.Max(term => term.Period), cause);
        }
    }
}
