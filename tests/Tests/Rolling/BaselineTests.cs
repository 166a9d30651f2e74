using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Rolling;

/// <summary>A generator at 200 a MWh runs whenever the grid is dearer.</summary>
public sealed class BaselineTests(PlannerFixture fixture) : RollSpec(fixture)
{
    private const string DearDays = "{ 'from': { '2027-01-04': 100, '2027-01-05': 300 } }";

    [Fact]
    public async Task Plans_are_matched_by_date()
    {
        await PlanAsync(Station(ThreeDays, DearDays));

        var changes = await ChangesAsync(Station(ThreeDays.Replace("01-04", "01-05"), "[300, 100, 100]"));

        Assert.Equal(
            [
                "Both plans cover 2027-01-05 to 2027-01-06.",
                "Now off: G1 in period 2 (2027-01-06).",
                "Other purchases: coal in period 2 (2027-01-06) (total from 192 to 96); "
                    + "electricity in period 2 (2027-01-06) (total from 0 to 240).",
            ],
            changes);
    }

    [Fact]
    public async Task Periods_that_are_cut_otherwise_are_compared_over_the_time_that_they_share()
    {
        await PlanAsync(Station(ThreeDays, DearDays));

        var changes = await ChangesAsync(Station("'start': '2027-01-04T12:00', 'count': 8, 'hours': 6", DearDays));

        Assert.Equal(["Both plans cover 2027-01-05.", "No state, rate, batch, purchase or delivery has changed."], changes);
    }

    [Fact]
    public async Task A_plan_without_dates_is_matched_by_number()
    {
        await PlanAsync(Station("'count': 3, 'hours': 24", "[100, 300, 300]"));

        Assert.Equal("No state, rate, batch, purchase or delivery has changed.", (await ChangesAsync(Station(ThreeDays, DearDays)))[1]);
    }

    [Fact]
    public async Task A_plan_of_other_equipment_is_refused()
    {
        await PlanAsync(Station(ThreeDays, DearDays, unit: "Turbine"));

        await AssertRefusedAsync(() => ChangesAsync(Station(ThreeDays, DearDays)), "the plan of another plant");
    }

    [Fact]
    public async Task A_freeze_keeps_the_periods_of_the_same_dates()
    {
        await PlanAsync(Station(ThreeDays, DearDays));

        var plan = await FreezeAsync(Station(ThreeDays.Replace("01-04", "01-05"), "100"));

        Assert.Equal([true, false, false], plan.Decisions.Sectors["utility"].Units["G1"].On);
    }

    [Theory]
    [InlineData(ThreeDays, "'start': '2027-01-04', 'count': 3, 'hours': 12",
        "period 1 (2027-01-04 00:00): it lasts 24 hours in the old plan, but 12")]
    [InlineData("'count': 3, 'hours': 24", "'count': 3, 'hours': [8, 24, 24]", "period 1: it lasts 24 hours in the old plan, but 8")]
    [InlineData(ThreeDays, "'start': '2027-01-04T06:00', 'count': 3, 'hours': 24", "no period of the old plan begins with")]
    public async Task A_freeze_refuses_periods_of_other_lengths(string old, string periods, string cause)
    {
        await PlanAsync(Station(old, "300"));

        await AssertRefusedAsync(() => FreezeAsync(Station(periods, "300")), cause);
    }

    private async Task<IReadOnlyList<string>> ChangesAsync(string path)
    {
        var plant = Load(path);
        return PlantPlanner.ChangesFrom(await PlantPlanner.ReadPlanAsync(plant, PlanPath), plant, await Planner.PlanAsync(plant));
    }

    private async Task<Plan> FreezeAsync(string path)
    {
        var plant = Load(path);
        var old = await PlantPlanner.ReadPlanAsync(plant, PlanPath);
        return await Planner.PlanAsync(plant, new() { Freeze = new(old.Decisions, Through: 1) { Periods = old.Periods } });
    }

    private string Station(string periods, string price, string unit = "G1") => PlantFile(periods,
        $"{{ 'kind': 'utility', 'baseLoadMw': 10, 'coal': {{ 'price': 500 }}, 'grid': {{ 'price': {price} }}, "
        + $"'chpUnits': [{{ 'name': '{unit}', 'minMw': 5, 'maxMw': 10, 'coalGramsPerKwh': 400 }}] }}");
}
