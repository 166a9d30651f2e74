using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Money;

public sealed class SalesTests(PlannerFixture fixture) : MoneySpec(fixture)
{
    // Period 2 would lose 10 a tonne, which is more than its penalty. Period 3 would lose 1, which is less.
    [Fact]
    public async Task Demand_is_met_where_price_and_penalty_together_cover_the_cost()
    {
        var plant = Small(Mill("'demand': 4, 'shortagePenalty': 5, 'sellingPrice': [50, 20, 29]"));

        var plan = await AssertBestAsync(-4 * 20 + 4 * 5 + 4 * 1, plant);

        Assert.Equal([4, 0, 4], Rounded(plan.Decisions.Sectors["mill"].Deliveries["goods"]));
        Assert.Equal([-316, 260], Rounded([plan.Costs.Sales, plan.Costs.BeforeSales]));
    }

    [Theory]
    [InlineData("", -(10 * 20 + 10 * 10))]
    [InlineData(", 'max': [3, 9, 9]", -(3 * 20 + 9 * 10))]
    [InlineData(", 'maxTotal': 12", -(10 * 20 + 2 * 10))]
    [InlineData(", 'max': 1e12, 'maxTotal': 1e12", -(10 * 20 + 10 * 10))]
    public Task A_market_takes_what_pays_within_its_limits(string limits, double cost) =>
        AssertBestAsync(cost, Small(Mill($"'sale': {{ 'price': [50, 40, -5]{limits} }}")));

    [Theory]
    [InlineData("1e12")]
    [InlineData("10")]
    public Task A_vast_demand_without_a_penalty_is_a_market(string demand) =>
        AssertBestAsync(-30 * 20.3, Small(Mill($"'demand': {demand}, 'shortagePenalty': 0, 'sellingPrice': 50.3")));

    // Each tonne earns 5, and gives 2 t of slag. The first 8 t of that sell at 3 an hour, and the rest would cost 4.
    [Fact]
    public async Task A_by_product_is_sold_first_and_its_disposal_limits_the_output()
    {
        var slag = ", { 'name': 'slag', 'sale': { 'price': 3, 'max': 8 }, 'disposal': { 'price': 4 } }";

        var plan = await AssertBestAsync(-3 * (4 * 5 + 8 * 3), Small(Mill("'sale': { 'price': 35 }", ", 'slag': -2", slag)));

        Assert.Equal([4, 4, 4], Rounded(plan.Decisions.Sectors["mill"].Sales["goods"]));
        Assert.Equal([0, 0, 0], Rounded(plan.Decisions.Sectors["mill"].Disposals["slag"]));
    }

    // Own power costs 40 + 5. The cap allows 12 MWh of it, which go where the grid is dearest.
    [Fact]
    public async Task A_cap_over_the_horizon_goes_to_the_periods_where_it_saves_most()
    {
        var co2 = ", 'commodities': [{ 'name': 'co2', 'disposal': { 'price': 10, 'maxTotal': 6 } }]";
        var plant = Small(PowerHouse("10", "'price': [60, 90, 70]", ", 'uses': { 'co2': -0.5 }", co2));

        var plan = await AssertBestAsync(12 * 45 + 10 * 60 + 8 * 70, plant);

        Assert.Equal([0, 5, 1], Rounded(plan.Decisions.Sectors["utility"].Disposals["co2"]));
        Assert.Equal(60, plan.Costs.Disposal, 1e-3);
    }

    // In period 1 the grid pays more than it asks, yet only the generator's 10 MWh may be sold.
    [Theory]
    [InlineData("", -(10 * 10 + 10 * 30))]
    [InlineData(", 'maxMw': 6", -(6 * 10 + 6 * 30))]
    public Task Only_own_electricity_is_sold(string limit, double cost) =>
        AssertBestAsync(cost, Small(PowerHouse("0", $"'price': [20, 90, 90], 'sale': {{ 'price': [50, 70, 30]{limit} }}")));

    // A batch costs 300 for VCM and 20 for steam, and its waste 10.
    [Fact]
    public Task A_reactor_has_its_uses_and_by_products_for_each_tonne_charged() => AssertBestAsync(
        3 * 330,
        Small(Autoclave(
            "'demand': 10, 'shortagePenalty': 99",
            ", 'uses': { 'steam': 0.5, 'waste': -0.1 }",
            ", { 'name': 'steam', 'price': 4 }, { 'name': 'waste', 'disposal': { 'price': 10 } }")));

