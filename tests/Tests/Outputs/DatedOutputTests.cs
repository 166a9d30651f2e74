using ClosedXML.Excel;
using PvcPlan.Reports;
using PvcPlan.Tests.Calendars;

namespace PvcPlan.Tests.Outputs;

/// <summary>A generator of 10 MW meets the load over the night when clocks go back, but for 6 hours of the second day.</summary>
public sealed class DatedOutputTests(Browser browser) : CalendarSpec, IClassFixture<Browser>
{
    [Fact]
    public async Task The_plan_file_lists_its_periods() => AssertJson(
        "[{ 'start': '2027-10-30T00:00', 'hours': 24 }, { 'start': '2027-10-31T00:00', 'hours': 25 }, { 'start': '2027-11-01T00:00', "
            + "'hours': 24 }]",
        Json((await WriteAsync(OutputKinds.Json))[0])["periods"]);

    [Fact]
    public async Task Each_table_by_period_ends_with_the_date()
    {
        await WriteAsync(OutputKinds.Csv);

        Assert.Equal(
            ["sector,unit,product,period,on,rate,output,start", "utility,G1,electricity,2,1,10,190,2027-10-31T00:00"],
            File.ReadAllLines(Folder.PathOf("csv", "units.csv")).Where((_, row) => row is 0 or 2));
        Assert.Equal("plant,currency,cost,lowerBound,gap", File.ReadLines(Folder.PathOf("csv", "summary.csv")).First());
    }

    [Fact]
    public async Task The_workbook_has_a_date_cell_over_each_period()
    {
        using var book = new XLWorkbook((await WriteAsync(OutputKinds.Xlsx))[0]);

        Assert.Equal((new DateTime(2027, 10, 31), 2),
            (book.Worksheet("Costs").Cell("F1").GetDateTime(), book.Worksheet("Costs").Cell("F2").GetDouble()));
        Assert.Equal(6, book.Worksheet("utility").Search("Hours out").Single().CellRight(4).GetDouble());
    }

    [SkippableFact]
    public async Task The_report_has_dates_on_its_axes_and_in_its_words()
    {
        browser.Require();
        await using var report = await browser.OpenAsync((await WriteAsync(OutputKinds.Html))[0]);

        Assert.Equal(["2027-10-30", "2027-10-31", "2027-11-01"], await report.Chart("Power").Locator(".xtick text").AllTextContentsAsync());
        Assert.Contains("2027-10-31", await report.HoverAsync("Cost in each period"), StringComparison.Ordinal);
        Assert.Equal("G1, 2027-10-31\n10 MW, 100 % load\nout for 6 h", await report.HoverAsync("Units making electricity (utility)"));
        Assert.Equal("2027-10-31|250|190|60|0", (await report.RowsAsync("electricity-periods"))[1]);
        Assert.Contains(
            "from 2027-10-30 to 2027-11-01", await report.Page.Locator(".card").First.TextContentAsync(), StringComparison.Ordinal);
        Assert.Equal(["<b>Now on</b>"], await report.Page.Locator("#changes li").AllTextContentsAsync());
    }

    private async Task<IReadOnlyList<string>> WriteAsync(OutputKinds kinds)
    {
        var plant = Utility(
            $"'start': '2027-10-30', 'steps': [{{ 'every': 'day', 'count': 3 }}], {Berlin}",
            "'baseLoadMw': 10, 'grid': { 'price': 600 }, 'coal': { 'price': 500 }, 'chpUnits': [{ 'name': 'G1', 'minMw': 10, 'maxMw': 10, "
            + "'coalGramsPerKwh': 400, 'outages': [{ 'from': '2027-10-31T00:00', 'to': '2027-10-31T05:00' }] }]");
        await using var planner = await PlantPlanner.StartAsync();
        return PlanOutputs.Write(Folder.Path, plant, await planner.PlanAsync(plant), kinds, changes: ["<b>Now on</b>"]);
    }
}
