using PvcPlan.Languages;
using PvcPlan.Time;

namespace PvcPlan.Reports.Figures;

/// <summary>A plan laid beside its plant. Every output reads this, so none of them knows a kind of sector.</summary>
internal sealed class PlanView
{
    /// <summary>Stands for the sector of the synthesis, which belongs to none.</summary>
    public const string SynthesisName = "synthesis";

    private readonly ForEachLanguage<PlanFindings> _findings;
    private readonly ForEachLanguage<List<CostLine>> _costLines;
    private readonly Lazy<Balances> _balances;
    private readonly Lazy<List<BillRun>> _bills;

    public PlanView(Plant plant, Plan plan)
    {
        Plant = plant;
        Plan = plan.LowerBound is double.NegativeInfinity ? plan with { LowerBound = null } : plan;
        Hours = [.. plant.Hours];
        Times = PeriodTimes.Of(plant);
        Sectors = [.. plant.Sectors.Select(sector => new SectorView(sector, plan.Decisions.Sectors[sector.Name], Times))];
        Synthesis = new(SynthesisName, plant.Synthesis, plan.Decisions.Synthesis);
        _findings = new(() => new(this));
        _costLines = new(() => CostLine.AllOf(this));
        _balances = new(() => new(this));
        _bills = new(() => BillRun.AllOf(this));
    }

    public Plant Plant { get; }

    public Plan Plan { get; }

    /// <summary>How many periods were kept from an earlier plan. The bound holds only for plans that keep them.</summary>
    public int FrozenThrough { get; init; }

    /// <summary>How the plan differs from an earlier one, a sentence each.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];

    public double[] Hours { get; }

    public PeriodTimes Times { get; }

    public int Periods => Hours.Length;

    public string Currency => Plant.Currency;

    public List<SectorView> Sectors { get; }

    public ConversionRun Synthesis { get; }

    public PlanFindings Findings => _findings.Value;

    public List<CostLine> CostLines => _costLines.Value;

    public Balances Balances => _balances.Value;

    public IEnumerable<Fleet> Fleets => Sectors.SelectMany(sector => sector.Fleets);

    public IEnumerable<ConversionRun> Conversions => Sectors.SelectMany(sector => sector.Conversions).Append(Synthesis);

    public IEnumerable<StockRun> Stocks => Sectors.SelectMany(sector => sector.Stocks);

    public IEnumerable<PurchaseRun> Purchases => Sectors.SelectMany(sector => sector.Purchases);

    public IEnumerable<DeliveryRun> Deliveries => Sectors.SelectMany(sector => sector.Deliveries);

    public IEnumerable<OutletRun> Outlets => Sectors.SelectMany(sector => sector.Outlets);

    public List<BillRun> Bills => _bills.Value;

    /// <summary>The commodities that have a marginal price, in an order that is the same in every run.</summary>
    public IEnumerable<string> Priced => Plan.Prices.Keys.Order(StringComparer.Ordinal);

    public double[] PerPeriod(Func<int, double> valueIn)
    {
        var values = new double[Periods];
        for (var period = 0; period < values.Length; period++)
        {
            values[period] = valueIn(period);
        }

        return values;
    }

    /// <summary>In each period, the sum over some blocks.</summary>
    public double[] Total<T>(IEnumerable<T> blocks, Func<T, int, double> valueIn)
    {
        var totals = new double[Periods];
        foreach (var block in blocks)
        {
            for (var period = 0; period < totals.Length; period++)
            {
                totals[period] += valueIn(block, period);
            }
        }

        return totals;
    }

    /// <summary>The periods, counted from 0, in which something holds.</summary>
    public List<int> PeriodsWhere(Func<int, bool> holds) => [.. Enumerable.Range(0, Periods).Where(holds)];
}
