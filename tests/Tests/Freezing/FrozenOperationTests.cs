using PvcPlan.Tests.Calendars;
using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Freezing;

/// <summary>Ramps, overhauls and carried batches at the frozen border. The load is 10 MW, and G makes a MWh for 40.</summary>
public sealed class FrozenOperationTests(PlannerFixture fixture) : CalendarSpec, IClassFixture<PlannerFixture>
{
    private const string Overhaul = "'overhaul': { 'hours': 2 }";

    public static TheoryData<string> Ways { get; } = ["integrated", "monolithic", "separate"];

    // From 1 MW it reaches 4, 7 and 10 MW. The grid gives the other 9 + 6 + 3 MWh at 90.
    [Theory]
    [MemberData(nameof(Ways))]
    public async Task The_first_free_period_ramps_from_the_last_frozen_one(string way)
    {
        var plan = await ReplanAsync(Station("90", "'rampUp': 3"), Old([1, 1, 1, 1]), through: 1, way);

        Assert.Equal(22 * 40 + 18 * 90, plan.Cost, 2);
    }

    [Theory]
    [MemberData(nameof(Ways))]
    public async Task Frozen_rates_that_keep_a_ramp_only_to_the_tolerance_still_have_a_plan(string way)
    {
        var plan = await ReplanAsync(Station("90", "'rampUp': 3"), Old([5, 8.000007, 1, 0.5]), through: 2, way);

        Assert.Equal(33 * 40 + 7 * 90, plan.Cost, 2);
    }

    // Periods 1 and 2 would be best, and then 3 and 4.
    [Theory]
    [InlineData(new double[] { 10, 0, 0, 10 }, 1, 2, 1)]
    [InlineData(new double[] { 10, 0, 0, 10 }, 1, 1, 2)]
    [InlineData(new double[] { 0, 0, 0, 0 }, 2, 2, 2)]
    [InlineData(new double[] { 0, 0, 10, 10 }, null, 3, 0)]
    public async Task An_overhaul_moves_only_if_it_had_not_begun(double[] rates, int? start, int through, int expected)
    {
        foreach (string way in Ways)
        {
            var plan = await ReplanAsync(Station("[41, 60, 70, 50]", Overhaul), Old(rates, start), through, way);

            Assert.Equal(expected, plan.Decisions.Sectors["utility"].Units["G"].OverhaulStart);
        }
    }

    [Theory]
    [InlineData("'overhaul': { 'hours': 2, 'from': 3 }", 2, "unit G in utility, period 2: its overhaul begins here in the old plan")]
    [InlineData("'overhaul': { 'hours': 3 }", 4, "unit G in utility, period 2: its overhaul begins here in the old plan")]
    [InlineData("'overhaul': { 'hours': 1, 'to': 1 }", 1, "unit G in utility: the periods that are kept through period 1 leave no time")]
    [InlineData("'stopRate': 4", 2, "unit G in utility, period 2: stops from a rate of 10")]
    public async Task Frozen_periods_that_break_a_new_rule_are_refused(string rules, int through, string cause)
    {
        var refusal = await Assert.ThrowsAsync<InputException>(
            () => ReplanAsync(Station("90", rules), Old([10, 0, 0, 10], start: 1), through, "monolithic"));

        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_frozen_rate_that_cannot_come_down_before_an_outage_is_named()
    {
        var plant = Station("90", "'rampDown': 2, 'stopRate': 3, 'outages': [4]");

        var refutation = await Assert.ThrowsAsync<NoPlanExistsException>(() => ReplanAsync(plant, Old([10, 0, 0, 0]), 1, "monolithic"));

        Assert.Contains("G in utility, period 4: has an outage, but its ramps bring its rate no lower than 6", refutation.Message);
    }

    [Fact]
    public async Task A_moved_overhaul_is_among_the_changes()
    {
        var plant = Station("[41, 60, 70, 50]", Overhaul);
        var plan = await fixture.PlanAsync(plant, "monolithic");

        var changes = PlantPlanner.ChangesFrom(new(Old([10, 10, 0, 0], start: 2), null), plant, plan);

        Assert.Equal("Moved overhauls: G from period 3 to period 1.", changes[0]);
        Assert.DoesNotContain(
            PlantPlanner.ChangesFrom(new(plan.Decisions, null), plant, plan), line => line.StartsWith("Moved", StringComparison.Ordinal));
    }

    // The batch of A that was charged in period 1 ends in period 3, although B is now wanted instead: 10 t of VCM, 10 t short at 9.
    [Theory]
    [MemberData(nameof(Ways))]
    public async Task A_batch_that_was_charged_in_a_frozen_period_yields_after_it(string way)
    {
        Plant Wanting(int a, int b) => Load(PlantFile(
            "'count': 4, 'hours': 1",
            "{ 'kind': 'polymerization', 'grades': ["
            + $"{{ 'name': 'A', 'demand': [0, 0, {a}, 0], 'shortagePenalty': 9, 'stock': {{ 'max': 20 }} }}, "
            + $"{{ 'name': 'B', 'demand': [0, 0, {b}, 0], 'shortagePenalty': 9 }}], "
            + "'reactors': [{ 'name': 'R', 'charge': 10, 'cycleHours': 3, 'firstStartHour': 0, 'conversion': { 'A': 1, 'B': 1 } }] }, "
            + "{ 'kind': 'area', 'commodities': [{ 'name': 'vcm', 'price': 1 }] }"));
        var old = await fixture.PlanAsync(Wanting(10, 0), way);

        var plan = await ReplanAsync(Wanting(0, 10), old.Decisions, through: 1, way);

        var decided = plan.Decisions.Sectors["polymerization"];
        Assert.Equal(100, plan.Cost, 3);
        Assert.Equal(["A", null, null, null], decided.Carried["R"]);
        AssertClose([0, 0, 10, 10], decided.Stocks["A"]);
    }

    private static Decisions Old(double[] rates, int? start = null)
    {
        var schedule = new UnitSchedule([.. rates.Select(rate => rate > 0)], rates) { OverhaulStart = start };
        var decided = SectorDecisions.None with { Units = new Dictionary<string, UnitSchedule> { ["G"] = schedule } };
        return new(new double[rates.Length], new Dictionary<string, SectorDecisions> { ["utility"] = decided });
    }

    private Task<Plan> ReplanAsync(Plant plant, Decisions old, int through, string way) =>
        fixture.PlanAsync(plant, way, gap: 1e-6, new(old, through));

    private Plant Station(string prices, string rules) => Utility(
        "'count': 4, 'hours': 1",
        $"'baseLoadMw': 10, 'coal': {{ 'price': 100 }}, 'grid': {{ 'price': {prices} }}, "
        + $"'chpUnits': [{{ 'name': 'G', 'minMw': 1, 'maxMw': 10, 'coalGramsPerKwh': 400, {rules} }}]");
}
