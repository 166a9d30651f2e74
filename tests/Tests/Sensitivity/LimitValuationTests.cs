using PvcPlan.Conditioning;
using PvcPlan.Coordinator.Integrated;
using PvcPlan.Sensitivity;
using PvcPlan.Tests.Properties;
using static PvcPlan.Tests.Properties.MethodFixture;

namespace PvcPlan.Tests.Sensitivity;

public sealed class LimitValuationTests(MethodFixture fixture) : IClassFixture<MethodFixture>
{
    [Theory]
    [InlineData("curve", "Units", "lime", (100 - 2 * 20) * 2, 10, new[] { 0 })]
    [InlineData("store", "Store", "ore", 30 - 10 - 1, 5, new[] { 0 })]
    [InlineData("supply", "Supply", "ore", 70 - 10, 8, new[] { 0 })]
    [InlineData("backlog", "Supply", "ore", 2, 8, new[] { 0 })]
    [InlineData("market", "Sale", "ore", 25 - 10, 6, new[] { 0 })]
    [InlineData("cap", "Sale", "ore", 25 - 18, 6, new[] { 0 })]
    [InlineData("cap", "SaleCap", "ore", 18 - 10, 10, new[] { 1 })]
    [InlineData("demand charge", "Supply", "electricity", (200 - 100) * 4 - 150, 10, null)]
    [InlineData("change penalty", "Supply", "electricity", (200 - 100) * 2 - 30, 10, new[] { 0 })]
    [InlineData("export", "Units", "electricity", (300 - 200) * 2, 50, new[] { 0 })]
    public async Task A_limit_is_worth_what_more_saves(string name, string kind, string item, double saving, double size, int[]? periods)
    {
        var plant = TinyPlants.Named(name);
        var key = new LimitKey(Enum.Parse<LimitKind>(kind), plant.Sectors[0].Name, item);
        var plan = await PlanAsync(plant);
        var valuation = new LimitValuation(plant, plan, firstFree: 0);

        Assert.All([valuation.Together()!.Known[key], valuation.AtPrices()!.Known[key]], worth =>
        {
            Assert.Equal(saving, worth.PerUnit!.Value, 1e-3 * saving);
            Assert.Equal(saving * size / 100, worth.OnePercent, 1e-5 * saving * size);
            Assert.Equal(periods ?? [0, 1], worth.Periods);
        });
        Assert.Equal(saving * size / 100, await SavingOfOnePercentAsync(plant, plan, key, 1e-3), 1e-5 * saving * size);
    }

    [Fact]
    public async Task A_quicker_ramp_pays_in_every_period_that_it_carries_into()
    {
        // The kiln climbs from 2 to 4 and 6 t/h. With 1 % more it gains 0.02 and 0.04 t/h, for 2 h each, at 80 a tonne.
        var plant = TinyPlants.Named("ramp");
        var valuation = new LimitValuation(plant, await PlanAsync(plant), firstFree: 0);

        Assert.All([valuation.Together()!.Known, valuation.AtPrices()!.Known], known =>
        {
            Assert.Equal(0.06 * 2 * 80, known[new(LimitKind.Ramps, "area", "lime")].OnePercent, 1e-6);
            Assert.Equal(0, known[new(LimitKind.Units, "area", "lime")].OnePercent);
        });
    }

    [Fact]
    public async Task Two_limits_that_bind_as_one_are_each_worth_nothing()
    {
        // The kiln at its greatest rate burns exactly the fuel that can be bought.
        var plant = TinyPlants.Named("series");

        var known = new LimitValuation(plant, await PlanAsync(plant), firstFree: 0).Together()!.Known;

        Assert.All(known.Values, worth => Assert.Equal(0, worth.OnePercent));
    }

