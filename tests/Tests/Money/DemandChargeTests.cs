using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Money;

public sealed class DemandChargeTests(PlannerFixture fixture) : MoneySpec(fixture)
{
    private const string Weeks = "'start': '2027-01-18', 'count': 7";

    // The grid's price is 0, and the load is 4, 10 and 6 MW.
    [Theory]
    [InlineData("", 7 * 10)]
    [InlineData(", 'peakSoFarMw': 12", 7 * 12)]
    [InlineData(", 'declaredMw': 12", 7 * 12)]
    [InlineData(", 'declaredMw': 8, 'tolerance': 0.05, 'excessFactor': 2", 7 * (8 + 2 * 1.6))]
    [InlineData(", 'bills': [[1, 1], [2, 3]], 'peakSoFarMw': 11", 7 * (11 + 10))]
    [InlineData(", 'bills': [[1, 2], [2, 3], [3, 3]]", 7 * (10 + 10 + 6))]
    [InlineData(", 'bills': []", 0)]
    public async Task Each_bill_pays_for_its_peak(string terms, double cost)
    {
        var plant = Utility(
            ThreeHours, $"'baseLoadMw': [4, 10, 6], 'grid': {{ 'price': 0, 'demandCharge': {{ 'pricePerMw': 7{terms} }} }}");

        Assert.Equal(cost, (await AssertBestAsync(cost, plant)).Costs.DemandCharge, 1e-3);
    }

    // Own power costs 10 more. A MW off the peak saves 15, which pays for one period of it and not for two.
    [Fact]
    public Task The_generator_shaves_the_peak_as_far_as_that_pays() => AssertBestAsync(
        16 * 30 + 4 * 40 + 6 * 15, Small(PowerHouse("[4, 10, 6]", "'price': 30, 'demandCharge': { 'pricePerMw': 15 }")));

    // The weeks begin on 18 and 25 January, 1, 8, 15 and 22 February, and 1 March.
    [Theory]
    [InlineData(Weeks, "[[1, 2], [3, 6], [7, 7]]")]
    [InlineData("'start': '2027-01-20', 'count': 3", "[[1, 2], [2, 3]]")]
    [InlineData("'start': '2027-01-31', 'count': 1, 'hours': 720", "[[1, 1], [1, 1], [1, 1]]")]
    [InlineData($"'start': '2027-03-01', {Berlin}, 'steps': [{{ 'every': 'month', 'count': 2 }}]", "[[1, 1], [2, 2]]")]
    public void On_a_calendar_each_month_has_a_bill_with_every_period_that_touches_it(string periods, string bills)
    {
        var path = PlantFile(periods, "{ 'kind': 'utility', 'grid': { 'price': 0, 'demandCharge': { 'pricePerMw': 7 } } }");

        AssertJson(bills, Json(Convert(path, "plain.json", isPlain: true))["sectors"]![0]!["grid"]!["demandCharge"]!["bills"]);
    }

    [Theory]
    [InlineData("[[0, 2]]", "[0,2]")]
    [InlineData("[[3, 2]]", "[3,2]")]
    [InlineData("[[1, 4]]", "[1,4]")]
    [InlineData("[[1.5, 2]]", "[1.5,2]")]
    [InlineData("[1, 2]", "1")]
    public void A_bill_that_is_no_run_of_periods_is_a_mistake(string bills, string given) => AssertRefused(
        () => Utility(ThreeHours, $"'grid': {{ 'price': 0, 'demandCharge': {{ 'pricePerMw': 7, 'bills': {bills} }} }}"),
        "grid.demandCharge.bills",
        $"from 1 to 3, but is {given}");
}
