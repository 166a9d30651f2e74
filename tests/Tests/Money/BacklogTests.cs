using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Money;

/// <summary>A late cost of 168 a week is 1 for each of these periods.</summary>
public sealed class BacklogTests(PlannerFixture fixture) : MoneySpec(fixture)
{
    [Fact]
    public async Task An_order_that_cannot_be_met_waits()
    {
        var plant = Small(Mill("'demand': [20, 0, 0], 'shortagePenalty': 99, 'lateCostPerWeek': 168, 'initialBacklog': 4"));

        var plan = await AssertBestAsync(24 * 30 + 14 + 4, plant);

        Assert.Equal([10, 10, 4], Rounded(plan.Decisions.Sectors["mill"].Deliveries["goods"]));
        Assert.Equal(18, plan.Costs.Shortage, 1e-3);
    }

    [Fact]
    public Task What_is_left_at_the_end_pays_the_last_penalty_too() => AssertBestAsync(
        30 * 30 + (25 + 15 + 5) + 5 * 70,
        Small(Mill("'demand': [35, 0, 0], 'shortagePenalty': [999, 999, 70], 'lateCostPerWeek': 168")));

    // The best price comes before the order, and the next best is worth one period's wait.
    [Fact]
    public Task A_delivery_earns_the_price_of_its_own_period_and_is_never_early() => AssertBestAsync(
        -5 * (45 - 30 - 1),
        Small(Mill("'demand': [0, 5, 0], 'shortagePenalty': 0, 'lateCostPerWeek': 168, 'sellingPrice': [90, 40, 45]")));

    [Fact]
    public Task Without_a_late_cost_an_opening_backlog_is_due_in_period_1() =>
        AssertBestAsync(10 * 30 + 3 * 99, Small(Mill("'demand': [9, 0, 0], 'shortagePenalty': 99, 'initialBacklog': 4")));

    // One batch in period 2 serves all three orders: 3 t wait for a period, and 4 t and then 1 t are held at 5 a tonne.
    [Fact]
    public Task A_batch_waits_until_enough_is_owed() => AssertBestAsync(
        300 + 3 + 5 * (4 + 1),
        Small(Autoclave(
            "'demand': [3, 3, 3], 'shortagePenalty': 99, 'lateCostPerWeek': 168, 'stock': { 'max': 9, 'holdingCostPerWeek': 840 }",
            ", 'outages': [3]")));
}
