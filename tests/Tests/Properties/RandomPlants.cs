namespace PvcPlan.Tests.Properties;

/// <summary>Tiny plants, the same for the same seed. Some have no plan.</summary>
internal static class RandomPlants
{
    public static Conversion Synthesis { get; } = new("vcm", [new("vcm", 1), new("hcl", -0.584), new("c2h2", -0.416)]);

    /// <summary>A plant of the family that <see cref="Enumeration"/> solves.</summary>
    public static Plant Countable(int seed, int mostPeriods = 4)
    {
        var dice = new Dice(seed, mostPeriods);
        var charge = 2 * dice.Hours[0];
        var shop = new Sector("shop", "area")
        {
            Reactors = [dice.Reactor("R", "feed", charge, "A")],
            Demands = [new("A", dice.Amounts(0, 4), dice.Between(50, 400))],
            Stocks =
                dice.Maybe(0.8, () => new Stock("A", dice.Between(0, charge), 0, dice.Between(charge, 3 * charge), dice.Between(0, 500))),
        };
        var works = new Sector("works", "area") { Units = [dice.Unit("W", "feed", 5, ("electricity", 2))] };
        var plant = new Plant($"Countable {seed}", "CNY", dice.Hours, Synthesis, [shop, works, PowerHouse(dice)]);

        // A generator's ramp would tie one period's search to the next.
        return RandomOperation.AddTo(plant, seed, mayRamp: unit => unit.Product == "feed");
    }

    /// <summary>A plant with every kind of block: the whole route from power to grades, or part of it, and areas beside it.</summary>
    public static Plant Any(int seed, int mostPeriods = 5) => AnyAtCost(seed, mostPeriods).WithMoney(seed).WithOperation(seed);

    /// <summary>The same, but it never sells, and has no ramps, points, overhauls or rhythms.</summary>
    public static Plant AnyAtCost(int seed, int mostPeriods)
    {
        var dice = new Dice(seed, mostPeriods);
        var steam = dice.Chance(0.4);
        Sector[] route = dice.Chance(0.75)
            ? [Polymerization(dice), Supplier(dice, "chlorine", "hcl", steam), Supplier(dice, "carbide", "c2h2", steam: false)]
            : [];
        Sector[] sectors =
            [.. route, WithStoreAndPenalty(dice, PowerHouse(dice)), .. steam ? [Dryer(dice, route.Length > 0)] : (Sector[])[]];
        return new Plant($"Any {seed}", "CNY", dice.Hours, Synthesis, [.. sectors.Select(sector => WithRules(dice, sector))])
            .WithEverydayRules(dice).WithPartOutages(seed);
    }

    /// <summary>
    /// A plant with five to eight units of one make, which the integrated method pools. Each has its own operating rules.
    /// </summary>
    public static Plant Pooled(int seed, int mostPeriods = 6)
    {
        var dice = new Dice(seed, mostPeriods);
        var idle = dice.Chance(0.5);
        var works = new Sector("works", "area")
        {
            Units = dice.Several(5, 8, n => OfOneMake(dice.Unit($"U{n}", "goods", 1, ("electricity", 1.5)), idle)),
            Demands = [new("goods", dice.Amounts(0.5, 5), dice.Between(60, 400))],
            Stocks = dice.Maybe(0.7, () => Stock(dice, "goods")),
        };
        return new Plant($"Pooled {seed}", "CNY", dice.Hours, Synthesis, [works, WithStoreAndPenalty(dice, PowerHouse(dice))])
            .WithEverydayRules(dice).WithPartOutages(seed).WithMoney(seed).WithOperation(seed);
    }

    /// <summary>The paper's kind of plant, small and with everyday rules. In hours it has continuous lines, and else reactors.</summary>
    public static Plant Everyday(int seed, int periods, double hours) =>
        MethodFixture.Read(new SmallEverydayPlant(new(seed, periods, hours)).Draw($"Everyday {seed}")).WithPartOutages(seed)
            .WithMoney(seed).WithOperation(seed);

    private static Plant WithMoney(this Plant plant, int seed) => RandomMoney.AddTo(plant, seed);

    private static Plant WithOperation(this Plant plant, int seed) => RandomOperation.AddTo(plant, seed);

    // Rules that contradict each other are dropped, or few plants with this many units would have a plan.
    private static Unit OfOneMake(Unit unit, bool idle) => unit with
    {
        Flows = idle ? unit.Flows : [.. unit.Flows.Select(flow => flow with { PerHour = flow.PerHour + new Polynomial(-flow.PerHour[0]) })],
        MustRun = unit.Outages.IsEmpty && unit.InitiallyOn != false ? unit.MustRun : [],
        Outages = unit.InitiallyOn == true && unit.MinUpHours > 0 ? [] : unit.Outages,
    };

    private static Sector PowerHouse(Dice dice)
    {
        var units = dice.Several(1, 2, n => dice.Unit($"G{n}", "electricity", 9, ("coal", 0.4)));
        var limit = dice.Chance(0.4) ? dice.Amounts(0, 12) : double.PositiveInfinity;
        return new("power", "area")
        {
            Units = dice.Chance(0.15) ? [units[0], units[0] with { Name = "twin" }] : units,
            Purchases =
            [
                new("coal", dice.Prices(50), double.PositiveInfinity) { Line = PurchaseLine.Coal },
                new("electricity", dice.Prices(30), limit) { Line = PurchaseLine.Grid },
            ],
            FixedUses = [new("electricity", dice.Amounts(0, 8))],
            Surplus = dice.Maybe(0.7, () => "electricity"),
        };
    }

