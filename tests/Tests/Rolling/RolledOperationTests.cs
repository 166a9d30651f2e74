using System.Text.Json.Nodes;
using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Rolling;

/// <summary>What the next plant says of ramps, overhauls and rhythms.</summary>
public sealed class RolledOperationTests(PlannerFixture fixture) : RollSpec(fixture)
{
    private const string SixDays = "'start': '2027-01-04', 'steps': [{ 'every': 'day', 'count': 6 }]";
    private const string Steps = "'start': '2027-01-04', 'steps': [{ 'every': 'day', 'count': 3 }, { 'every': 'week', 'count': 3 }]";
    private const string SixHours = "'count': 6, 'hours': 1";

    // The grid is cheapest on days 3 and 4, so an overhaul of two days lies there.
    private const string Tariff = "[90, 90, 50, 50, 90, 90]";

    private JsonNode Generator => Next["sectors"]![0]!["chpUnits"]![0]!;

    [Theory]
    [InlineData("'from': 2, 'to': 5", "2", false, "{ 'hours': 30, 'from': 1, 'to': 4 }")]
    [InlineData("'from': 2, 'to': 5", "3", false, "{ 'hours': 30, 'to': 3 }")]
    [InlineData("'from': 2, 'to': 5", "4", false, "{ 'hours': 6, 'from': 1, 'to': 1 }")]
    [InlineData("'from': 2, 'to': 5", "5", false, "null")]
    [InlineData("'from': '2027-01-06', 'to': '2027-02-01'", "2", true, "{ 'hours': 30, 'from': '2027-01-06', 'to': '2027-02-01' }")]
    [InlineData("'from': 1", "2", false, "{ 'hours': 30 }")]
    [InlineData("'from': 1", "2", true, "{ 'hours': 30, 'to': 5 }")]
    public async Task An_overhaul_is_shifted_goes_on_or_is_done(string window, string at, bool keepLength, string expected)
    {
        await PlanAndRollAsync(Station(SixDays, $"'overhaul': {{ 'hours': 30, {window} }}"), at, keepLength);

        AssertJson(expected, Generator["overhaul"]);
    }

    [Fact]
    public async Task A_window_that_holds_no_whole_step_any_more_is_widened()
    {
        await PlanAndRollAsync(Station(Steps, "'overhaul': { 'hours': 100, 'from': 5, 'to': 5 }"), "2", keepLength: true);

        AssertJson("{ 'hours': 100, 'from': 4, 'to': 5 }", Generator["overhaul"]);
        AssertWarned("overhaul of G in utility holds too few of the new periods, so it is widened to 2027-01-08 to 2027-01-21");
    }

    // The two weeks from 7 January now hold one whole week, from the 8th, which is enough for either overhaul but not for both.
    [Fact]
    public async Task Windows_that_no_longer_leave_the_crews_time_are_widened()
    {
        const string Rules = "'minMw': 1, 'maxMw': 10, 'coalGramsPerKwh': 400, 'overhaul': { 'hours': 100, 'from': 4, 'to': 5 }";
        var path = PlantFile(
            Steps,
            "{ 'kind': 'utility', 'coal': { 'price': 100 }, 'overhaulsAtOnce': 1, "
            + $"'chpUnits': [{{ 'name': 'G', {Rules} }}, {{ 'name': 'H', {Rules} }}] }}");

        var rolled = await PlanAndRollAsync(path, "2", keepLength: true);

        Assert.All(rolled.Plant.Sectors[0].Units, unit => Assert.Equal(new(100, 2, 4), unit.Overhaul));
    }

    [Fact]
    public async Task An_overhaul_that_the_plan_never_began_and_whose_time_is_over_is_refused()
    {
        await PlanAsync(Station(SixDays, "'startCost': 0"));

        var changed = Station(SixDays, "'overhaul': { 'hours': 30, 'to': 3 }");

        await AssertRefusedAsync(() => RollAsync(changed, "3"), "plan.json", "the overhaul of G in utility has not begun");
    }

