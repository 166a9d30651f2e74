using PvcPlan.Protocol;

namespace PvcPlan.Coordinator.Separate;

/// <summary>
/// The plant as one department sees it: its own sectors, the suppliers whose limits it must respect, at no cost, and one outside
/// sector for all others. That sector asks for what earlier departments need, and trades freely on behalf of later ones.
/// </summary>
internal sealed class DepartmentPlant(Plant plant, Departments departments, TransferPrices prices)
{
    // The synthesis plans as a department of its own, so each sub-plant gets one that nothing feeds.
    private static readonly Conversion IdleSynthesis = new(
        Departments.AddedName("nothing"), [new(Departments.AddedName("nothing"), 1), new(Departments.AddedName("no feed"), -1)]);

    private readonly Dictionary<string, double[]> _ceilings = SupplyCeilings.Of(OutletLimits.Applied(plant));
    private readonly HashSet<string> _surplus = [.. plant.Sectors.SelectMany(sector => sector.Surplus)];

    public Plant Of(int department, IReadOnlySet<int> respected, IReadOnlyDictionary<string, SectorDecisions> decided)
    {
        var all = Enumerable.Range(0, departments.Count).ToArray();
        Sector[] limits = [.. all.Where(respected.Contains).SelectMany(other => departments[other]).Select(WithoutCosts)];
        Sector[] later = [.. all.Skip(department + 1).Except(respected).SelectMany(other => departments[other])];
        Sector[] inside = [.. departments[department], .. limits];
        var earlier = new NetFlows(plant.Hours, all.Take(department).SelectMany(other => departments[other]), decided);
        var outside = Departments.AddedSector("outside");
        IEnumerable<Sector> own = departments[department];
        foreach (var commodity in inside.SelectMany(sector => sector.Commodities()).Distinct())
        {
            var price = prices.Of(commodity);
            var metered = price is not null && departments.CloserOf(commodity) != department
                && limits.Any(sector => sector.Touches(commodity));
            outside = WithTrade(outside, commodity, metered ? null : price, inside, later, earlier);
            if (metered && departments[department].Any(sector => sector.Uses(commodity)))
            {
                // The department pays for its own units' use alone, whoever supplies it and whatever its suppliers use.
                var meter = Departments.AddedName($"metered {commodity}");
                own = own.Select(sector => WithMeter(sector, commodity, meter));
                outside = outside with
                {
                    Purchases = outside.Purchases.Add(new(meter, price!, double.PositiveInfinity)),
                    Surplus = outside.Surplus.Add(meter),
                };
            }
        }

        own = outside.Purchases.IsEmpty ? own : own.Select(WithoutFreeStorage);
        return plant with { Synthesis = IdleSynthesis, Sectors = [.. own, .. limits, WithOverhead(outside)] };
    }

    /// <summary>The decisions that an earlier department assumed for this one, if any, with the trade that they imply.</summary>
    public static Decisions? Assumed(Plant subPlant, IReadOnlyDictionary<string, SectorDecisions> decided)
    {
        var (inside, outside) = (subPlant.Sectors[..^1], subPlant.Sectors[^1]);
        if (!inside.All(sector => decided.ContainsKey(sector.Name)))
        {
            return null;
        }

        var sectors = inside.ToDictionary(sector => sector.Name, sector => decided[sector.Name]);
        sectors[outside.Name] = SectorDecisions.None;
        var flows = new NetFlows(subPlant.Hours, subPlant.Sectors, sectors);
        sectors[outside.Name] = SectorDecisions.None with
        {
            Purchases = outside.Purchases.ToDictionary(offer => offer.Commodity, offer => Traded(offer.Commodity, -1, offer.Max)),
            Deliveries = outside.Demands.ToDictionary(demand => demand.Commodity, demand => Traded(demand.Commodity, 1, demand.Amount)),
        };
        return new(new double[subPlant.Periods], sectors);

        IReadOnlyList<double> Traded(string commodity, int sign, Series most) =>
            [.. flows.Net(commodity).Select((net, t) => Math.Clamp(sign * net, 0, most[t]))];
    }

