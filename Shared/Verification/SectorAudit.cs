namespace PvcPlan.Verification;

/// <summary>Checks one sector's decisions against its own limits, and books its flows and costs.</summary>
internal sealed class SectorAudit(Sector sector, SectorDecisions decided, Ledger ledger)
{
    private readonly double[] _zeros = new double[ledger.Hours.Length];

    private int Periods => ledger.Hours.Length;

    public void Run()
    {
        var overhauls = new OverhaulAudit(ledger);
        foreach (var unit in sector.Units)
        {
            var (subject, schedule) = (Subject($"unit {unit.Name}"), decided.Units[unit.Name]);
            new UnitAudit(subject, unit, schedule, ledger).Run();
            new RampAudit(subject, unit, schedule, ledger).Run();
            overhauls.Audit(subject, unit, schedule);
        }

        overhauls.AuditCrews(Subject("overhauls"), sector.OverhaulsAtOnce);
        Each(sector.Reactors, reactor => new ReactorAudit(Subject($"reactor {reactor.Name}"), reactor, decided, ledger).Run());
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
