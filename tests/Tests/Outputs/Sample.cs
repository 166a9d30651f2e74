using PvcPlan.Verification;

namespace PvcPlan.Tests.Outputs;

/// <summary>
/// A plant with every kind of block, and two plans for it that are small enough to cost by hand.
/// The shop makes 9 t of its grade from a batch of 10 t. The engine burns 1 + r²/4 tonnes of coal an hour at r MW.
/// </summary>
/// <param name="prefix">Put before every name that a user chooses.</param>
/// <param name="repeats">How often the three periods come round.</param>
internal sealed class Sample(string prefix = "", int repeats = 1)
{
    public string Shop => prefix + "shop";

    public string Power => prefix + "power";

    public string Grade => prefix + "G";

    public string Reactor => prefix + "R";

    public string Engine => prefix + "U";

    public Plant Plant => new(
        prefix + "Works",
        prefix + "EUR",
        [.. Each(10.0, 10, 20)],
        new("vcm", [new("vcm", 1), new("hcl", -0.584), new("c2h2", -0.416)]),
        [ShopSector, PowerSector]);

    /// <summary>Materials 300, coal 165, grid 180, grid changes 4, inventory 9, switching 10 and shortage 300 make 968.</summary>
    public Plan Integrated => Costed(PlanMethod.Integrated, [2, 2, 2], [9, 0, 0], [9, 27, 18], [3, 4, 0], [32.5, 50, 0], [0, 10, 20]) with
    {
        LowerBound = 960,
        Prices = Named("electricity", 3, 6, 6),
        Run = new(1.5, [new(1, 0.5, 900, null), new(2, 1, 950, 980)], new Dictionary<string, string>()),
    };

    /// <summary>Materials 250, grid 600, grid changes 24 and shortage 1,200 make 2,074.</summary>
    public Plan Separate => Costed(PlanMethod.Separate, [1, 2, 2], [0, 0, 0], [9, 18, 18], [0, 0, 0], [0, 0, 0], [30, 50, 20]);

    public Comparison Comparison => new(Integrated, Separate);

    private Sector ShopSector => new(Shop, "custom")
    {
        Reactors = [new(Reactor, "vcm", 10, new(Each(2.0, 2, 4)), [new(Grade, 0.9)])],
        Demands = [new(Grade, new(Each(9.0, 30, 18)), 100)],
        Stocks = [new(Grade, 0, 0, 9, HoldingCostPerWeek: 16.8)],
        Purchases = [new("vcm", 5, double.PositiveInfinity)],
    };

    private Sector PowerSector => new(Power, "custom")
    {
        Units =
        [
            new(Engine, "electricity", 2, 4, [new("electricity", new(0, 1)), new("coal", new(-1, 0, -0.25))])
            {
                StartCost = 7,
                StopCost = 3,
                InitiallyOn = false,
            },
        ],
        FixedUses = [new("electricity", new(Each(30.0, 50, 20)))],
        Purchases =
        [
            new("coal", 2, double.PositiveInfinity) { Line = PurchaseLine.Coal },
            new("electricity", 6, 100) { Line = PurchaseLine.Grid, ChangePenalty = 4 },
        ],
    };

    private Plan Costed(PlanMethod method, int[] batches, double[] stock, double[] delivered, double[] rate, double[] coal, double[] grid)
    {
        var none =
            new SectorDecisions(Empty<UnitSchedule>(), Empty<IReadOnlyDictionary<string, IReadOnlyList<int>>>(), None, None, None, None);
        var shop = none with
        {
            Batches = new Dictionary<string, IReadOnlyDictionary<string, IReadOnlyList<int>>>
            {
                [Reactor] = new Dictionary<string, IReadOnlyList<int>> { [Grade] = Each(batches) },
            },
            Stocks = Named(Grade, stock),
            Deliveries = Named(Grade, delivered),
            Purchases = Named("vcm", [.. batches.Select(count => 10.0 * count)]),
        };
        var power = none with
        {
            Units = new Dictionary<string, UnitSchedule> { [Engine] = new([.. Each(rate).Select(value => value > 0)], Each(rate)) },
            Purchases = Named("coal", coal).Concat(Named("electricity", grid)).ToDictionary(),
        };
        var decisions = new Decisions(Each(0.0, 0, 0), new Dictionary<string, SectorDecisions> { [Shop] = shop, [Power] = power });
        var verdict = Verifier.Verify(Plant, decisions);
        Assert.Empty(verdict.Faults);
        return new(method, PlanStatus.GapReached, decisions, verdict.Costs);
    }

    private static Dictionary<string, IReadOnlyList<double>> None => [];

    private static Dictionary<string, T> Empty<T>() => [];

    private Dictionary<string, IReadOnlyList<double>> Named(string name, params double[] values) => new() { [name] = Each(values) };

    private T[] Each<T>(params T[] values) => [.. Enumerable.Repeat(values, repeats).SelectMany(round => round)];
}