    private Sector WithTrade(Sector outside, string commodity, Series? price, Sector[] inside, Sector[] later, NetFlows earlier)
    {
        var supplied = later.Any(sector => sector.Makes(commodity) || sector.Buys(commodity) || sector.Stores(commodity));
        var wanted = later.Any(sector => sector.Uses(commodity) || sector.Stores(commodity) || sector.Sheds(commodity));
        var needed = supplied && inside.Any(sector => sector.Uses(commodity) || sector.Stores(commodity));
        var offered = wanted && (!supplied || inside.Any(sector => sector.Makes(commodity) || sector.Stores(commodity)));
        var spills = _surplus.Contains(commodity);
        double[] owed = [.. earlier.Net(commodity).Select(net => supplied ? 0 : -net)];
        double[] outlet = offered ? _ceilings[commodity] : spills && !supplied ? earlier.MadeByUnits(commodity) : [0];
        var supply = new Purchase(commodity, price ?? TransferPrices.Token, double.PositiveInfinity);
        var isShed = offered && later.Any(sector => sector.Sheds(commodity));
        var credit = isShed ? prices.OfByProduct(commodity, needed ? supply.Price : null) : 0;
        var taker = new Demand(commodity, new(outlet), 0) { SellingPrice = credit };
        return outside with
        {
            Purchases = needed ? outside.Purchases.Add(supply) : outside.Purchases,
            FixedUses = owed.Any(amount => amount != 0) ? outside.FixedUses.Add(new(commodity, new(owed))) : outside.FixedUses,
            Demands = outlet.Any(amount => amount > 0) ? outside.Demands.Add(taker) : outside.Demands,
            Surplus = spills ? outside.Surplus.Add(commodity) : outside.Surplus,
        };
    }

    private Sector WithOverhead(Sector outside)
    {
        var (overhead, share) = (Departments.AddedName("overhead"), prices.Overhead / plant.Periods);
        return outside with
        {
            Purchases = outside.Purchases.Add(new(overhead, 1, share)),
            FixedUses = outside.FixedUses.Add(new(overhead, share)),
        };
    }

    private static Sector WithMeter(Sector sector, string commodity, string meter) => sector with
    {
        Units =
        [
            .. sector.Units.Select(unit => unit with
            {
                Flows = unit.Flows.AddRange(unit.Flows.Where(f => f.Commodity == commodity).Select(f => f with { Commodity = meter })),
            }),
        ],
        Reactors =
        [
            .. sector.Reactors.Select(reactor => reactor with
            {
                Flows = reactor.Flows.AddRange(
                    reactor.Flows.Where(f => f.Commodity == commodity && f.PerTonne < 0).Select(f => f with { Commodity = meter })),
            }),
        ],
    };

    private static Sector WithoutFreeStorage(Sector sector) => sector with
    {
        Stocks = [.. sector.Stocks.Select(s => s.HoldingCostPerWeek == 0 ? s with { HoldingCostPerWeek = TransferPrices.Token } : s)],
    };

    private static Sector WithoutCosts(Sector sector) => sector with
    {
        Units = [.. sector.Units.Select(unit => unit with { StartCost = 0, StopCost = 0 })],
        Stocks = [.. sector.Stocks.Select(stock => stock with { HoldingCostPerWeek = 0 })],
        Purchases =
            [.. sector.Purchases.Select(offer => offer with { Price = TransferPrices.Token, ChangePenalty = 0, DemandCharge = null })],
        Demands =
            [.. sector.Demands.Select(own => own with { ShortagePenalty = 0, SellingPrice = 0, LateCostPerWeek = own.Waits ? 0 : null })],
        Outlets = [.. sector.Outlets.Select(outlet => outlet with { Price = 0 })],
    };
}
