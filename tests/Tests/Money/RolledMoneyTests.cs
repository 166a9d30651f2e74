using System.Text.Json.Nodes;
using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Money;

public sealed class RolledMoneyTests(PlannerFixture fixture) : MoneySpec(fixture)
{
    private const string OverMonthsEnd = "'start': '2027-01-30', 'steps': [{ 'every': 'day', 'count': 4 }]";

    private JsonNode Goods => Next["sectors"]![0]!["commodities"]![1]!;

    private JsonNode Charge => Next["sectors"]![0]!["grid"]!["demandCharge"]!;

    [Theory]
    [InlineData(", 'lateCostPerWeek': 1", null, 14)]
    [InlineData(", 'lateCostPerWeek': 1", "goods backlog,9", 9)]
    [InlineData("", null, 0)]
    public async Task The_backlog_is_carried_and_can_be_corrected(string late, string? actuals, double backlog)
    {
        var path = PlantFile(ThreeHours, Mill($"'demand': [20, 0, 0], 'shortagePenalty': 99, 'initialBacklog': 4{late}"));

        var rolled = await PlanAndRollAsync(path, "2", actuals: actuals);

        Assert.Equal(backlog, (double)Goods["initialBacklog"]!, 1e-6);
        Assert.Equal(actuals is null ? [] : ["goods backlog: 9 t waiting, 5 less than the planned 14."], rolled.Differences);
    }

    [Fact]
    public async Task What_is_left_of_a_total_is_carried()
    {
        await PlanAndRollAsync(PlantFile(ThreeHours, Mill("'sale': { 'price': [50, 40, 0], 'maxTotal': 12 }")), "2");

        Assert.Equal(2, (double)Goods["sale"]!["maxTotal"]!, 1e-6);
    }

    [Theory]
    [InlineData(OverMonthsEnd, "2027-01-31", null, 7)]
    [InlineData(OverMonthsEnd, "2027-02-01", null, 0)]
    [InlineData(OverMonthsEnd, "2027-02-02", null, 3)]
    [InlineData(OverMonthsEnd, "2027-02-02", "peak,4.5", 4.5)]
    [InlineData("'count': 4", "4", null, 9)]
    public async Task The_peak_so_far_is_that_of_the_bill_under_way(string periods, string at, string? actuals, double peak)
    {
        await PlanAndRollAsync(Billed(periods, ""), at, actuals: actuals);

        Assert.Equal(peak, (double)Charge["peakSoFarMw"]!, 1e-6);
    }

    [Theory]
    [InlineData("2", "[[1, 1], [2, 3]]", 7)]
    [InlineData("3", "[[1, 2]]", 0)]
    [InlineData("4", "[[1, 1]]", 3)]
    public async Task Listed_bills_are_renumbered(string at, string bills, double peak)
    {
        await PlanAndRollAsync(Billed("'count': 4", ", 'bills': [[1, 2], [3, 4]]"), at, keepLength: true);

        AssertJson(bills, Charge["bills"]);
        Assert.Equal(peak, (double)Charge["peakSoFarMw"]!, 1e-6);
        AssertWarned("demandCharge.bills does not reach the periods from");
    }

    [Fact]
    public async Task A_freeze_keeps_the_uses_of_its_batches_and_tells_of_the_profit()
    {
        Plant Priced(double price) => Small(Autoclave(
            $"'demand': 10, 'shortagePenalty': 0, 'sellingPrice': {price}",
            ", 'uses': { 'steam': 0.5 }",
            ", { 'name': 'steam', 'price': 4 }"));
        var old = await Planner.PlanAsync(Priced(50));

        var plan = await Planner.PlanAsync(Priced(20), new() { Freeze = new(old.Decisions, Through: 1) });

        Assert.Equal(10 * (32 - 20), plan.Cost, 1e-3);
        Assert.Equal(
            "Profit: -120.00 CNY, which is 660.00 less than the old plan's 540.00.",
            PlantPlanner.ChangesFrom(new(old.Decisions, old.Cost), Priced(20), plan)[0]);
    }

    private string Billed(string periods, string bills) => PlantFile(periods,
        "{ 'kind': 'utility', 'baseLoadMw': [5, 9, 3, 2], 'grid': { 'price': 1, "
        + $"'demandCharge': {{ 'pricePerMw': 1, 'peakSoFarMw': 7{bills} }} }} }}");
}
