using PvcPlan.Languages;
using static PvcPlan.Languages.Words;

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
                .Select(term => new NamedSeries(
                    Label(term.Source, ShownNames.Sector(term.Sector)), view.PerPeriod(t => Math.Max(0, sign * term.Amount[t])))),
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

    private static string Label(string source, string sector) => source switch
    {
        Balances.Production => Say($"Generated ({sector})"),
        Balances.Purchase => Say($"Bought ({sector})"),
        Balances.Stock => Say($"Storage ({sector})"),
        Balances.Delivery => Say($"Delivered ({sector})"),
        Balances.Sale => Say($"Sold ({sector})"),
        Balances.Disposal => Say($"Disposed of ({sector})"),
        Balances.FixedUse => Say($"Base load ({sector})"),
        _ => sector,
    };
}
