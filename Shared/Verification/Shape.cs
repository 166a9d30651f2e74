using PvcPlan.PlantFiles;

namespace PvcPlan.Verification;

/// <summary>Whether decisions are about this plant at all: its sectors, units and commodities, and its number of periods.</summary>
internal sealed class Shape
{
    private readonly List<Fault> _faults = [];
    private readonly List<(string Path, int Count)> _lists = [];

    /// <summary>Each fault's subject is its path in the plan file.</summary>
    public static List<Fault> Mismatches(Plant plant, Decisions decisions)
    {
        var shape = new Shape();
        shape.Length("synthesis", decisions.Synthesis.Count);
        shape.Names("sectors", "sector", decisions.Sectors.Keys, plant.Sectors.Select(sector => sector.Name), required: true);
        foreach (var sector in plant.Sectors.Where(sector => decisions.Sectors.ContainsKey(sector.Name)))
        {
            shape.Sector($"sectors.{sector.Name}", sector, decisions.Sectors[sector.Name]);
        }

        return [.. shape._faults, .. shape.WrongLengths(plant.Periods)];
    }

    private void Sector(string path, Sector sector, SectorDecisions decided)
    {
        Names($"{path}.units", "unit", decided.Units.Keys, sector.Units.Select(unit => unit.Name), required: true);
        foreach (var (name, schedule) in decided.Units)
        {
            Length($"{path}.units.{name}.on", schedule.On.Count);
            Length($"{path}.units.{name}.rate", schedule.Rate.Count);
        }

        Names($"{path}.batches", "reactor", decided.Batches.Keys, sector.Reactors.Select(reactor => reactor.Name), required: false);
        foreach (var (reactor, grades) in decided.Batches)
        {
            foreach (var (grade, counts) in grades)
            {
                Length($"{path}.batches.{reactor}.{grade}", counts.Count);
            }
        }

        Names($"{path}.carried", "reactor", decided.Carried.Keys, sector.Reactors.Select(reactor => reactor.Name), required: false);
        foreach (var (reactor, grades) in decided.Carried)
        {
            Length($"{path}.carried.{reactor}", grades.Count);
        }

        Amounts($"{path}.conversions", "conversion", decided.Conversions, sector.Conversions.Select(conversion => conversion.Product));
        Amounts($"{path}.stocks", "stock", decided.Stocks, sector.Stocks.Select(stock => stock.Commodity));
        Amounts($"{path}.purchases", "purchase", decided.Purchases, sector.Purchases.Select(purchase => purchase.Commodity));
        Amounts($"{path}.deliveries", "demand", decided.Deliveries, sector.Demands.Select(demand => demand.Commodity));
        Amounts($"{path}.sales", "sale", decided.Sales, sector.CommoditiesOf(OutletKind.Sale));
        Amounts($"{path}.disposals", "disposal", decided.Disposals, sector.CommoditiesOf(OutletKind.Disposal));
    }

    // Zeros say the same as leaving a commodity out, so they need no block.
    private void Amounts(string path, string what, IReadOnlyDictionary<string, IReadOnlyList<double>> decided, IEnumerable<string> known)
    {
        Names(path, what, decided.Where(pair => pair.Value.Any(amount => amount != 0)).Select(pair => pair.Key), known, required: false);
        foreach (var (commodity, amounts) in decided)
        {
            Length($"{path}.{commodity}", amounts.Count);
        }
    }

    private void Names(string path, string what, IEnumerable<string> given, IEnumerable<string> known, bool required)
    {
        string[] absent = [.. known.Except(given)];
        foreach (var name in given.Except(known).Take(PlantLimits.Mistakes))
        {
            _faults.Add(new($"{path}.{name}", null, $"the plant has no such {what}{Spelling.Hint(name, absent)}"));
        }

        if (required)
        {
            _faults.AddRange(
                absent.Select(name => new Fault($"{path}.{name}", null, $"the plant has this {what}, but the plan leaves it out")));
        }
    }

    private void Length(string path, int count) => _lists.Add((path, count));

    // A plan for another horizon is one mistake, not one for each list.
    private IEnumerable<Fault> WrongLengths(int periods) =>
        _lists.Select(list => list.Count).Distinct().ToArray() is [var count] && count != periods
            ? [new("sectors", null, $"the plan has {count} periods, but the plant has {periods}")]
            : _lists.Where(list => list.Count != periods)
                .Select(list => new Fault(list.Path, null, $"has {list.Count} values, but the plant has {periods} periods"));
}
