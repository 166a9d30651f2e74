using PvcPlan.Verification;

namespace PvcPlan.Sensitivity;

/// <summary>One sector's share of a <see cref="TangentModel"/>: what its blocks are written from, and their columns and limits.</summary>
internal sealed class SectorTangent(TangentModel model, Plant plant, Sector sector, SectorDecisions decided, int firstFree)
{
    private readonly Dictionary<(Decision, string), int?[]> _columns = [];

    public TangentModel Model => model;

    public Plant Plant => plant;

    public SectorDecisions Decided => decided;

    /// <summary>Rates before this period are frozen.</summary>
    public int FirstFree => firstFree;

    public List<BindingLimit> Limits { get; } = [];

    public BindingLimit AddLimit(LimitKind kind, string item)
    {
        Limits.Add(new(new(kind, sector.Name, item), firstFree));
        return Limits[^1];
    }

    /// <summary>The place for a decision's column in each period. Null stands for one that cannot change.</summary>
    public int?[] ColumnsOf(Decision decision, string name) =>
        _columns.TryGetValue((decision, name), out var columns) ? columns : _columns[(decision, name)] = new int?[plant.Periods];

    public IReadOnlyList<double> AmountsOf(IReadOnlyDictionary<string, IReadOnlyList<double>> amounts, string commodity) =>
        amounts.GetValueOrDefault(commodity) ?? new double[plant.Periods];

    /// <summary>Follows the blocks whose decisions the rules name.</summary>
    public void AddRules()
    {
        foreach (var rule in sector.Rules)
        {
            var sum = rule.Terms.Sum(term => term.Factor * decided.ValueOf(term));
            var terms =
                from term in rule.Terms
                let column = ColumnsOf(term.Decision, term.Name)[term.Period]
                where column is not null
                select (column.Value, term.Factor);
            model.AddRow(rule.Min - sum, rule.Max - sum, [.. terms]);
        }
    }
}
