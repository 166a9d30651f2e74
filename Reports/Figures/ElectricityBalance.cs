namespace PvcPlan.Reports.Figures;

/// <summary>A value for each period, under a name for people.</summary>
internal sealed record NamedSeries(string Name, IReadOnlyList<double> Values);

/// <summary>Supply against use, in MWh (the paper's Table 5). A store uses what goes in and supplies what comes out.</summary>
internal sealed class ElectricityBalance
{
    public ElectricityBalance(PlanView view)
    {
        var terms = view.Balances.Terms.FindAll(term => term.Commodity == Measure.Electricity);
        Supplies = Side(1);
        Uses = Side(-1);
        Supply = view.Total(Supplies, (series, t) => series.Values[t]);
        Use = view.Total(Uses, (series, t) => series.Values[t]);
        Bought = view.Total(terms.Where(term => term.Source == Balances.Purchase), (term, t) => term.Amount[t]);
        Own = view.PerPeriod(t => Supply[t] - Bought[t]);
        LeftOver = view.PerPeriod(t => Supply[t] - Use[t] > Tolerance.Relative * Math.Max(1, Supply[t] + Use[t]) ? Supply[t] - Use[t] : 0);

        List<NamedSeries> Side(int sign) =>
        [
            .. terms.Where(term => Array.Exists(term.Amount, amount => sign * amount > Tolerance.Relative))
                .Select(term => new NamedSeries(Label(term), view.PerPeriod(t => Math.Max(0, sign * term.Amount[t])))),
        ];
    }

    public List<NamedSeries> Supplies { get; }

    public List<NamedSeries> Uses { get; }

    public double[] Supply { get; }

    public double[] Use { get; }

    public double[] Own { get; }

    public double[] Bought { get; }

    public double[] LeftOver { get; }

    public bool IsEmpty => Supplies.Count == 0 && Uses.Count == 0;

    private static string Label(BalanceTerm term) => term.Source switch
    {
        Balances.Production => $"Generated ({term.Sector})",
        Balances.Purchase => $"Bought ({term.Sector})",
        Balances.Stock => $"Storage ({term.Sector})",
        Balances.Delivery => $"Delivered ({term.Sector})",
        Balances.Sale => $"Sold ({term.Sector})",
        Balances.Disposal => $"Disposed of ({term.Sector})",
        Balances.FixedUse => $"Base load ({term.Sector})",
        _ => term.Sector,
    };
}
