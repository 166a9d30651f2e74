namespace PvcPlan.Verification;

/// <summary>Checks what a sector buys, delivers, sells and disposes of, and books the flows and the money.</summary>
internal sealed class TradeAudit(Ledger ledger, string sector)
{
    private int Periods => ledger.Hours.Length;

    public void Audit(Purchase purchase, IReadOnlyList<double> amounts)
    {
        var (subject, balance) = ($"purchase of {purchase.Commodity} in {sector}", ledger.BalanceOf(purchase.Commodity));
        var (paid, change) = (0.0, 0.0);
        var before = purchase.InitialPerHour;
        for (var period = 0; period < Periods; period++)
        {
            ledger.RequireWithin(subject, period, amounts[period], 0, purchase.Max[period]);
            balance.Add(period, amounts[period]);
            paid += purchase.Price[period] * amounts[period];
            var perHour = amounts[period] / ledger.Hours[period];
            change += Math.Abs(perHour - (before ?? perHour));
            before = perHour;
        }

        ledger.Purchases[purchase.Line] += paid;
        ledger.GridChange += purchase.ChangePenalty * change;
        if (purchase.DemandCharge is { } charge)
        {
            Book(charge, amounts);
        }
    }

    // (3)
    public void Audit(Demand demand, IReadOnlyList<double> amounts)
    {
        var (subject, balance) = ($"delivery of {demand.Commodity} in {sector}", ledger.BalanceOf(demand.Commodity));
        var waiting = demand.InitialBacklog;
        for (var period = 0; period < Periods; period++)
        {
            waiting += demand.Amount[period];
            ledger.RequireWithin(subject, period, amounts[period], 0, waiting);
            balance.Add(period, -amounts[period]);
            ledger.Sales -= demand.SellingPrice[period] * amounts[period];
            waiting -= amounts[period];
            ledger.Shortage += (demand.LateCostPerWeek ?? 0) * waiting * ledger.Hours[period] / Stock.HoursPerWeek;
            if (demand.LateCostPerWeek is null || period == Periods - 1)
            {
                ledger.Shortage += demand.ShortagePenalty[period] * waiting;
                waiting = 0;
            }
        }
    }

    public void Audit(Outlet outlet, IReadOnlyList<double> amounts)
    {
        var (subject, balance) = ($"{outlet.Word} of {outlet.Commodity} in {sector}", ledger.BalanceOf(outlet.Commodity));
        var (total, money, firstOver) = (0.0, 0.0, (int?)null);
        for (var period = 0; period < Periods; period++)
        {
            ledger.RequireWithin(subject, period, amounts[period], 0, outlet.Max[period]);
            balance.Take(period, amounts[period], outlet.TakesOnlySurplus);
            total += amounts[period];
            money += outlet.Price[period] * amounts[period];
            firstOver ??= total > outlet.MaxTotal + Ledger.Slack(total) ? period : null;
        }

        if (total > outlet.MaxTotal + Ledger.Slack(total))
        {
            ledger.Fault(subject, firstOver!.Value, $"passes the maxTotal of {outlet.MaxTotal:G9} here, and ends at {total:G9}");
        }

        ledger.Sales -= outlet.Kind == OutletKind.Sale ? money : 0;
        ledger.Disposal += outlet.Kind == OutletKind.Disposal ? money : 0;
    }

    private void Book(DemandCharge charge, IReadOnlyList<double> amounts)
    {
        foreach (var (index, bill) in charge.Bills.Index())
        {
            var peak = Math.Max(index == 0 ? charge.PeakSoFar : 0, bill.Periods.Max(period => amounts[period] / ledger.Hours[period]));
            var excess = Math.Max(0, peak - (1 + charge.Tolerance) * charge.Declared);
            ledger.DemandCharge += charge.Price * (charge.Declared + charge.ExcessFactor * excess);
        }
    }
}
