using PvcPlan.Diagnosis;
using PvcPlan.Tests.Calendars;
using PvcPlan.Tests.Conditioning;
using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Diagnosis;

/// <summary>What is said of a station with no grid whose ramps or overhauls leave no plan.</summary>
public sealed class NoPlanCauseTests(PlannerFixture fixture, MethodFixture methods)
    : CalendarSpec, IClassFixture<PlannerFixture>, IClassFixture<MethodFixture>
{
    private const string Ramps = "Ramps are the cause: without them the plant has a plan.";
    private const string Slow = "'initiallyOn': true, 'initialRate': 2, 'rampUp': 1, 'startRate': 2";

    private static readonly string[] Ways = ["integrated", "monolithic", "separate"];

    [Theory]
    [InlineData("[2, 9, 2, 2]", Slow, Ramps)]
    [InlineData("2", "'overhaul': { 'hours': 1 }", "Overhauls are the cause: without them the plant has a plan.")]
    [InlineData("2", $"{Slow}, 'overhaul': {{ 'hours': 1 }}", "Overhauls are the cause: without them the plant has a plan.")]
    [InlineData("9", $"{Slow}, 'overhaul': {{ 'hours': 1 }}", "Ramps and overhauls are the cause: without them the plant has a plan.")]
    public async Task The_rules_without_which_there_is_a_plan_are_named(string load, string rules, string cause)
    {
        foreach (var way in Ways)
        {
            var refutation = await RefutedAsync(Station(load, rules), way);

            Assert.EndsWith(cause, refutation.Message, StringComparison.Ordinal);
            Assert.Contains(refutation.Shortfalls, shortfall => shortfall.Commodity == "electricity");
        }
    }

    [Fact]
    public async Task A_comparison_names_them_too()
    {
        var refutation = await Assert.ThrowsAsync<NoPlanExistsException>(() => fixture.Planner.CompareAsync(Station("[2, 9, 2, 2]", Slow)));

        Assert.EndsWith(Ramps, refutation.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Ramps_are_not_blamed_for_a_load_that_no_rate_can_meet()
    {
        foreach (var way in Ways)
        {
            Assert.DoesNotContain("cause", (await RefutedAsync(Station("11", Slow), way)).Message, StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData(
        "'initiallyOn': true, 'initialRate': 10, 'rampDown': 2, 'stopRate': 3, 'outages': [3]",
        "period 3: has an outage, but its ramps bring its rate no lower than 6 before it, and it may stop only from 3.")]
    [InlineData(
        "'initiallyOn': true, 'initialRate': 20, 'rampDown': 2, 'mustRun': [1]",
        "period 1: cannot be off, and has to run at 1 to 10, but its ramps reach only 18 or more.")]
    [InlineData(
        "'initiallyOn': true, 'initialRate': 0, 'rampUp': 0.5, 'rampDown': 1, 'minUpHours': 3, 'hoursInState': 1",
        "period 1: cannot be off, and has to run at 1 to 10, but its ramps reach only 0 to 0.5.")]
    public async Task A_unit_whose_own_rules_conflict_is_named_with_the_period(string rules, string cause)
    {
        foreach (var way in Ways)
        {
            var refutation = await RefutedAsync(Station("0", rules), way);

            Assert.Equal($"No plan exists.\nThe unit G in utility, {cause}\n{Ramps}", refutation.Message);
        }
    }

    [Fact]
    public async Task A_unit_is_blamed_only_if_a_solver_finds_no_schedule_for_it()
    {
        var blamed = 0;
        foreach (var dice in Enumerable.Range(1, 40).Select(seed => new Dice(seed, mostPeriods: 6)))
        {
            var drawn = dice.Unit("U", "steam", 10);
            var unit = drawn with
            {
                InitiallyOn = true,
                InitialRate = dice.Between(0, 14),
                RampUp = dice.Between(0, 1),
                RampDown = dice.Between(0, 1),
                StartRate = drawn.MinRate[0] + dice.Between(0, 2),
                StopRate = drawn.MinRate[0] + dice.Between(0, 2),
                Outages = [.. dice.Stretch(1).Except(drawn.MustRun)],
            };
            var sector = new Sector("s", "area") { Units = [unit], Surplus = ["steam"] };
            var plant = new Plant("P", "CNY", dice.Hours, RandomPlants.Synthesis, [sector]);
            if (RampCheck.Conflict(plant, "s", unit) is not null)
            {
                blamed++;
                Assert.Null(await methods.PlanBrieflyAsync(MonolithicPlanning.PlanAsync, MethodFixture.TaskFor(plant), seconds: 1));
            }
        }

        Assert.InRange(blamed, 5, 35);
    }

    private Task<NoPlanExistsException> RefutedAsync(Plant plant, string way) =>
        Assert.ThrowsAsync<NoPlanExistsException>(() => fixture.PlanAsync(plant, way));

    private Plant Station(string load, string rules) => Utility(
        "'count': 4, 'hours': 1",
        $"'baseLoadMw': {load}, 'coal': {{ 'price': 100 }}, "
        + $"'chpUnits': [{{ 'name': 'G', 'minMw': 1, 'maxMw': 10, 'coalGramsPerKwh': 400, {rules} }}]");
}
