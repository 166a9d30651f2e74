namespace PvcPlan.Tests.Properties;

/// <summary>Sales, by-products, backlog and demand charges. It has dice of its own, and leaves other draws as they are.</summary>
internal sealed class RandomMoney(Plant plant, int seed)
{
    private const string Electricity = "electricity", Fumes = "fumes";

    private readonly Dice _dice = new(7919 * seed + 1, plant.Periods, plant.Hours.Average());

    // Prices and amounts follow the plant's own, so that the new fields matter at any size.
    private readonly double _price = plant.Sectors.SelectMany(sector => sector.Purchases).Max(offer => offer.Price.Values.Max(Math.Abs));
    private readonly double _power = plant.Sectors.SelectMany(sector => sector.Units)
        .Sum(unit => unit.Product == Electricity ? unit.MaxRate[0] : 0) is > 0 and var power ? power : 10;

    /// <summary>Two plants in three gain some of these fields.</summary>
    public static Plant AddTo(Plant plant, int seed) => seed % 3 == 0 ? plant : new RandomMoney(plant, seed).Draw();

    private Plant Draw()
    {
        var emits = _dice.Chance(0.6);
        Sector[] sectors = [.. plant.Sectors.Select(sector => Draw(sector, emits))];
        var keeper = _dice.Whole(0, sectors.Length - 1);
        var cap = _dice.Chance(0.6) ? _dice.Between(0.1, 0.6) * _power * plant.Hours.Sum() : double.PositiveInfinity;
        var disposal = new Outlet(OutletKind.Disposal, Fumes, _dice.Between(0, 0.2) * _price, double.PositiveInfinity) { MaxTotal = cap };
        sectors[keeper] = sectors[keeper] with { Outlets = [.. sectors[keeper].Outlets, disposal] };
        return plant with { Sectors = [.. sectors] };
    }

    private Sector Draw(Sector sector, bool emits) => sector with
    {
        Units = [.. sector.Units.Select(unit => emits && unit.Product == Electricity ? unit.Using(Fumes, new(-0.9)) : unit)],
        Reactors = [.. sector.Reactors.Select(reactor => reactor with { Flows = ReactorFlows() })],
        Demands = [.. sector.Demands.Select(Priced)],
        Purchases = [.. sector.Purchases.Select(offer => offer.Commodity == Electricity && _dice.Chance(0.6) ? Billed(offer) : offer)],
        Outlets =
        [
            .. sector.Demands.Where(_ => _dice.Chance(0.4)).Select(Market),
            .. sector.Surplus.Where(name => name == Electricity && _dice.Chance(0.5)).Select(FeedIn),
        ],
    };

    private ImmutableArray<ConversionFlow> ReactorFlows() =>
        [.. _dice.Maybe(0.5, () => new ConversionFlow(Electricity, -0.2)), .. _dice.Maybe(0.2, () => new ConversionFlow(Fumes, 0.1))];

    private Demand Priced(Demand demand)
    {
        var level = Math.Min(demand.ShortagePenalty[0], 10 * _price);
        return demand with
        {
            ShortagePenalty = _dice.Chance(0.3) ? 0 : demand.ShortagePenalty,
            SellingPrice = _dice.Chance(0.7) ? Series.Of(plant.Periods, _ => _dice.Between(0.3, 1) * level) : 0,
            LateCostPerWeek = _dice.Chance(0.5) ? _dice.Between(0, 3) * level : null,
            InitialBacklog = _dice.Chance(0.4) ? _dice.Between(0, 1) * demand.Amount[0] : 0,
        };
    }

    private Outlet Market(Demand demand)
    {
        var size = demand.Amount.Values.Max();
        var isBought = plant.Sectors.Any(sector => sector.Purchases.Any(offer => offer.Commodity == demand.Commodity));
        var price = _dice.Prices(Math.Min(demand.ShortagePenalty[0], 10 * _price) / 2);
        return new(OutletKind.Sale, demand.Commodity, price, isBought || _dice.Chance(0.6) ? size : double.PositiveInfinity)
        {
            MaxTotal = _dice.Chance(0.4) ? _dice.Between(0, 0.5) * size * plant.Periods : double.PositiveInfinity,
        };
    }

    private Outlet FeedIn(string commodity) =>
        new(OutletKind.Sale, commodity, _dice.Prices(_price / 2), _dice.Chance(0.5) ? _dice.Amounts(0, _power) : double.PositiveInfinity)
        {
            TakesOnlySurplus = true,
        };

    private Purchase Billed(Purchase purchase)
    {
        var border = _dice.Whole(0, plant.Periods - 1);
        ImmutableArray<Bill> bills = _dice.Chance(0.5) ? [new(0, plant.Periods - 1)] : [new(0, border), new(border, plant.Periods - 1)];
        var charge = new DemandCharge(_dice.Between(0.1, 1) * _price * plant.Hours[0], bills)
        {
            Declared = _dice.Pick(0, 0.3 * _power),
            Tolerance = _dice.Pick(0, 0.05),
            ExcessFactor = _dice.Pick(1, 2),
            PeakSoFar = _dice.Pick(0, 0.5 * _power),
        };
        return purchase with { DemandCharge = charge };
    }
}
