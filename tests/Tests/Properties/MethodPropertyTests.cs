using PvcPlan.Conditioning;
using PvcPlan.Coordinator;
using PvcPlan.Coordinator.Integrated;
using PvcPlan.Coordinator.Separate;
using PvcPlan.Protocol;
using static PvcPlan.Tests.Properties.MethodFixture;

namespace PvcPlan.Tests.Properties;

/// <summary>The methods check each other on random plants. PVCPLAN_SEEDS sets how many, for a longer run by hand.</summary>
public sealed class MethodPropertyTests(MethodFixture fixture) : IClassFixture<MethodFixture>
{
    private const double Gap = 1e-3, SeparateGap = 0.02, SecondsToProve = 0.5;

    public static TheoryData<int> Seeds { get; } =
        [.. Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("PVCPLAN_SEEDS"), out var count) ? count : 15)];

    [Theory]
    [MemberData(nameof(Seeds))]
    [InlineData(240)] // Wasting electricity is worth nothing there, and a dispatch that steps both ways at once never settles.
    public async Task The_optimum_by_enumeration_lies_between_bound_and_cost(int seed)
    {
        var plant = RandomPlants.Countable(seed);
        var optimum = Enumeration.Optimum(plant);

        var (integrated, monolithic) =
            (await PlanAsync(IntegratedMethod.PlanAsync, plant), await PlanAsync(MonolithicPlanning.PlanAsync, plant));

        Assert.Equal([optimum is null, optimum is null], [integrated is null, monolithic is null]);
        if (optimum is { } least)
        {
            Assert.All([integrated!, monolithic!], plan =>
                Assert.InRange(least, plan.LowerBound - Margin(least) ?? double.MinValue, plan.Cost + Margin(least)));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task The_methods_agree_that_a_plan_exists_and_no_bound_is_above_any_cost(int seed)
    {
        var plant = RandomPlants.Any(seed);

        AssertConsistent(
            await PlanAsync(IntegratedMethod.PlanAsync, plant),
            await PlanAsync(MonolithicPlanning.PlanAsync, plant),
            await PlanAsync(
                (task, workforce, cancel) => SeparateMethod.PlanAsync(task with { Gap = SeparateGap }, workforce, cancel), plant));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_run_cut_into_tiny_windows_gives_a_valid_plan_and_a_true_bound(int seed)
    {
        var plant = seed % 2 == 0 ? RandomPlants.Pooled(seed) : RandomPlants.Any(seed, mostPeriods: 6);
        var layout = new Layout(Detail.Pooled, PriceWindow: 2, SearchWindow: 1 + seed % 3);

        var windowed = await PlanAsync((task, workforce, cancel) => IntegratedMethod.PlanAsync(task, layout, workforce, cancel), plant);
        var monolithic = await PlanAsync(MonolithicPlanning.PlanAsync, plant);

        AssertConsistent(windowed, monolithic);
    }

    // At this width a solver needs no help, so the plant as it is given can judge. Negative prices and rules stay in.
    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Implied_limits_cut_off_no_best_plan(int seed)
    {
        var plant = RandomPlants.Any(seed, mostPeriods: 3).Widened(seed, 40);
        var given = await PlanAsync(MonolithicPlanning.PlanAsync, plant);

        var narrowed = await PlanAsync(
            MonolithicPlanning.PlanAsync, new NarrowedPlant(plant, given?.Cost ?? double.PositiveInfinity).Plant);

        AssertConsistent(given, narrowed);
    }

    private static void AssertConsistent(params Plan?[] outcomes)
    {
        Assert.Single(outcomes.DistinctBy(plan => plan is null));
        var (bound, cost) = (outcomes.Max(plan => plan?.LowerBound), outcomes.Min(plan => plan?.Cost));
        Assert.False(bound > cost + Margin(cost ?? 0), $"A bound of {bound} is above a plan of {cost}.");
    }

    // Null where the method proves that no plan exists.
    private async Task<Plan?> PlanAsync(PlanningMethod method, Plant plant)
    {
        try
        {
            // What is asserted holds whenever a run stops, so a plant that is hard to prove need not hold up the tests.
            var task = TaskFor(plant, Gap);
            using var share = new TimeShare(task, SecondsToProve / task.SecondsLeft, CancellationToken.None);
            return await fixture.PlanAsync(method, task with { Progress = share }, share.End);
        }
        catch (NoPlanExistsException)
        {
            return null;
        }
    }
}
