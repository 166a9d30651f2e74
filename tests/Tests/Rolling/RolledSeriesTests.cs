using ClosedXML.Excel;
using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Rolling;

public sealed class RolledSeriesTests(PlannerFixture fixture) : RollSpec(fixture)
{
    private const string Growing = "'start': '2027-01-04', 'steps': [{ 'every': 12, 'count': 2 }, { 'every': 'day', 'count': 2 }]";

    [Theory]
    [InlineData("'count': 3", "2", false, "{ 'count': 2, 'hoursBefore': 168 }")]
    [InlineData("'count': 3, 'hours': [1, 2, 4]", "3", true, "{ 'count': 3, 'hours': [4, 4, 4], 'hoursBefore': 2 }")]
    [InlineData(ThreeDays, "2027-01-07", true, "{ 'start': '2027-01-07', 'steps': [{ 'every': 'day', 'count': 3 }], 'hoursBefore': 24 }")]
    [InlineData(Growing, "2027-01-06", false, "{ 'start': '2027-01-06', 'steps': [{ 'every': 'day', 'count': 1 }], 'hoursBefore': 24 }")]
    [InlineData(
        "'start': '2027-01-04T08:00', 'count': 2", "2027-01-11", false, "{ 'start': '2027-01-11T08:00', 'count': 1, 'hoursBefore': 168 }")]
    [InlineData($"'start': '2027-10-31T02:00', 'count': 2, 'hours': 1, {Berlin}", "2", false,
        $"{{ 'start': '2027-10-31T02:00+01:00', 'count': 1, 'hours': 1, {Berlin}, 'hoursBefore': 1 }}")]
    [InlineData($"'start': '2027-03-27T02:30', 'steps': [{{ 'every': 'day', 'count': 3 }}], {Berlin}", "2", false,
        $"{{ 'start': '2027-03-28T03:30', 'count': 2, 'hours': [23, 24], {Berlin}, 'hoursBefore': 24 }}")]
    public async Task The_past_periods_are_gone(string periods, string at, bool keepLength, string expected)
    {
        await PlanAndRollAsync(Grid(periods, "1"), at, keepLength);

        AssertJson(expected, Next["periods"]);
    }

    [Theory]
    [InlineData(ThreeDays, "[1, 2, 3]", "[2, 3, 3]", true)]
    [InlineData(ThreeDays, "{ 'bands': [{ 'value': 1, 'weekdays': 'Tue' }], 'otherwise': 2 }", null, false)]
    [InlineData("'count': 3, 'hours': 8", "{ 'bands': [{ 'value': 1, 'hours': '0-8' }], 'otherwise': 2 }", "[2, 2, 1]", false)]
    [InlineData(ThreeDays, "{ 'repeat': [1, 2, 3, 4, 5], 'rowHours': 12 }", "{ 'repeat': [3, 4, 5, 1, 2], 'rowHours': 12 }", false)]
    [InlineData("'count': 3, 'hours': 3", "{ 'repeat': [0, 6], 'rowHours': 2 }", "[2, 4, 4]", false)]
    [InlineData(ThreeDays, "{ 'from': { '2026-01-01': 1, '2027-01-04T12:00': 2, '2028-01-01': 3 } }",
        "{ 'from': { '2027-01-04T12:00': 2, '2028-01-01': 3 } }", false)]
    [InlineData(ThreeDays, "{ 'from': { '2027-01-04': 1, '2027-01-05': 2, '2027-01-06': 3 }, 'until': '2027-01-06' }", "[2, 3, 3]", true)]
    public async Task A_series_keeps_its_form_and_is_named_if_it_ends_too_early(
        string periods, string price, string? expected, bool isNamed)
    {
        await PlanAndRollAsync(Grid(periods, price), "2", keepLength: true);

        AssertJson(expected ?? price, Next["sectors"]![0]!["grid"]!["price"]);
        Assert.Equal(isNamed, Warnings.Any(warning => warning.Contains("grid.price does not reach", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(3, true)]
    public async Task A_dated_file_stays_a_file_that_is_found_from_the_new_folder(int days, bool isNamed)
    {
        Csv("Date,Price|" + Rows(days, day => $"2027-01-0{4 + day},{day}"));

        await PlanAndRollAsync(Grid(ThreeDays, "{ 'file': 't.csv' }"), "2", keepLength: true, next: "week 2/next.xlsx");

        Assert.Equal(isNamed, Warnings.Any(warning => warning.Contains("add rows to t.csv", StringComparison.Ordinal)));
        Csv("Date,Price|" + Rows(4, day => $"2027-01-0{4 + day},{10 * day}"));
        Assert.Equal([10, 20, 30], Load(Folder.PathOf("week 2", "next.xlsx")).Sectors[0].Purchases[0].Price.Values);
    }

    [Fact]
    public async Task A_file_without_dates_is_read_on_into_the_new_periods()
    {
        Csv("Period,Price|1,10|2,20|3,30|4,40|5,50");

        await PlanAndRollAsync(Grid("'count': 3", "{ 'file': 't.csv' }"), "2", keepLength: true);

        AssertJson("[20, 30, 40]", Next["sectors"]![0]!["grid"]!["price"]);
    }

    [Fact]
    public async Task A_workbook_keeps_the_demand_that_lies_past_its_horizon()
    {
        var path = Convert(PlantFile(TwoWeeks, Shop("[1, 2]", "[0, 0]")), "week-0.xlsx");
        using (var book = new XLWorkbook(path))
        {
            book.Worksheet("Demand").Cell("D1")
                .InsertData(new object[][] { [new DateTime(2027, 1, 18), new DateTime(2027, 1, 25)], [3, 4], [0, 0] });
            book.Save();
        }

        foreach (var week in new[] { 1, 2 })
        {
            await PlanAndRollAsync(Folder.PathOf($"week-{week - 1}.xlsx"), "2", keepLength: true, next: $"week-{week}.xlsx");
        }

        Assert.Equal([3, 4], Load(Folder.PathOf("week-2.xlsx")).Sectors[0].Demands[0].Amount.Values);
        Assert.Empty(Warnings);
    }

    [Fact]
    public async Task Steps_that_grow_are_laid_anew_from_the_new_start()
    {
        var shop = Shop("[1, 1, 8, 6]", "0").Replace("'cycleHours': 1", "'cycleHours': 1, 'outages': [1, 3]");

        var next = (await PlanAndRollAsync(PlantFile(Growing, shop), "2027-01-05", keepLength: true)).Plant;

        Assert.Equal([12, 12, 24, 24], next.Hours.ToArray());
        Assert.Equal([4, 4, 6, 6], next.Sectors[0].Demands[0].Amount.Values);
        Assert.Equal([0, 0, 24, 24], next.Sectors[0].Reactors[0].Slots.Values);
        AssertWarned("grades[A].demand does not reach the periods from period 4 (2027-01-07)");
    }

    [Fact]
    public async Task A_plant_may_have_used_up_its_only_supply_and_its_long_periods()
    {
        var shop = Shop("[10, 0]", "0").Replace("'cycleHours': 1", "'cycleHours': 6")
            .Replace("'price': 1", "'stock': { 'max': 10, 'initial': 10 }");

        await PlanAndRollAsync(PlantFile("'count': 2, 'hours': [8, 1]", shop), "2");

        Assert.Equal(0, Load(Folder.PathOf("next.json")).Sectors[1].Stocks[0].Initial);
    }

    private string Grid(string periods, string price) =>
        PlantFile(periods, $"{{ 'kind': 'utility', 'baseLoadMw': 1, 'grid': {{ 'price': {price} }} }}");
}