    [Fact]
    public async Task A_rule_that_holds_a_unit_back_takes_the_worth_of_its_capacity()
    {
        var plant = TinyPlants.Named("curve");
        var rule = new Rule("permit", [new(Decision.Rate, "kiln", 0, 1)], 0, 10);
        plant = plant with { Sectors = [plant.Sectors[0] with { Rules = [rule] }] };
        var valuation = new LimitValuation(plant, await PlanAsync(plant), firstFree: 0);

        Assert.Equal(0, valuation.Together()!.Known[new(LimitKind.Units, "area", "lime")].OnePercent);
        Assert.Empty(valuation.AtPrices()!.Known);
    }

    [Fact]
    public async Task It_is_too_late_to_raise_a_limit_in_a_frozen_period()
    {
        var plant = TinyPlants.Named("curve");

        var known = new LimitValuation(plant, await PlanAsync(plant), firstFree: 1).Together()!.Known;

        Assert.Equal(0, known[new(LimitKind.Units, "area", "lime")].OnePercent);
    }

    [Fact]
    public async Task A_plant_of_one_sector_has_prices()
    {
        // In period 2 the kiln runs at 5 t/h, where a further tonne takes 1.5 t of fuel.
        var prices = (await PlanAsync(TinyPlants.Named("curve"))).Prices;

        Assert.Equal(["fuel", "lime"], prices.Keys.Order());
        Assert.Equal([20, 20, 100, 30], prices["fuel"].Concat(prices["lime"]), (left, right) => Math.Abs(left - right) < 0.1);
    }

    [Theory]
    [InlineData("reactor", "Reactors", 900, 2)]
    [InlineData("rhythm", "Reactors", 900, 1)]
    [InlineData("feed", "Supply", 90, 10)]
    public async Task A_limit_is_worth_the_batches_that_it_holds_back(string name, string kind, double saving, double size)
    {
        var plant = TinyPlants.Named(name);

        var known = new LimitValuation(plant, await PlanAsync(plant), firstFree: 0).Together()!.Known;

        var (key, worth) = Assert.Single(known, own => own.Value.OnePercent > 0);
        Assert.Equal(new(Enum.Parse<LimitKind>(kind), "polymerization", "vcm"), key);
        Assert.Equal(saving, worth.PerUnit!.Value, 1e-6);
        Assert.Equal(saving * size / 100, worth.OnePercent, 1e-6);
        Assert.Equal([0], worth.Periods);
    }

    [Fact]
    public async Task The_first_limit_of_an_overloaded_plant_saves_what_a_new_plan_saves()
    {
        var source = new Cases.BasePlant(Repository.PathOf("examples", "paper-case-1.json"), new());
        PlantChange[] overload = [new("F*", "maxRate", ChangeKind.Times, 0.55), new("*", "demand", ChangeKind.Times, 1.45)];
        var plant = source.Apply([new("overloaded", overload)])[0].Plant;
        var plan = await fixture.PlanAsync(IntegratedMethod.PlanAsync, TaskFor(plant, gap: 0.0002));

        var (key, worth) = new LimitValuation(plant, plan, firstFree: 0).Together()!.Known.MaxBy(own => own.Value.OnePercent);

        var raised = await fixture.PlanAsync(IntegratedMethod.PlanAsync, TaskFor(plant.Raised(key, 1.01), gap: 0.0002));
        Assert.Equal(new(LimitKind.Units, "carbide-furnace", "carbide"), key);
        Assert.InRange((plan.Cost - raised.Cost) / worth.OnePercent, 0.95, 1.05);
    }

    private Task<Plan> PlanAsync(Plant plant) => fixture.PlanAsync(ConditionedPlanning.Of(IntegratedMethod.PlanAsync), TaskFor(plant));

    // By the planner's own dispatch of the plan's states and batches, which shares no code with the valuation.
    private async Task<double> SavingOfOnePercentAsync(Plant plant, Plan plan, LimitKey key, double share)
    {
        async Task<double> CostAsync(Plant changed)
        {
            await using var team = await fixture.Host.OpenAsync(changed, CancellationToken.None);
            return (await IntegratedMethod.SettleAsync(changed, plan.Decisions, team, CancellationToken.None))!.Cost;
        }

        return (await CostAsync(plant) - await CostAsync(plant.Raised(key, 1 + share))) * 0.01 / share;
    }
}