    [Fact]
    public async Task A_unit_that_runs_has_ended_its_overhaul()
    {
        await PlanAndRollAsync(Station(SixDays, "'overhaul': { 'hours': 30 }"), "4", actuals: "G,5,,");

        Assert.Null(Generator["overhaul"]);
        AssertWarned("G in utility runs, so its overhaul counts as done, 6 h early");
    }

    [Fact]
    public async Task A_run_that_began_late_ends_in_time_for_the_overhaul()
    {
        await PlanAndRollAsync(Station(SixDays, "'minUpHours': 72, 'overhaul': { 'hours': 30, 'to': 4 }"), "2", actuals: "G,10,2,");

        Assert.Equal(48, (double)Generator["hoursInState"]!);
        AssertWarned("G has to stop by period 2");
    }

    // From 10 MW it cannot be at 2 MW an hour later, as it must be to stop for the outage. From 3 MW it can.
    [Theory]
    [InlineData(3, 3.0)]
    [InlineData(10, null)]
    public async Task An_actual_rate_holds_unless_the_ramps_cannot_follow_it(double actual, double? initialRate)
    {
        await PlanAndRollAsync(Station(SixHours, "'rampDown': 1, 'stopRate': 2, 'outages': [4]"), "3", actuals: $"G,{actual},,");

        Assert.Equal(initialRate, (double?)Generator["initialRate"]);
        Assert.Equal(initialRate is null, Warnings.Any(line => line.Contains("no plan keeps the ramps of G", StringComparison.Ordinal)));
    }

    // At 9 t/h in the first hour it would overfill the store, which only a trial plan shows.
    [Fact]
    public async Task An_actual_rate_gives_way_where_its_output_has_no_place()
    {
        var path = PlantFile(
            SixHours,
            "{ 'kind': 'area', 'units': [{ 'name': 'K', 'product': 'lime', 'minRate': 1, 'maxRate': 10, 'rampDown': 1, 'stopRate': 2 }], "
            + "'commodities': [{ 'name': 'lime', 'demand': 2, 'shortagePenalty': 50, 'stock': { 'max': 3, 'holdingCostPerWeek': 9 } }] }");

        await PlanAndRollAsync(path, "3", actuals: "K,10,,");

        Assert.Null(Next["sectors"]![0]!["units"]![0]!["initialRate"]);
        AssertWarned("no plan keeps the ramps of K from its rate of 10");
    }

    // R1 has a slot from hour 0 to 5, and R2, staggered, one from 2.5 to 7.5. Both are needed.
    [Theory]
    [InlineData("1", null, null, null, null)]
    [InlineData("2", 4.0, "A", 1.5, null)]
    [InlineData("4", 2.0, "A", 4.5, "A")]
    [InlineData("6", 0.0, null, 2.5, "A")]
    public async Task A_rhythm_goes_on_with_its_batch(string at, double? first, string? inFirst, double? second, string? inSecond)
    {
        const string Reactor = "'charge': 10, 'cycleHours': 5, 'conversion': { 'A': 1 }";
        var path = PlantFile(
            "'count': 8, 'hours': 1",
            "{ 'kind': 'polymerization', 'staggered': true, "
            + "'grades': [{ 'name': 'A', 'demand': [0, 0, 0, 0, 10, 0, 0, 10], 'shortagePenalty': 9 }], "
            + $"'reactors': [{{ 'name': 'R1', {Reactor} }}, {{ 'name': 'R2', {Reactor} }}] }}, "
            + "{ 'kind': 'area', 'commodities': [{ 'name': 'vcm', 'price': 1 }] }");

        await PlanAndRollAsync(path, at);

        Assert.Equal(
            [(first, inFirst), (second, inSecond)],
            Next["sectors"]![0]!["reactors"]!.AsArray().Select(own => ((double?)own!["firstStartHour"], (string?)own["inProgress"])));
    }

    private string Station(string periods, string rules) => PlantFile(
        periods,
        $"{{ 'kind': 'utility', 'baseLoadMw': 10, 'coal': {{ 'price': 100 }}, 'grid': {{ 'price': {Tariff} }}, "
        + $"'chpUnits': [{{ 'name': 'G', 'minMw': 1, 'maxMw': 10, 'coalGramsPerKwh': 400, {rules} }}] }}");
}
