namespace PvcPlan.Reports.Figures;

/// <summary>What one kind of block in a sector adds to a commodity in each period. What it takes is negative.</summary>
internal sealed record BalanceTerm(string Commodity, string Sector, string Source, double[] Amount);

/// <summary>Where each commodity comes from and where it goes. A commodity's terms add up to what is left over.</summary>
internal sealed class Balances
{
    public const string Production = "production";
    public const string Use = "use";
    public const string Purchase = "purchase";
    public const string Stock = "stock";
    public const string Delivery = "delivery";
    public const string FixedUse = "fixed use";
    public const string InProgress = "in progress";
    public const string Sale = "sale";
    public const string Disposal = "disposal";

    private readonly Dictionary<(string, string, string), BalanceTerm> _byName = [];
    private readonly int _periods;

    public Balances(PlanView view)
    {
        _periods = view.Periods;
        foreach (var sector in view.Sectors)
        {
            AddEquipment(sector);
            sector.Conversions.ForEach(AddConversion);
            AddStoresAndTrade(sector);
        }

        AddConversion(view.Synthesis);
    }

    public List<BalanceTerm> Terms { get; } = [];

    private void AddEquipment(SectorView sector)
    {
        foreach (var run in sector.Units)
        {
            foreach (var flow in run.Unit.Flows)
            {
                AddFlow(flow.Commodity, sector.Name, t => run.On[t] ? run.Hours(t) * flow.At(run.Rate[t]) : 0);
            }
        }

        foreach (var run in sector.Reactors)
        {
            Add(run.Reactor.Feed, sector.Name, Use, t => -run.Charged(t));
            run.Grades.ForEach(grade => Add(grade.Grade, sector.Name, Production, t => grade.Output * grade.Finished[t]));
            foreach (var flow in run.Reactor.Flows)
            {
                AddFlow(flow.Commodity, sector.Name, t => flow.PerTonne * run.Charged(t));
            }
        }
    }

    private void AddConversion(ConversionRun run)
    {
        foreach (var flow in run.Conversion.Flows)
        {
            AddFlow(flow.Commodity, run.Sector, t => flow.PerTonne * run.Amount[t]);
        }
    }

    private void AddStoresAndTrade(SectorView sector)
    {
        sector.Purchases.ForEach(run => Add(run.Purchase.Commodity, sector.Name, Purchase, t => run.Amount[t]));
        sector.Deliveries.ForEach(run => Add(run.Demand.Commodity, sector.Name, Delivery, t => -run.Delivered[t]));
        sector.Outlets.ForEach(run => Add(run.Outlet.Commodity, sector.Name, run.IsSale ? Sale : Disposal, t => -run.Amount[t]));
        sector.Stocks.ForEach(run =>
            Add(run.Stock.Commodity, sector.Name, Stock, t => (t == 0 ? run.Stock.Initial : run.Level[t - 1]) - run.Level[t]));
        foreach (var use in sector.Sector.FixedUses)
        {
            var source = sector.InProgress.Any(batch => batch.Grade.Grade == use.Commodity) ? InProgress : FixedUse;
            Add(use.Commodity, sector.Name, source, t => -use.Amount[t]);
        }
    }

    private void AddFlow(string commodity, string sector, Func<int, double> amountIn)
    {
        Add(commodity, sector, Production, t => Math.Max(0, amountIn(t)));
        Add(commodity, sector, Use, t => Math.Min(0, amountIn(t)));
    }

    private void Add(string commodity, string sector, string source, Func<int, double> amountIn)
    {
        BalanceTerm? term = null;
        for (var period = 0; period < _periods; period++)
        {
            if (amountIn(period) is not 0 and var amount)
            {
                term ??= Find(commodity, sector, source);
                term.Amount[period] += amount;
            }
        }
    }

    private BalanceTerm Find(string commodity, string sector, string source)
    {
        if (!_byName.TryGetValue((commodity, sector, source), out var term))
        {
            term = _byName[(commodity, sector, source)] = new(commodity, sector, source, new double[_periods]);
            Terms.Add(term);
        }

        return term;
    }
}
