using PvcPlan.Solving;

namespace PvcPlan.Monolithic.Model;

/// <summary>The programme while it is built: labelled columns and rows, and a balance for each commodity and period.</summary>
internal sealed class Formulation(Plant plant, bool keepsLabels)
{
    private readonly ProgramBuilder _builder = new();
    private readonly List<int> _cuts = [];
    private readonly HashSet<string> _surplus = [.. plant.Sectors.SelectMany(sector => sector.Surplus)];
    private readonly HashSet<string> _loads = Loads(plant);
    private readonly Dictionary<string, int[]> _balances = [], _surplusLimits = [], _capacities = [];

    public Plant Plant => plant;

    public ImmutableArray<double> Hours => plant.Hours;

    public int Periods => plant.Periods;

    public List<Label> ColumnLabels { get; } = [];

    public List<Label> RowLabels { get; } = [];

    public List<(int Column, double Price)> Earnings { get; } = [];

    /// <summary>The rows that keep each commodity's net supply at zero, by period.</summary>
    public IReadOnlyDictionary<string, int[]> Balances => _balances;

    /// <summary>The rows that tighten the programme and hold only because the balances do.</summary>
    public IEnumerable<int> Cuts => _cuts.Concat(_capacities.Values.SelectMany(rows => rows));

    public T[] EachPeriod<T>(Func<int, T> add) => [.. Enumerable.Range(0, Periods).Select(add)];

    public int Column(Label label, double cost, double lower, double upper, bool whole = false)
    {
        Keep(ColumnLabels, label);
        return _builder.AddColumn(cost, lower, upper, whole);
    }

    /// <summary>A column from 0 up, each unit of which earns the price.</summary>
    public int Earning(Label label, double price, double upper)
    {
        Earnings.Add((Column(label, -price, 0, upper), price));
        return Earnings[^1].Column;
    }

    public int Row(Label label, double lower, double upper, params ReadOnlySpan<(int Column, double Value)> terms)
    {
        Keep(RowLabels, label);
        return _builder.AddRow(lower, upper, terms);
    }

    public int Cut(Label label, double lower)
    {
        _cuts.Add(Row(label, lower, double.PositiveInfinity));
        return _cuts[^1];
    }

    public void Add(int row, int column, double value) => _builder.Add(row, column, value);

    public void AddConstant(int row, double value) => _builder.AddConstant(row, value);

    /// <summary>A use is a negative supply.</summary>
    public void Supply(string commodity, int t, int column, double amount)
    {
        Add(Balance(commodity)[t], column, amount);
        Capacity(commodity, t, column, amount);
    }

    public void Supply(string commodity, int t, double amount)
    {
        AddConstant(Balance(commodity)[t], amount);
        if (CapacityRow(commodity, t) is { } row)
        {
            AddConstant(row, amount);
        }
    }

    /// <summary>A supply that may be left over, if its commodity allows a surplus. The unit states its capacity apart.</summary>
    public void SupplyByUnit(string commodity, int t, int column, double amount)
    {
        Add(Balance(commodity)[t], column, amount);
        if (amount > 0 && _surplus.Contains(commodity))
        {
            Add(SurplusLimit(commodity)[t], column, amount);
        }
    }

    /// <summary>The rows in which what units make covers what is left over, by period.</summary>
    public int[] SurplusLimit(string commodity) => RowsOf(_surplusLimits, "surplus_limit", commodity, double.PositiveInfinity);

    /// <summary>
    /// The most that a column can supply. The balance already implies that these cover the load, but a solver derives its
    /// knapsack cuts only from a row that says so in whole-number columns.
    /// </summary>
    public void Capacity(string commodity, int t, int column, double amount)
    {
        if (CapacityRow(commodity, t) is { } row)
        {
            Add(row, column, amount);
        }
    }

    /// <summary>Call once, when every block is in.</summary>
    public LinearProgram Finish()
    {
        foreach (var (commodity, limits) in _surplusLimits)
        {
            for (var t = 0; t < Periods; t++)
            {
                var surplus = Column(new("surplus", [commodity], t), 0, 0, double.PositiveInfinity);
                Add(Balance(commodity)[t], surplus, -1);
                Add(limits[t], surplus, -1);
            }
        }

        return _builder.Build();
    }

    // Commodities that units make, and no unit uses, for a fixed use or a customer.
    private static HashSet<string> Loads(Plant plant)
    {
        Unit[] units = [.. plant.Sectors.SelectMany(sector => sector.Units)];
        return
        [
            .. plant.Sectors.SelectMany(
                sector => sector.FixedUses.Select(use => use.Commodity).Concat(sector.Demands.Select(d => d.Commodity)))
                .Intersect(units.Select(unit => unit.Product))
                .Except(units.SelectMany(unit => unit.Flows.Select(flow => flow.Commodity).Where(commodity => commodity != unit.Product))),
        ];
    }

    private int? CapacityRow(string commodity, int t) =>
        _loads.Contains(commodity) ? RowsOf(_capacities, "capacity", commodity, double.PositiveInfinity)[t] : null;

    private int[] Balance(string commodity) => RowsOf(_balances, "balance", commodity, 0);

    private int[] RowsOf(Dictionary<string, int[]> known, string kind, string commodity, double upper) =>
        known.TryGetValue(commodity, out var rows) ? rows : known[commodity] = AddRows(kind, commodity, upper);

    private int[] AddRows(string kind, string commodity, double upper) => EachPeriod(t => Row(new(kind, [commodity], t), 0, upper));

    private void Keep(List<Label> labels, Label label)
    {
        if (keepsLabels)
        {
            labels.Add(label);
        }
    }
}
