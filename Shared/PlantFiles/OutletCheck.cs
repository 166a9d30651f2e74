using PvcPlan.Time;

namespace PvcPlan.PlantFiles;

/// <summary>Finds by-products that nothing takes, and outlets that nothing limits. Each finding has the index of its sector.</summary>
internal static class OutletCheck
{
    public static IEnumerable<(int Sector, string Cause)> StrandedByProducts(Plant plant)
    {
        HashSet<string> taken = [.. plant.Sectors.Append(new("", "") { Conversions = [plant.Synthesis] }).SelectMany(Takes)];
        HashSet<string> surplus = [.. plant.Sectors.SelectMany(sector => sector.Surplus)];
        string Advice(string commodity) => Spelling.Hint(commodity, taken.Union(surplus).Except([commodity])) is { Length: > 0 } hint
            ? hint
            : $"; {(surplus.Contains(commodity) ? "a reactor's by-product cannot be surplus, so " : "")}list it among the "
                + $"{CommodityFields.List.Key} with a {SalesFields.Sale.Key} or a {SalesFields.Disposal.Key}";
        return
            from sector in plant.Sectors.Index()
            from made in ByProducts(sector.Item, surplus)
            where !taken.Contains(made.Commodity)
            group made.Maker by (sector.Index, made.Commodity) into makers
            select (makers.Key.Index,
                $"{makers.First()}{Fields.AndMore(makers.Count())} gives off \"{makers.Key.Commodity}\", which has nowhere to go"
                + Advice(makers.Key.Commodity));
    }

    public static IEnumerable<(int Sector, string Cause)> BoundlessOutlets(Plant plant)
    {
        var outlets = plant.Sectors.Index().SelectMany(sector => sector.Item.Outlets, (sector, outlet) => (sector.Index, outlet)).ToArray();
        if (outlets.Length == 0)
        {
            yield break;
        }

        var (limits, untied) = (new OutletLimits(plant), new OutletLimits(plant, heedsTies: false));
        foreach (var (sector, outlet) in outlets.Where(own => limits.Of(own.outlet).Any(double.IsInfinity)))
        {
            var what = outlet.Kind == OutletKind.Sale ? "sold at a gain" : "disposed of at a gain";
            var cause = Array.FindIndex(untied.Of(outlet), double.IsInfinity) is >= 0 and var period
                ? $"the plant could earn without limit on \"{outlet.Commodity}\": in {PeriodTimes.Of(plant).Name(period)}, any amount "
                    + $"of it or of what it is made from can be bought, and {what}"
                : $"nothing limits how much \"{outlet.Commodity}\" is bought for its {outlet.Word}";
            yield return (sector, $"{cause}; give the {outlet.Word} a max or a maxTotal, or limit the purchase");
        }
    }

    private static IEnumerable<(string Commodity, string Maker)> ByProducts(Sector sector, HashSet<string> surplus) =>
    [
        .. from unit in sector.Units
           from flow in unit.Flows
           where flow.Commodity != unit.Product && !surplus.Contains(flow.Commodity) && SupplyCheck.Output(unit, flow).Most > 0
           select (flow.Commodity, $"unit {unit.Name}"),
        .. from reactor in sector.Reactors
           from flow in reactor.Flows
           where flow.PerTonne > 0
           select (flow.Commodity, $"reactor {reactor.Name}"),
    ];

    private static IEnumerable<string> Takes(Sector sector) =>
    [
        .. sector.Units.SelectMany(unit => unit.Flows.Where(flow => SupplyCheck.Output(unit, flow).Least < 0))
            .Select(flow => flow.Commodity),
        .. sector.Conversions.SelectMany(conversion => conversion.Flows).Concat(sector.Reactors.SelectMany(reactor => reactor.Flows))
            .Where(flow => flow.PerTonne < 0).Select(flow => flow.Commodity),
        .. sector.Reactors.Select(reactor => reactor.Feed),
        .. sector.FixedUses.Where(use => use.Amount.Values.Any(amount => amount > 0)).Select(use => use.Commodity),
        .. new Sector("", "") { Stocks = sector.Stocks, Demands = sector.Demands, Outlets = sector.Outlets }.Commodities(),
    ];
}
