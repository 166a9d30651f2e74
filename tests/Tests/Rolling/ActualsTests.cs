using System.Text.Json.Nodes;
using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Rolling;

/// <summary>
/// A kiln must make 1 to 2 t/h for a demand of 24 t a day. It started at the plan's start, and runs for at least three days.
/// </summary>
public sealed class ActualsTests(PlannerFixture fixture) : RollSpec(fixture)
{
    private const string FiveDays = "'start': '2027-01-04', 'steps': [{ 'every': 'day', 'count': 5 }]";

    private JsonNode Kiln => Next["sectors"]![0]!["units"]![0]!;

    private JsonNode Stock => Next["sectors"]![0]!["commodities"]![0]!["stock"]!;

    [Fact]
    public async Task The_next_plant_begins_where_the_plan_leaves_off()
    {
        var rolled = await PlanAndRollAsync(Works(), "2027-01-06");

        Assert.Equal((true, 48, 1, 40),
            ((bool)Kiln["initiallyOn"]!, (double)Kiln["hoursInState"]!, (double)Kiln["initialRate"]!, (double)Stock["initial"]!));
        Assert.Equal(3, (double)Next["sectors"]![1]!["grid"]!["initialMw"]!, 1e-9);
        Assert.Equal(
            ["item,value,hours in state,sector,note", "lime,40,,kilns,t in stock", "=K1,1,,kilns,t/h; 0 is off. Planned: on for 48 h"],
            File.ReadAllLines(rolled.Files[1]).Select(line => line.Replace("\"'=K1\"", "=K1")));
    }

    [Fact]
    public async Task The_table_that_roll_writes_changes_nothing_and_is_never_replaced()
    {
        var plant = Works();
        var table = (await PlanAndRollAsync(plant, "3")).Files[1];
        var (first, text) = (Next.ToJsonString(), File.ReadAllText(table) + "\n\n");
        File.WriteAllText(table, text);

        var again = await Planner.RollAsync(plant, PlanPath, Folder.PathOf("next.json"), new("3") { ActualsFile = table });

        Assert.Empty(again.Differences);
        Assert.Equal((first, text), (Next.ToJsonString(), File.ReadAllText(table)));
    }

    [Fact]
    public async Task A_unit_that_tripped_is_off_and_has_been_for_no_time()
    {
        var rolled = await PlanAndRollAsync(Works(), "2", actuals: "=K1,0|lime,0.05 kt");

        Assert.Equal(
            ["=K1: off for 0 h, but planned on at 1 t/h.", "lime: 50 t in stock, 10 more than the planned 40."], rolled.Differences);
        Assert.Equal((false, 0, null), ((bool)Kiln["initiallyOn"]!, (double)Kiln["hoursInState"]!, Kiln["initialRate"]));
        AssertJson("{ 'min': 40, 'max': 100, 'initial': 50, 'holdingCostPerWeek': 1 }", Stock);
    }

    [Fact]
    public async Task A_count_outside_the_limits_leaves_them_as_they_are_if_a_plan_can_keep_them()
    {
        await PlanAndRollAsync(Works(), "2", actuals: "lime,10");

        AssertWarned("actuals.csv: row 2, column B: the count of lime is taken");
        AssertJson("{ 'min': 40, 'max': 100, 'initial': 10, 'holdingCostPerWeek': 1 }", Stock);
    }

    // The kiln must run for two more days, and from then on the demand takes 24 t a day.
    [Fact]
    public async Task A_maximum_gives_way_for_as_long_as_no_plan_can_keep_it()
    {
        await PlanAndRollAsync(Works(), "2", actuals: "lime,130");

        AssertJson("[130, 130, 130, 100]", Stock["max"]);
        AssertWarned("no plan keeps the maximum of lime in periods 2027-01-05 to 2027-01-07");
        await PlanAsync(Folder.PathOf("next.json"));
        await RollAsync(Folder.PathOf("next.json"), "4", next: "later.json");
        AssertJson("100", Json(Folder.PathOf("later.json"))["sectors"]![0]!["commodities"]![0]!["stock"]!["max"]);
    }

    // The kiln rests for a day, and then makes 48 t a day.
    [Fact]
    public async Task A_minimum_gives_way_for_as_long_as_no_plan_can_keep_it()
    {
        await PlanAndRollAsync(Works(), "2", actuals: "lime,10|=K1,off");

        AssertJson("[9, 40, 40, 40]", Stock["min"]);
        await PlanAsync(Folder.PathOf("next.json"));
    }

