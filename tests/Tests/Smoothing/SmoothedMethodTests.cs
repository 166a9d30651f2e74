using PvcPlan.Coordinator.Integrated;
using PvcPlan.Coordinator.Integrated.Smoothing;
using PvcPlan.Solving;
using PvcPlan.Tests.Benchmark;
using PvcPlan.Tests.Properties;
using PvcPlan.Verification;
using static PvcPlan.Tests.Properties.MethodFixture;

namespace PvcPlan.Tests.Smoothing;

/// <summary>The smoothed steps alone, on plants far smaller than they are meant for, cut into windows of a few periods.</summary>
public sealed class SmoothedMethodTests(MethodFixture fixture) : IClassFixture<MethodFixture>
{
    private const double PeriodsPerHour = 0.02, SecondsToProve = 0.4;
    private const int BranchingRounds = 5;

    // A run withdraws a bound that its own plan undercuts, so this one has no plan that could hide a false bound.
    [Theory]
    [MemberData(nameof(MethodPropertyTests.Seeds), MemberType = typeof(MethodPropertyTests))]
    public async Task No_bound_is_above_the_cost_of_a_monolithic_plan(int seed)
    {
        var plant = seed % 2 == 0 ? RandomPlants.Everyday(seed, 12, 1) : RandomPlants.Any(seed, mostPeriods: 6);
        if (await MonolithicAsync(plant) is not { } plan)
        {
            return;
        }

        var soFar = new BestSoFar(TaskFor(plant), PlanMethod.Integrated);
        await using var team = await fixture.Host.OpenAsync(plant, default);
        if (await SmoothedProblem.OpenAsync(new(plant, team, default), PeriodsPerHour * (1 + seed % 4)) is not { } problem)
        {
            // Points can give an everyday unit a second curve, and overhauls on so short a horizon go to linear programmes.
            var units = plant.Sectors.SelectMany(sector => sector.Units);
            Assert.True(seed % 2 == 1 || units.Any(unit => unit.Overhaul is not null || unit.Flows.Any(flow => !flow.Kinks.IsEmpty)));
            return;
        }

        await Task.Run(() =>
        {
            var bounds = new BranchingSearch(problem, SmoothedRelaxation.Solve(problem)!.Sharpen(problem), soFar);
            for (var round = 0; round < BranchingRounds; round++)
            {
                bounds.StartRound(work: 50_000);
                bounds.FinishRound();
            }
        });

        Assert.InRange(soFar.Bound!.Value, double.MinValue, plan.Cost + Margin(plan.Cost));
    }

    [Theory]
    [MemberData(nameof(MethodPropertyTests.Seeds), MemberType = typeof(MethodPropertyTests))]
    public async Task An_everyday_plant_in_hours_gets_a_valid_plan_that_no_monolithic_bound_is_above(int seed)
    {
        var plant = Smoothable(RandomPlants.Everyday(seed, 24, 1));
        if (await MonolithicAsync(plant) is not { } other)
        {
            return;
        }

        var layout = Layout.For(plant) with { SmoothedPeriodsPerHour = 5 * PeriodsPerHour };

        var plan = await fixture.PlanBrieflyAsync(
            (task, workforce, cancel) => IntegratedMethod.PlanAsync(task, layout, workforce, cancel), TaskFor(plant, 0.01), SecondsToProve);

        Assert.NotNull(plan);
        Assert.False(other.LowerBound > plan.Cost + Margin(plan.Cost));
        Assert.False(plan.LowerBound > other.Cost + Margin(other.Cost));
    }

    // With tight stores, batches that are rounded after the states lose sales worth many times the plan.
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public async Task A_plant_in_shifts_gets_whole_batches_and_a_narrow_gap_from_the_smoothed_steps_alone(int seed)
    {
        var plant = EverydayFiles.Read(seed, periods: 120, hours: 8);
        var soFar = new BestSoFar(TaskFor(plant, gap: 0.05), PlanMethod.Integrated);
        await using var team = await fixture.Host.OpenAsync(plant, default);

        Assert.True(await SmoothedMethod.RunAsync(new(plant, team, default), periodsPerHour: 0.2, soFar));

        Assert.Contains(plant.Sectors, sector => sector.Reactors.Length > 0);
        Assert.Empty(Verifier.Verify(plant, soFar.Incumbent!.Decisions).Faults);
        Assert.True(soFar.IsGapReached, $"{soFar.Incumbent.Cost} against {soFar.Bound}");
    }

    // On so short a horizon the smoothed steps decline overhauls. Ramps, points and batches across periods stay in.
    private static Plant Smoothable(Plant plant) => plant with
    {
        Sectors =
        [
            .. plant.Sectors.Select(sector =>
                sector with { Units = [.. sector.Units.Select(unit => unit with { Overhaul = null })] }),
        ],
    };

    private Task<Plan?> MonolithicAsync(Plant plant) =>
        fixture.PlanBrieflyAsync(MonolithicPlanning.PlanAsync, TaskFor(plant, gap: 1e-5), SecondsToProve);
}
