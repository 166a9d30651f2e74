using PvcPlan.Coordinator.Integrated;
using PvcPlan.Protocol;
using PvcPlan.Tests.Properties;
using static PvcPlan.Tests.Properties.MethodFixture;

namespace PvcPlan.Tests.Integrated;

public sealed class IntegratedMethodTests(MethodFixture fixture) : IClassFixture<MethodFixture>
{
    [Theory]
    [MemberData(nameof(SmallCases.Optima), MemberType = typeof(SmallCases))]
    public async Task A_small_plant_is_planned_to_its_known_optimum(string name, double atLeast, double atMost)
    {
        var plan = await PlanAsync(Case(name));

        Assert.Equal(PlanStatus.GapReached, plan.Status);
        Assert.InRange(plan.Cost, atLeast - Margin(atLeast), atMost * (1 + 1e-5));
        Assert.InRange(plan.LowerBound!.Value, 0, atMost + Margin(atMost));
    }

    // The brackets come from solving each plant as one programme, apart from this project.
    [Theory]
    [InlineData("paper-case-1", 0.0003, 163_402_573, 163_423_577)]
    [InlineData("paper-case-2", 0.0003, 147_781_604, 147_809_437)]
    [InlineData("operating-rules", 0.001, 52_988_188, 53_071_785)]
    [InlineData("concave-curves", 0.001, 146_841_604, 147_293_764)]
    [InlineData("new-areas", 0.0005, 148_028_898, 148_129_362)]
    [InlineData("weeks-52", 0.001, 676_397_847, 676_784_715)]
    [InlineData("site-x10", 0.0003, 6_900_287_099, 6_901_645_676)]
    public async Task An_example_reaches_its_gap_within_the_known_bracket(string name, double gap, double atLeast, double atMost)
    {
        var plan = await PlanAsync(Read(File.ReadAllText(Repository.PathOf("examples", name + ".json"))), gap);

        Assert.Equal(PlanStatus.GapReached, plan.Status);
        Assert.InRange(plan.Gap!.Value, 0, gap);
        Assert.True(plan.Cost >= atLeast && plan.LowerBound <= atMost, $"{plan.LowerBound} to {plan.Cost}");
    }

    [Fact]
    public async Task The_first_plan_does_not_round_away_the_set_ups_that_demand_needs()
    {
        var plan = await PlanAsync(Case("wagner-whitin"));

        // Setting up in each of the twelve periods costs 1,234.
        Assert.InRange(plan.Run.Rounds.First(round => round.Cost is not null).Cost!.Value, 864, 1234);
    }

    [Fact]
    public async Task A_gap_of_zero_is_worked_towards_like_any_other()
    {
        var plan = await PlanAsync(Case("wagner-whitin"), gap: 0);

        Assert.Equal(864, plan.Cost, 1e-6);
        Assert.Equal(864, plan.LowerBound!.Value, 1e-3);
    }

    [Fact]
    public async Task A_run_that_begins_in_tiny_windows_ends_at_the_same_optimum()
    {
        var (plant, tiny) = (RandomPlants.AnyAtCost(413, 6), new Layout(Detail.Pooled, PriceWindow: 2, SearchWindow: 1));

        var windowed = await fixture.PlanAsync(
            (task, team, cancel) => IntegratedMethod.PlanAsync(task, tiny, team, cancel), TaskFor(plant, 1e-4));

        var monolithic = await fixture.PlanAsync(MonolithicPlanning.PlanAsync, TaskFor(plant, 1e-4));
        Assert.Equal(monolithic.Cost, windowed.Cost, 2e-4 * windowed.Cost);
    }

