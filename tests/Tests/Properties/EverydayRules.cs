namespace PvcPlan.Tests.Properties;

/// <summary>Rules of everyday plants that independent draws of each block would hardly ever give.</summary>
internal static class EverydayRules
{
    private const double NeverShortFactor = 200, TightStoreShare = 0.15;

    private static readonly (double Share, Func<Dice, Sector, Sector> Add)[] Rules =
    [
        (0.3, LikeUnits), (0.3, TimeOfUse), (0.2, LongOutage), (0.2, TightStores), (0.2, NeverShort), (0.5, MixedReactors),
    ];

    /// <summary>Two plants in five gain some of these rules in each sector.</summary>
    public static Plant WithEverydayRules(this Plant plant, Dice dice) =>
        dice.Chance(0.4) ? plant with { Sectors = [.. plant.Sectors.Select(sector => WithSome(dice, sector))] } : plant;

    private static Sector WithSome(Dice dice, Sector sector) =>
        Rules.Aggregate(sector, (changed, rule) => dice.Chance(rule.Share) ? rule.Add(dice, changed) : changed);

    // Units that differ only in their minimum times, switching costs and initial states tempt a method to take them for one.
    private static Sector LikeUnits(Dice dice, Sector sector) => sector with
    {
        Units =
        [
            .. sector.Units.Select(unit => unit with
            {
                MinRate = sector.Units[0].MinRate,
                MaxRate = sector.Units[0].MaxRate,
                Flows = sector.Units[0].Flows,
                MinUpHours = unit.Outages.IsEmpty ? dice.Hours[0] * dice.Whole(1, 4) : 0,
                MinDownHours = unit.MustRun.IsEmpty ? dice.Hours[0] * dice.Whole(1, 3) : 0,
            }),
        ],
    };

    // Unlike drawn prices, a tariff has ties between periods.
    private static Sector TimeOfUse(Dice dice, Sector sector) => sector with
    {
        Purchases =
            [.. sector.Purchases.Select(offer => offer.Line == PurchaseLine.Grid ? offer with { Price = dice.Tariff(30) } : offer)],
    };

    private static Sector LongOutage(Dice dice, Sector sector) => sector.Units is [.. var others, var last]
        ? sector with { Units = [.. others, last with { Outages = dice.Stretch(mostPeriods: 3), MustRun = [], MinUpHours = 0 }] }
        : sector;

    private static Sector TightStores(Dice dice, Sector sector) => sector with
    {
        Stocks =
        [
            .. sector.Stocks.Select(stock => stock with
            {
                Initial = TightStoreShare * stock.Initial,
                Min = Scaled(stock.Min, TightStoreShare),
                Max = Scaled(stock.Max, TightStoreShare),
            }),
        ],
    };

    private static Sector NeverShort(Dice dice, Sector sector) => sector with
    {
        Demands = [.. sector.Demands.Select(demand => demand with { ShortagePenalty = Scaled(demand.ShortagePenalty, NeverShortFactor) })],
    };

    // The last reactor has another batch size, and cannot make the first grade if it has another.
    private static Sector MixedReactors(Dice dice, Sector sector)
    {
        if (sector.Reactors is not [_, .., var last])
        {
            return sector;
        }

        var other = last with { Charge = dice.Between(1.2, 1.6) * last.Charge, Yields = [last.Yields[^1]] };
        return sector with { Reactors = [.. sector.Reactors[..^1], other] };
    }

    private static Series Scaled(Series series, double factor) => new(series.Values.Select(value => factor * value));
}