    private static Sector WithStoreAndPenalty(Dice dice, Sector power) => power with
    {
        Stocks = dice.Maybe(0.4, () => Stock(dice, "coal")),
        Purchases =
        [
            power.Purchases[0] with { Max = dice.Chance(0.25) ? dice.Amounts(1, 6) : double.PositiveInfinity },
            power.Purchases[1] with { ChangePenalty = dice.Chance(0.3) ? dice.Between(1, 40) : 0 },
        ],
    };

    private static Sector Polymerization(Dice dice)
    {
        string[] grades = [.. dice.Several(1, 2, n => $"grade {n}")];
        var charge = dice.Between(1, 2) * dice.Hours[0];
        return new("polymerization", "area")
        {
            Reactors = dice.Several(1, 3, n => dice.Reactor($"R{n}", "vcm", charge, n > 1 && dice.Chance(0.3) ? grades[..1] : grades)),
            Demands = [.. grades.Select(grade => new Demand(grade, dice.Amounts(0, 4), dice.Between(100, 600)))],
            Stocks = [.. grades.Append("vcm").SelectMany(commodity => dice.Maybe(0.75, () => Stock(dice, commodity)))],
        };
    }

    private static Sector Supplier(Dice dice, string product, string converted, bool steam)
    {
        var material = $"ore for {product}";
        (string, double)[] uses = [("electricity", 1.5), (material, 1), .. steam ? [("steam", -0.5)] : ((string, double)[])[]];
        return new($"{product} works", "area")
        {
            Units = dice.Several(1, 2, n => dice.Unit($"U{n}", product, 3, uses)),
            Conversions = [new(converted, [new(converted, 1), new(product, -dice.Between(0.9, 1.5))])],
            Purchases = [new(material, dice.Prices(15), dice.Chance(0.2) ? dice.Amounts(1, 5) : double.PositiveInfinity)],
            Stocks = [.. new[] { product, material }.SelectMany(commodity => dice.Maybe(0.4, () => Stock(dice, commodity)))],
        };
    }

    // It takes a by-product, may buy what another sector buys, and may make what its own supplier uses, which closes a loop.
    private static Sector Dryer(Dice dice, bool besideRoute)
    {
        var product = dice.Pick("powder", "powder", "coal");
        return new("dryer", "area")
        {
            Units = [dice.Unit("D", product, 2, ("steam", 0.6), ("electricity", 0.5))],
            Demands = [new(product, dice.Amounts(0, 2), dice.Between(20, 200))],
            Purchases =
            [
                .. dice.Maybe(besideRoute ? 0.5 : 1, () => new Purchase("steam", dice.Prices(10), dice.Amounts(0, 3))),
                .. dice.Maybe(0.2, () => new Purchase("electricity", dice.Prices(30), dice.Amounts(0, 3))),
            ],
            Surplus = dice.Maybe(0.6, () => "steam"),
        };
    }

    private static Stock Stock(Dice dice, string commodity)
    {
        var max = dice.Between(2, 6) * dice.Hours[0];
        var closing = dice.Chance(0.15) ? dice.Between(0, max / 3) : 0;
        var min = Series.Of(dice.Hours.Length, t => t == dice.Hours.Length - 1 ? closing : 0);
        return new(commodity, dice.Chance(0.5) ? dice.Between(0, max / 2) : 0, min, max, dice.Chance(0.8) ? dice.Between(0, 400) : 0);
    }

    private static Sector WithRules(Dice dice, Sector sector)
    {
        if (!dice.Chance(0.15))
        {
            return sector;
        }

        var periods = Enumerable.Range(0, dice.Hours.Length).ToArray();
        (Decision Kind, string Name)[] decisions =
        [
            .. sector.Units.SelectMany(unit => new[] { (Decision.On, unit.Name), (Decision.Rate, unit.Name) }),
            .. sector.Stocks.Select(stock => (Decision.Stock, stock.Commodity)),
            .. sector.Purchases.Select(purchase => (Decision.Purchase, purchase.Commodity)),
            .. sector.Demands.Select(demand => (Decision.Delivery, demand.Commodity)),
            .. sector.Conversions.Select(conversion => (Decision.Conversion, conversion.Product)),
        ];
        var (kind, name) = dice.Pick(decisions);
        var limit = dice.Between(0.5, 3) * (kind is Decision.On or Decision.Rate ? 1 : dice.Hours[0]);
        var ramps = periods.Skip(1).Select(t => new Rule("ramp", [new(kind, name, t, 1), new(kind, name, t - 1, -1)], -limit, limit));
        var budget = new Rule("budget", [.. periods.Select(t => new RuleTerm(kind, name, t, 1))], double.NegativeInfinity, 2 * limit);
        return sector with { Rules = dice.Chance(0.5) ? [.. ramps] : [budget] };
    }
}
