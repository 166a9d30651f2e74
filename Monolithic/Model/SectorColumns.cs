using PvcPlan.Monolithic.Curves;

namespace PvcPlan.Monolithic.Model;

/// <summary>One sector's part of the programme, with its rules.</summary>
internal sealed class SectorColumns
{
    private readonly OverhaulColumns[] _overhauls;
    private readonly BatchColumns[] _batches;

    public SectorColumns(Formulation model, Sector sector, IEnumerable<UnitGroup> groups)
    {
        Sector = sector;
        Groups = [.. groups.Select(group => new UnitGroupColumns(model, group))];
        var byUnit = Groups.ToDictionary(columns => columns.Group.Unit.Name);
        _overhauls = OverhaulColumns.Add(model, sector, unit => byUnit[unit.Name].On);
        _batches = BatchColumns.Add(model, sector);
        Amounts = new(model, sector);
        AddRules(model, byUnit);
    }

    public Sector Sector { get; }

    public UnitGroupColumns[] Groups { get; }

    public AmountColumns Amounts { get; }

    public SectorDecisions Read(double[] values)
    {
        var schedules = Groups.SelectMany(group => group.Read(values)).ToDictionary();
        Array.ForEach(_overhauls, overhaul => overhaul.Complete(schedules, values));
        var decisions = new SectorDecisions(
            schedules,
            _batches.SelectMany(batches => batches.Read(values)).ToDictionary(),
            ValuesOf(Amounts.Conversions),
            ValuesOf(Amounts.Stocks),
            ValuesOf(Amounts.Purchases),
            SectorDecisions.None.Deliveries)
        {
            Carried = _batches.SelectMany(batches => batches.ReadCarried(values)).ToDictionary(),
        };
        return Amounts.Trade.Complete(decisions, values);

        Dictionary<string, IReadOnlyList<double>> ValuesOf(Dictionary<string, int[]> columns) =>
            columns.ToDictionary(entry => entry.Key, IReadOnlyList<double> (entry) => [.. entry.Value.Select(column => values[column])]);
    }

    public void Write(SectorDecisions decisions, double[] values)
    {
        Array.ForEach(Groups, group => group.Write(decisions, values));
        Array.ForEach(_overhauls, overhaul => overhaul.Write(decisions, values));
        Array.ForEach(_batches, batches => batches.Write(decisions, values));
    }

    private void AddRules(Formulation model, Dictionary<string, UnitGroupColumns> groups)
    {
        foreach (var (index, rule) in Sector.Rules.Index())
        {
            var row = model.Row(new("rule", [Sector.Name, rule.Name], null, index), rule.Min, rule.Max);
            foreach (var (decision, name, t, factor) in rule.Terms)
            {
                var delivery = decision == Decision.Delivery ? Amounts.Trade.Delivery(name, t) : default;
                var terms = decision switch
                {
                    Decision.Stock => [(Amounts.Stocks[name][t], 1)],
                    Decision.Purchase => [(Amounts.Purchases[name][t], 1)],
                    Decision.Conversion => [(Amounts.Conversions[name][t], 1)],
                    Decision.Delivery => [(delivery.Column, delivery.Factor)],
                    _ => groups[name].Terms(decision, t),
                };
                foreach (var (column, value) in terms)
                {
                    model.Add(row, column, factor * value);
                }

                model.AddConstant(row, factor * delivery.Constant);
            }
        }
    }
}
