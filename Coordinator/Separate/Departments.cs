namespace PvcPlan.Coordinator.Separate;

/// <summary>
/// A plant cut into departments, in the order in which they plan. The last one to touch a commodity closes its balance, and so
/// is lent the others' purchases and outlets of it, and the stores of those that only store it: it decides whether to make or to buy.
/// </summary>
internal sealed class Departments
{
    private const string AddedKind = "outside";

    private static readonly string SynthesisName = AddedName("synthesis");

    private readonly Plant _plant;
    private readonly List<Sector>[] _sectors;
    private readonly Dictionary<string, int> _closers = [];
    private readonly List<(string Owner, string Name)> _loans = [];

    public Departments(Plant plant)
    {
        _plant = plant;
        var synthesis = AddedSector("synthesis") with { Conversions = [plant.Synthesis] };
        var runs = plant.Sectors.Any(sector => sector.Touches(plant.Synthesis.Product));
        _sectors = [.. PlanningOrder.Of(runs ? [synthesis, .. plant.Sectors] : [.. plant.Sectors]).Select(group => group.ToList())];
        foreach (var (department, sectors) in _sectors.Index())
        {
            foreach (var commodity in sectors.SelectMany(sector => sector.Commodities()))
            {
                _closers[commodity] = department;
            }
        }

        foreach (var (department, sectors) in _sectors.Index())
        {
            _sectors[department] = [.. sectors.Select(sector => AfterLending(sector, department))];
        }
    }

    public int Count => _sectors.Length;

    public IReadOnlyList<Sector> this[int department] => _sectors[department];

    /// <summary>A name for something that the method adds, set apart from the plant's own names.</summary>
    public static string AddedName(string name) => $"⟦{name}⟧";

    public static Sector AddedSector(string name) => new(AddedName(name), AddedKind);

    public int CloserOf(string commodity) => _closers[commodity];

    /// <summary>Puts the decisions of all departments' sectors together, and gives back what was lent.</summary>
    public Decisions Join(IReadOnlyDictionary<string, SectorDecisions> decided)
    {
        var sectors = _plant.Sectors.ToDictionary(sector => sector.Name, sector => decided[sector.Name]);
        foreach (var (owner, name) in _loans)
        {
            sectors[owner] = sectors[owner] with
            {
                Purchases = sectors[owner].Purchases.Concat(decided[name].Purchases).ToDictionary(),
                Stocks = sectors[owner].Stocks.Concat(decided[name].Stocks).ToDictionary(),
                Sales = sectors[owner].Sales.Concat(decided[name].Sales).ToDictionary(),
                Disposals = sectors[owner].Disposals.Concat(decided[name].Disposals).ToDictionary(),
            };
        }

        var synthesis = decided.GetValueOrDefault(SynthesisName)?.Conversions.GetValueOrDefault(_plant.Synthesis.Product);
        return new(synthesis ?? new double[_plant.Periods], sectors);
    }

    private Sector AfterLending(Sector sector, int department)
    {
        var ruled = sector.RuledDecisions();
        foreach (var commodity in sector.Commodities().Where(commodity => _closers[commodity] != department).ToArray())
        {
            var lendsPurchase = !ruled.Contains((Decision.Purchase, commodity));
            var lendsStock = !ruled.Contains((Decision.Stock, commodity)) && !sector.Uses(commodity);
            var loan = AddedSector($"{commodity} of {sector.Name}") with
            {
                Purchases = [.. sector.Purchases.Where(purchase => lendsPurchase && purchase.Commodity == commodity)],
                Stocks = [.. sector.Stocks.Where(stock => lendsStock && stock.Commodity == commodity)],
                Outlets = [.. sector.Outlets.Where(outlet => outlet.Commodity == commodity)],
            };
            if (loan.Touches(commodity))
            {
                _sectors[_closers[commodity]].Add(loan);
                _loans.Add((sector.Name, loan.Name));
                sector = sector with
                {
                    Purchases = sector.Purchases.RemoveRange(loan.Purchases),
                    Stocks = sector.Stocks.RemoveRange(loan.Stocks),
                    Outlets = sector.Outlets.RemoveRange(loan.Outlets),
                };
            }
        }

        return sector;
    }
}