    [Fact]
    public async Task A_price_is_that_of_the_dearest_source_in_use()
    {
        // The CHP unit's power costs 0.4 t of coal at 500, so 200 a MWh. In period 2 it is full, and the grid gives the rest at 600.
        var plan = await PlanAsync(Read("""
            { "format": 1, "name": "Prices", "currency": "CNY", "periods": { "count": 2, "hours": 1 }, "sectors": [
              { "kind": "utility", "coal": { "price": 500 }, "grid": { "price": 600 },
                "chpUnits": [{ "name": "CHP", "minMw": 5, "maxMw": 20, "coalGramsPerKwh": 400 }] },
              { "kind": "area", "units": [{ "name": "mill", "product": "meal", "minRate": 0, "maxRate": 50, "uses": { "electricity": 1 } }],
                "commodities": [{ "name": "meal", "demand": [10, 30], "shortagePenalty": 1000 }] }] }
            """));

        Assert.Equal(30 * 200 + 10 * 600, plan.Cost, 1e-3);
        Assert.Equal([200, 600], plan.Prices["electricity"], (left, right) => Math.Abs(left - right) < 1e-3);
    }

    [Theory]
    [InlineData(22, 2, 2 * 10 * 100 + 2 * 300)]
    [InlineData(28, 3, 3 * 10 * 100)]
    public async Task The_last_batch_is_made_only_if_its_shortage_would_cost_more(double demand, int batches, double cost)
    {
        var plan = await PlanAsync(Read($$"""
            { "format": 1, "name": "Batches", "currency": "CNY", "periods": { "count": 1, "hours": 24 }, "sectors": [
              { "kind": "polymerization", "grades": [{ "name": "A", "demand": {{demand}}, "shortagePenalty": 300, "stock": { "max": 50 } }],
                "reactors": [{ "name": "R", "charge": 10, "cycleHours": 6, "conversion": { "A": 1 } }] },
              { "kind": "area", "commodities": [{ "name": "vcm", "price": 100 }] }] }
            """));

        Assert.Equal([batches], plan.Decisions.Sectors["polymerization"].Batches["R"]["A"]);
        Assert.Equal(cost, plan.Cost, 1e-3);
        Assert.Equal(cost, plan.LowerBound!.Value, 0.1);
    }

    [Fact]
    public async Task A_closing_stock_is_built_up_although_the_last_period_delivers_nothing()
    {
        // The feed allows six batches, 60 t in all, and 35 t must be left. Only the first five periods have customers.
        var plant = Read("""
            { "format": 1, "name": "Closing", "currency": "CNY", "periods": { "count": 6, "hours": 24 }, "sectors": [
              { "kind": "polymerization", "vcmStock": { "max": 100 },
                "grades": [{ "name": "A", "demand": [9, 9, 9, 9, 9, 0], "shortagePenalty": 300, "stock": { "max": 50, "finalMin": 35 } }],
                "reactors": [{ "name": "R", "charge": 10, "cycleHours": 6, "conversion": { "A": 1 } }] },
              { "kind": "area", "commodities": [{ "name": "vcm", "price": 100, "maxPurchase": 10.9 }] }] }
            """);

        var plan = await PlanAsync(plant);

        Assert.Equal(60 * 100 + (45 - 25) * 300, plan.Cost, 1e-2);
    }

    [Fact]
    public async Task Where_no_plan_exists_it_names_what_is_short_and_when()
    {
        var failure = await Assert.ThrowsAsync<NoPlanExistsException>(() => PlanAsync(Case("no-plan-exists")));

        Assert.Equal("No plan exists.\nIn period 3, electricity is 40 MWh short.", failure.Message);
    }

    [Fact]
    public async Task A_unit_whose_rules_contradict_each_other_is_named()
    {
        var failure = await Assert.ThrowsAsync<NoPlanExistsException>(() => PlanAsync(Read("""
            { "format": 1, "name": "Conflict", "currency": "CNY", "periods": { "count": 4, "hours": 1 }, "sectors": [
              { "kind": "utility", "coal": { "price": 500 }, "chpUnits": [
                { "name": "CHP7", "minMw": 5, "maxMw": 20, "coalGramsPerKwh": 400,
                    "minUpHours": 2, "outages": [1, 3], "mustRun": [2] }] }] }
            """)));

        Assert.Matches("CHP7.*period 3", failure.Message);
    }

    private Task<Plan> PlanAsync(Plant plant, double gap = 1e-5) => fixture.PlanAsync(IntegratedMethod.PlanAsync, TaskFor(plant, gap));
}
