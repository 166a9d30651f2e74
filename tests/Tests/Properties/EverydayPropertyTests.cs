using PvcPlan.Coordinator;
using PvcPlan.Coordinator.Integrated;
using static PvcPlan.Tests.Properties.MethodFixture;

namespace PvcPlan.Tests.Properties;

/// <summary>The methods check each other on small everyday plants, in hours, shifts, days and weeks.</summary>
public sealed class EverydayPropertyTests(MethodFixture fixture) : IClassFixture<MethodFixture>
{
    private const double Gap = 1e-3, SecondsToProve = 0.5;

    private static readonly (int Periods, double Hours)[] Horizons = [(12, 1), (6, 8), (24, 1), (6, 24), (8, 1), (6, 168)];

    [Theory]
    [MemberData(nameof(MethodPropertyTests.Seeds), MemberType = typeof(MethodPropertyTests))]
    public async Task Both_methods_give_valid_plans_and_no_bound_is_above_any_cost(int seed)
    {
        var (periods, hours) = Horizons[seed % Horizons.Length];
        var plant = RandomPlants.Everyday(seed, periods, hours);

        Plan?[] plans = [await PlanAsync(IntegratedMethod.PlanAsync, plant), await PlanAsync(MonolithicPlanning.PlanAsync, plant)];

        Assert.Single(plans.DistinctBy(plan => plan is null));
        var (bound, cost) = (plans.Max(plan => plan?.LowerBound), plans.Min(plan => plan?.Cost));
        Assert.False(bound > cost + Margin(cost ?? 0), $"A bound of {bound} is above a plan of {cost}.");
    }

    // What is asserted holds whenever a run stops, so a plant that is hard to prove need not hold up the tests.
    private Task<Plan?> PlanAsync(PlanningMethod method, Plant plant) =>
        fixture.PlanBrieflyAsync(method, TaskFor(plant, Gap), SecondsToProve);
}
