using PvcPlan.Conditioning;
using PvcPlan.Tests.Calendars;
using PvcPlan.Tests.Properties;
using PvcPlan.Tests.Rolling;

namespace PvcPlan.Tests.Conditioning;

/// <summary>Narrowed limits and other units of measure leave the optimum of a plant with ramps, points and rhythms as it is.</summary>
public sealed class ConditionedOperationTests(PlannerFixture fixture, MethodFixture methods)
    : CalendarSpec, IClassFixture<PlannerFixture>, IClassFixture<MethodFixture>
{
    private const string FourHours = "'count': 4, 'hours': 1";

    public static TheoryData<int> Seeds => OperatedPlants.Seeds;

    // The load is 1 MW, and a MWh costs 1.
    [Theory]
    [InlineData("'minMw': 0, 'initiallyOn': true, 'initialRate': 5000, 'rampDown': 100, 'stopRate': 100", 4900 + 4800 + 4700 + 4600)]
    [InlineData("'minMw': [0, 0, 0, 5000], 'mustRun': [1, 2, 3, 4], 'rampUp': 100", 4700 + 4800 + 4900 + 5000)]
    [InlineData("'minMw': [5000, 0, 0, 0], 'rampDown': 100, 'stopRate': 5000", 5000 + 4900 + 4800 + 4700)]
    [InlineData("'minMw': 0, 'initiallyOn': false, 'rampUp': 1e9, 'rampDown': 1e9, 'startRate': 1e9, 'stopRate': 1e9", 4)]
    public async Task A_ramp_may_hold_an_unlimited_unit_far_above_any_need(string rules, double optimum) => await AssertOptimumAsync(
        optimum,
        Utility(
            FourHours,
            "'baseLoadMw': 1, 'coal': { 'price': 1, 'maxPurchase': 1e12 }, "
            + $"'chpUnits': [{{ 'name': 'G', 'maxMw': 1e9, 'coalGramsPerKwh': 1000, {rules} }}]"));

    // The ramps allow 2, 5, 6 and 4 of the 6 that are asked for each hour. These use 2, 6, 8 and 4 of ore at 1, and 7 are short at 10.
    [Theory]
    [InlineData(1e-6)]
    [InlineData(1)]
    [InlineData(1e7)]
    public async Task Ramps_and_points_follow_the_units_of_measure(double size) => await AssertOptimumAsync(
        20 + 70 + 60,
        Load(PlantFile(
            "'count': 5, 'hours': 1",
            $"{{ 'kind': 'area', 'units': [{{ 'name': 'K', 'product': 'lime', 'minRate': {size}, 'maxRate': {8 * size}, 'outages': [5], "
            + $"'initiallyOn': false, 'startRate': {2 * size}, 'rampUp': {3 * size}, 'rampDown': {2 * size}, 'stopRate': {4 * size}, "
            + $"'uses': {{ 'ore': {{ 'points': [[{size}, 1], [{4 * size}, 1], [{8 * size}, 1.5]] }} }} }}], 'commodities': ["
            + $"{{ 'name': 'ore', 'price': {1 / size} }}, "
            + $"{{ 'name': 'lime', 'demand': {6 * size}, 'shortagePenalty': {10 / size} }}] }}")));

    // Every batch crosses periods. Two of them take 20 t of VCM at 1 from a line without a limit, and save 20 t short at 9.
    [Fact]
    public async Task Carried_batches_keep_their_supply() => await AssertOptimumAsync(
        20,
        Load(PlantFile(
            FourHours,
            "{ 'kind': 'polymerization', 'grades': [{ 'name': 'A', 'demand': [0, 0, 0, 20], 'shortagePenalty': 9, "
            + "'stock': { 'max': 1e9 } }], "
            + "'reactors': [{ 'name': 'R', 'charge': 10, 'cycleHours': 2, 'firstStartHour': 0, 'conversion': { 'A': 1 } }] }, "
            + "{ 'kind': 'area', 'units': [{ 'name': 'W', 'product': 'vcm', 'minRate': 0, 'maxRate': 1e9, 'uses': { 'gas': 1 } }], "
            + "'commodities': [{ 'name': 'gas', 'price': 1 }] }")));

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_narrowed_plant_has_the_optimum_of_the_given_one(int seed)
    {
        var (periods, sectors) = OperatedPlants.Draw(seed);
        var plant = Load(PlantFile(periods, sectors));
        var given = await methods.PlanAsync(MonolithicPlanning.PlanAsync, MethodFixture.TaskFor(plant));

        var narrowed = new NarrowedPlant(plant, given.Cost).Plant;

        var plan = await methods.PlanAsync(MonolithicPlanning.PlanAsync, MethodFixture.TaskFor(narrowed));
        Assert.Equal(given.Cost, plan.Cost, 3 * MethodFixture.Margin(given.Cost));
    }

    private async Task AssertOptimumAsync(double optimum, Plant plant)
    {
        foreach (var way in PlannerFixture.ProvingWays)
        {
            var plan = await fixture.PlanAsync(plant, way);

            Assert.Equal(optimum, plan.Cost, 1e-4 * optimum);
            Assert.InRange(plan.LowerBound!.Value, (1 - 1e-4) * optimum, optimum + MethodFixture.Margin(optimum));
        }
    }
}