    // A tonne of chlorine takes 2 MWh at 50, and each hour 1 MWh more. Its caustic earns 1.5 × 60.
    [Fact]
    public Task A_cell_has_uses_on_top_of_its_own() => AssertBestAsync(
        3 * (2 * (100 - 90) + 50),
        Small("{ 'kind': 'electrolysis', 'hclPerChlorine': 1, 'cells': [{ 'name': 'E', 'minRate': 1, 'maxRate': 3, 'kwhPerTonne': 2000, "
            + "'uses': { 'caustic': -1.5 }, 'idleUses': { 'electricity': 1 } }], 'commodities': ["
            + "{ 'name': 'caustic', 'sale': { 'price': 60 } }, { 'name': 'hcl', 'demand': 2, 'shortagePenalty': 999 }] }, "
            + "{ 'kind': 'utility', 'grid': { 'price': 50 } }"));

    // Only a rise in price pays, and the store holds 5 t.
    [Fact]
    public Task Buying_and_selling_without_limits_is_planned_if_it_cannot_earn_without_limit() => AssertBestAsync(
        -5 * 15,
        Small("{ 'kind': 'area', 'commodities': [{ 'name': 'ore', 'price': [10, 30, 30], 'sale': { 'price': [9, 25, 20] }, "
            + "'stock': { 'max': 5 } }] }"));

    [Fact]
    public async Task The_gap_is_a_share_of_the_costs_even_where_nothing_is_left_of_the_earnings()
    {
        var plan = await AssertBestAsync(0, Small(Mill("'demand': 5, 'shortagePenalty': 9, 'sellingPrice': 30")));

        Assert.Equal(PlanStatus.GapReached, plan.Status);
        Assert.Equal(0.1, (plan with { LowerBound = -45 }).Gap!.Value, 1e-6);
        Assert.Equal(plan.Gap!.Value, plan.Run.Rounds[^1].Gap!.Value, 1e-9);
        Assert.Equal(-450, plan.Run.Rounds[^1].Sales, 1e-3);
    }

    // The mill pays 30 for ore and 8 for its slag, and the power house keeps the disposal. At 35 a tonne is not worth making.
    [Fact]
    public async Task A_department_counts_what_its_by_products_cost_in_another_s_disposal()
    {
        var tip = ", 'commodities': [{ 'name': 'slag', 'disposal': { 'price': 4 } }]";
        var plant = Small($"{Mill("'sale': { 'price': [35, 40, 35] }", ", 'slag': -2")}, {PowerHouse("0", "'price': 9", more: tip)}");

        var plan = await Planner.PlanAsync(plant, new() { Method = PlanMethod.Separate, Gap = 1e-6 });

        Assert.Equal([0, 20, 0], Rounded(plan.Decisions.Sectors["utility"].Disposals["slag"]));
        Assert.Equal(-10 * 2, plan.Cost, 1e-2);
    }

    // The shop asks for more than the mill can make, and so plans again within the mill's limits. It is blind to the mill's prices.
    [Theory]
    [InlineData("[3, 3, 3]", "[0, 0, 0]", 90)]
    [InlineData("[-3, -3, -3]", "[1, 1, 1]", -30)]
    public async Task A_department_chooses_its_own_outlets_after_its_customer_has_planned_for_it(string sale, string disposal, double net)
    {
        var slag = $", {{ 'name': 'slag', 'sale': {{ 'price': {sale} }}, 'disposal': {{ 'price': {disposal} }} }}";
        var shop = "{ 'kind': 'area', 'units': [{ 'name': 'P', 'product': 'boxes', 'minRate': 0, 'maxRate': 15, 'uses': { 'goods': 1 } }], "
            + "'commodities': [{ 'name': 'boxes', 'demand': 15, 'shortagePenalty': 99 }] }";
        var plant = Small($"{shop}, {Mill("'surplus': false", ", 'slag': -1", slag)}");

        var plan = await Planner.PlanAsync(plant, new() { Method = PlanMethod.Separate, Gap = 0.5 });

        Assert.Equal(net, -plan.Costs.Sales - plan.Costs.Disposal, 1e-3);
    }

    // By itself the mill makes all in the last hour, and the utility pays for that peak. As one they spread it, and hold 3 + 6 t.
    [Fact]
    public async Task The_utility_alone_sees_the_demand_charge_when_departments_plan()
    {
        var mill = Mill(
            "'demand': [0, 0, 9], 'shortagePenalty': 999, 'stock': { 'max': 9, 'holdingCostPerWeek': 168 }", ", 'electricity': 1");
        var plant = Small($"{mill}, {{ 'kind': 'utility', 'grid': {{ 'price': 1, 'demandCharge': {{ 'pricePerMw': 10 }} }} }}");

        var comparison = await Planner.CompareAsync(plant, new() { Gap = 1e-6 });

        Assert.Equal([90, 30], Rounded([comparison.Separate.Costs.DemandCharge, comparison.Integrated.Costs.DemandCharge]));
        Assert.Equal(60 - 9, comparison.Saving, 1e-2);
    }
}
