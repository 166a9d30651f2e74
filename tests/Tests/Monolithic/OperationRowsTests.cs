using PvcPlan.Monolithic.Curves;
using PvcPlan.Monolithic.Model;
using PvcPlan.Solving;
using PvcPlan.Tests.Properties;
using PvcPlan.Verification;
using static PvcPlan.Tests.Properties.MethodFixture;

namespace PvcPlan.Tests.Monolithic;

public sealed class OperationRowsTests(MethodFixture fixture) : IClassFixture<MethodFixture>
{
    // A run withdraws a bound that its plan undercuts, and its dispatch can mend a solution. So here the programme stands alone.
    [Theory]
    [MemberData(nameof(OperationCases.Names), MemberType = typeof(OperationCases))]
    public void The_programme_has_the_optimum_and_its_solution_is_a_valid_plan(string name)
    {
        var (plant, cost) = OperationCases.Named(name);
        var model = ModelOf(plant);

        var values = Solver.Solve(new(model.Program), default).Values!;

        var verdict = Verifier.Verify(plant, model.Read(values));
        Assert.Empty(verdict.Faults);
        Assert.Equal(cost, model.Program.CostOf(values), 1e-4);
        Assert.Equal(cost, verdict.Costs.Total, 1e-4);
    }

    [Theory]
    [MemberData(nameof(OperationCases.Names), MemberType = typeof(OperationCases))]
    public async Task The_method_proves_the_optimum_and_its_plan_can_start_a_search(string name)
    {
        var (plant, cost) = OperationCases.Named(name);
        var model = ModelOf(plant);

        var plan = await fixture.PlanAsync(MonolithicPlanning.PlanAsync, TaskFor(plant));

        var started = model.Program.Fixing(model.Program.Whole, model.Write(plan.Decisions)).Relaxed();
        Assert.Equal(cost, plan.Cost, 1e-2);
        Assert.Equal(cost, plan.LowerBound!.Value, 1e-2);
        Assert.Equal(cost, Solver.Solve(new(started), default).Objective, 1e-2);
    }

    // No price shows that using more pays, so only a solution can. On the chord, 85 t would be left in store.
    [Fact]
    public async Task A_convex_curve_is_split_at_its_kink_once_a_solution_wastes_on_it()
    {
        var mill = OperationCases.Mill("'stock': { 'max': 100, 'initial': 100, 'holdingCostPerWeek': 168 }", "[[0, 1], [5, 1], [10, 3]]");

        var plan = await fixture.PlanAsync(MonolithicPlanning.PlanAsync, TaskFor(OperationCases.Read("'count': 1, 'hours': 1", mill)));

        Assert.Equal(95, plan.Cost, 1e-4);
        Assert.Equal(95, plan.LowerBound!.Value, 1e-4);
    }

    [Theory]
    [InlineData("'rampUp': 5, 'rampDown': 5", 1)]
    [InlineData("'rampUp': 4.9", 2)]
    [InlineData("'rampUp': 5, 'startRate': 7.5", 1)]
    [InlineData("'rampUp': 5, 'startRate': 7.4", 2)]
    [InlineData("'overhaul': { 'hours': 1 }", 2)]
    public void Like_units_are_counted_together_unless_a_rule_can_tell_them_apart(string rules, int groups)
    {
        var mills = OperationCases.Mills("1", $"'minRate': 0, {rules}", $"'minRate': 0, {rules}");
        var plant = OperationCases.Read("'count': 3, 'hours': 2", mills);

        Assert.Equal(groups, UnitGroup.Of(plant.Sectors[0], plant).Count());
    }

    // The method first draws its curves on the horizon's beginning, which holds neither the overhaul nor the last crossings.
    [Fact]
    public async Task A_long_horizon_may_have_its_overhaul_and_its_batches_anywhere()
    {
        const int Periods = 120;
        var points = Enumerable.Range(1, 199).Select(rate => new Kink(rate / 20.0, -0.001));
        var sector = new Sector("works", "area")
        {
            Units =
            [
                new("M", "vcm", 0, 10, [new("vcm", new(0, 1)), new("ore", new(0, -1)) { Kinks = [.. points] }])
                {
                    Overhaul = new(2, Periods - 2, Periods - 1),
                },
            ],
            Reactors = [new("R", "vcm", 0.05, 0, [new("A", 1)]) { Crossings = [new(Periods - 3, Periods - 1)] }],
            Purchases = [new("ore", 20, double.PositiveInfinity)],
            Demands = [new("A", Series.Of(Periods, t => t == Periods - 1 ? 0.05 : 0), 100)],
        };
        var plant = new Plant("Long", "CNY", [.. Enumerable.Repeat(1.0, Periods)], RandomPlants.Synthesis, [sector]);

        var plan = await fixture.PlanAsync(MonolithicPlanning.PlanAsync, TaskFor(plant));

        Assert.Equal(0.05 * 20, plan.Cost, 1e-6);
        Assert.Equal(Periods - 2, plan.Decisions.Sectors["works"].Units["M"].OverhaulStart);
        Assert.Equal("A", plan.Decisions.Sectors["works"].Carried["R"][Periods - 3]);
    }

    private static PlantModel ModelOf(Plant plant) => new(plant, new FirstOutlines(1e-3, 1e-5, 1000, 3).For(plant));
}