    [Fact]
    public async Task A_unit_that_has_to_rest_no_longer_must_run_meanwhile()
    {
        await PlanAndRollAsync(Works(", 'mustRun': [{ 'from': '2027-01-04', 'to': '2027-02-01' }]"), "2", actuals: "=K1,0,6");

        AssertJson("[{ 'from': '2027-01-06', 'to': '2027-02-01' }]", Kiln["mustRun"]);
        AssertWarned("has to rest for 18 h more");
        await PlanAsync(Folder.PathOf("next.json"));
    }

    [Fact]
    public async Task A_unit_that_started_late_may_still_stop_for_its_outage()
    {
        await PlanAndRollAsync(Works(", 'outages': [4]"), "3", actuals: "=K1,1,5");

        Assert.Equal(48, (double)Kiln["hoursInState"]!);
        AssertWarned("has to stop by period 2 (2027-01-07)");
        await PlanAsync(Folder.PathOf("next.json"));
    }

    [Fact]
    public async Task The_only_generator_may_start_again_at_once()
    {
        var island = PlantFile(ThreeDays, "{ 'kind': 'utility', 'baseLoadMw': 5, 'coal': { 'price': 1 }, "
            + "'chpUnits': [{ 'name': 'G1', 'minMw': 1, 'maxMw': 9, 'coalGramsPerKwh': 400, 'minDownHours': 12 }] }");

        await PlanAndRollAsync(island, "2", actuals: "G1,0");

        AssertWarned("G1 has to start by period 1 (2027-01-05)");
        await PlanAsync(Folder.PathOf("next.json"));
    }

    [Theory]
    [InlineData("lme,3", "row 2, column A", "unknown item \"lme\"", "did you mean \"lime\"")]
    [InlineData("lime,3|Lime,4", "row 3, column B", "given twice, first in row 2")]
    [InlineData("lime,-3", "row 2, column B", "negative")]
    [InlineData("lime,", "row 2, column B", "empty")]
    [InlineData("lime,3,5", "row 2, column C", "only a unit")]
    [InlineData("lime,3,,ovens", "row 2, column D", "\"ovens\" is no sector")]
    [InlineData("lime,3 MW", "row 2, column B", "MW")]
    public async Task A_mistake_among_the_actuals_is_named_and_nothing_is_written(string rows, params string[] parts)
    {
        await AssertRefusedAsync(() => PlanAndRollAsync(Works(), "2", actuals: rows), ["actuals.csv", .. parts]);

        Assert.Empty(Directory.GetFiles(Folder.Path, "next*"));
    }

    [Theory]
    [InlineData("2027-01-04", "2027-01-11", "its period 1 begins at 2027-01-04")]
    [InlineData("'count': 5", "'count': 6", "has 5 periods")]
    [InlineData("=K1", "K2", "no such unit")]
    [InlineData("'initial': 40", "'initial': 60", "balance of lime, period 1 (2027-01-04)")]
    public async Task The_plan_of_another_plant_is_refused(string text, string other, string cause)
    {
        var plant = Works();
        await PlanAsync(plant);
        File.WriteAllText(plant, File.ReadAllText(plant).Replace(Quoted(text), Quoted(other)));

        await AssertRefusedAsync(() => RollAsync(plant, "2"), "plan.json", "the plan of another plant", cause);
    }

    [Theory]
    [InlineData("2027-01-05T12:00", "the nearest begin at 2027-01-05 and 2027-01-06")]
    [InlineData("2026-01-05", "periods 1 to 5, 2027-01-04 to 2027-01-08")]
    [InlineData("6", "keep the length")]
    [InlineData("0", "periods 1 to 5")]
    [InlineData("03/04/2027", "neither a period's number nor a date")]
    public Task A_time_at_which_no_period_begins_is_refused(string at, string cause) =>
        AssertRefusedAsync(() => PlanAndRollAsync(Works(), at), cause);

    [Fact]
    public Task The_next_plant_replaces_no_input() =>
        AssertRefusedAsync(() => PlanAndRollAsync(Works(), "2", next: "plant.json"), "is read as the plant");

    private string Works(string kiln = "") => PlantFile(FiveDays,
        "{ 'kind': 'area', 'name': 'kilns', 'units': [{ 'name': '=K1', 'product': 'lime', 'minRate': 1, 'maxRate': 2, "
            + "'uses': { 'electricity': 3 }, "
        + $"'initiallyOn': true, 'hoursInState': 0, 'minUpHours': 72, 'minDownHours': 24{kiln} }}], 'commodities': [{{ 'name': 'lime', "
        + "'demand': 24, 'shortagePenalty': 99, 'stock': { 'min': 40, 'max': 100, 'initial': 40, 'holdingCostPerWeek': 1 } }] }, "
        + "{ 'kind': 'utility', 'grid': { 'price': 1 } }");
}
