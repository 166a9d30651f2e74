using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Calendars;

public sealed class OutageTests(PlannerFixture fixture) : CalendarSpec, IClassFixture<PlannerFixture>
{
    public static TheoryData<PlanMethod> Methods => [.. Enum.GetValues<PlanMethod>()];

    [Theory]
    [InlineData("'outages': [{ 'from': '2027-01-05', 'to': '2027-01-05' }]", new[] { 1 }, new[] { 0.0, 0, 0 })]
    [InlineData("'outages': [{ 'from': '2027-01-04T18:00', 'to': '2027-01-06T03:00' }]", new[] { 1 }, new[] { 6.0, 0, 3 })]
    [InlineData("'outages': [{ 'from': '2026-12-01', 'to': '2027-01-04T02:00' }, 3, { 'from': '2027-02', 'to': '2027-02' }]", new[] { 2 },
        new[] { 2.0, 0, 0 })]
    [InlineData(
        "'outages': [{ 'from': '2027-01-04T01:00', 'to': '2027-01-04T05:00' }, { 'from': '2027-01-04T03:00', 'to': '2027-01-04T06:00' }]",
        new int[0], new[] { 5.0, 0, 0 })]
    [InlineData("'outages': [{ 'from': 2, 'to': 3 }], 'hoursOut': 4", new[] { 1, 2 }, new[] { 4.0, 0, 0 })]
    [InlineData(
        "'outages': [{ 'from': '2027-01-05T12:00', 'to': '2027-01-05' }], 'hoursOut': [30, 12, 1]", new[] { 0, 1 }, new[] { 0.0, 0, 1 })]
    public void A_period_that_is_covered_in_part_loses_hours(string fields, int[] outages, double[] hoursOut)
    {
        var unit = Station(ThreeDays, fields).Sectors[0].Units[0];

        Assert.Equal(outages, unit.Outages);
        Assert.Equal(hoursOut, Enumerable.Range(0, 3).Select(period => unit.HoursOut[period]));
    }

    [Fact]
    public void A_unit_must_run_in_every_period_that_an_entry_touches() => Assert.Equal(
        [0, 1], Station(ThreeDays, "'mustRun': [{ 'from': '2027-01-04T23:00', 'to': '2027-01-06T00:00' }]")
            .Sectors[0].Units[0].MustRun.ToArray());

    [Fact]
    public void A_reactor_has_the_batches_that_fit_in_its_other_hours()
    {
        var shop = Shop("0", "0").Replace("'cycleHours': 1", "'cycleHours': 6, 'hoursOut': [0, 1, 0], "
            + "'outages': [{ 'from': '2027-01-06T12:00', 'to': '2027-01-09' }]");

        Assert.Equal([4, 3, 2], Load(PlantFile(ThreeDays, shop)).Sectors[0].Reactors[0].Slots.Values);
    }

    [Theory]
    [InlineData(ThreeDays, "'outages': [{ 'from': '2027-01-06', 'to': '2027-01-04' }]", "outages[#1].to", "must lie after")]
    [InlineData(ThreeDays, "'outages': [{ 'from': '2027-01-06' }]", "outages[#1].to", "required")]
    [InlineData(ThreeDays, "'outages': [{ 'from': '03/04/2027', 'to': '2027-05-04' }]", "outages[#1].from", "not a date")]
    [InlineData(ThreeDays, "'outages': [{ 'from': 2, 'to': 4 }]", "there is no period 4")]
    [InlineData(ThreeDays, "'hoursOut': [0, 24, 0], 'mustRun': [2]", "period 2 (2027-01-05) is also listed in outages")]
    [InlineData(ThreeDays, "'initialRate': 5", "needs initiallyOn")]
    [InlineData("'count': 3", "'outages': [{ 'from': '2027-01-04', 'to': '2027-01-05' }]", "needs a calendar")]
    public void A_mistake_names_the_unit(string periods, string fields, params string[] parts) =>
        AssertRefused(() => Station(periods, fields), ["chpUnits[G1]", .. parts]);

    // 720 MWh are needed. The unit makes 10 MW at 200 a MWh for 72 - 9 hours, and pays no switch for those; the other 90 MWh cost 600.
    [Theory]
    [MemberData(nameof(Methods))]
    public async Task A_unit_has_its_flows_in_the_hours_that_are_left(PlanMethod method)
    {
        var plant = Station(
            ThreeDays, "'stopCost': 5000, 'minDownHours': 48, 'outages': [{ 'from': '2027-01-05T08:00', 'to': '2027-01-05T17:00' }]");

        var plan = await fixture.Planner.PlanAsync(plant, new() { Method = method, Gap = 1e-6 });

        Assert.Equal(630 * 200 + 90 * 600, plan.Cost, 1e-3);
    }

    // The load is 10 MW, so the grid falls by 15 MW from the 25 before.
    [Theory]
    [MemberData(nameof(Methods))]
    public async Task The_first_change_of_the_grid_counts_from_its_last_purchase(PlanMethod method)
    {
        var plant = Utility(ThreeDays, "'baseLoadMw': 10, 'grid': { 'price': 100, 'changePenalty': 7, 'initialMw': 25 }");

        var plan = await fixture.Planner.PlanAsync(plant, new() { Method = method, Gap = 1e-6 });

        Assert.Equal(15 * 7, plan.Costs.GridChange, 1e-3);
    }

    [Fact]
    public async Task A_shortfall_has_its_date()
    {
        var plant = Utility(ThreeDays, "'baseLoadMw': [1, 3, 1], 'grid': { 'price': 100, 'maxMw': 2 }");

        var refutation = await Assert.ThrowsAsync<NoPlanExistsException>(() => fixture.Planner.PlanAsync(plant));

        Assert.Contains("In period 2 (2027-01-05), electricity is 24 MWh short.", refutation.Message, StringComparison.Ordinal);
    }

    private Plant Station(string periods, string fields) =>
        Utility(periods, "'baseLoadMw': 10, 'grid': { 'price': 600 }, 'coal': { 'price': 500 }, "
        + $"'chpUnits': [{{ 'name': 'G1', 'minMw': 5, 'maxMw': 10, 'coalGramsPerKwh': 400, {fields} }}]");
}
