using System.Collections.Concurrent;

namespace PvcPlan.Tests.Library;

public sealed class PlantPlannerTests
{
    // The unit runs in periods 1 and 3 for 2,500 each. In period 2 the grid pays 2,000, and a stop and a start cost 400.
    private const double LeastCost = 3400;

    [Fact]
    public async Task One_planner_serves_every_method_at_once()
    {
        var plant = await LoadAsync();
        await using var planner = await PlantPlanner.StartAsync();

        var plans = await Task.WhenAll(Enum.GetValues<PlanMethod>().Select(method => planner.PlanAsync(plant, new() { Method = method })));

        Assert.Equal(Enum.GetValues<PlanMethod>(), plans.Select(plan => plan.Method));
        Assert.All(plans, plan => Assert.Equal(LeastCost, plan.Cost, 3));
    }

    [Fact]
    public async Task A_saved_plan_reads_back_and_verifies()
    {
        using var folder = new TemporaryFolder();
        var plant = await LoadAsync();
        await using var planner = await PlantPlanner.StartAsync();

        await PlantPlanner.SavePlanAsync(plant, await planner.PlanAsync(plant), folder.PathOf("plan.json"));
        var stored = await PlantPlanner.ReadPlanAsync(plant, folder.PathOf("plan.json"));

        Assert.Equal([true, false, true], stored.Decisions.Sectors["utility"].Units["base"].On);
        Assert.Equal(LeastCost, PlantPlanner.Verify(plant, stored.Decisions).Costs.Total, 3);
        Assert.Empty((await PlantPlanner.VerifyAsync(plant, folder.PathOf("plan.json"))).Faults);
    }

    [Fact]
    public async Task Progress_is_reported_before_the_plan_is_returned()
    {
        var heard = new Listener();
        await using var planner = await PlantPlanner.StartAsync();

        await planner.PlanAsync(await LoadAsync(), new() { TimeLimit = TimeSpan.MaxValue }, heard);

        Assert.Equal(LeastCost, heard.Rounds.Last().Cost!.Value, 3);
    }

    [Fact]
    public async Task A_run_that_is_cancelled_before_it_has_a_plan_leaves_the_planner_usable()
    {
        var plant = await LoadAsync();
        await using var planner = await PlantPlanner.StartAsync();

        await Assert.ThrowsAsync<PlanNotFoundException>(() => planner.PlanAsync(plant, cancel: new(canceled: true)));

        Assert.Equal(LeastCost, (await planner.PlanAsync(plant)).Cost, 3);
    }

    [Fact]
    public async Task A_wrong_plan_from_any_method_is_withheld()
    {
        var plant = await LoadAsync();
        await using var planner = await PlantPlanner.StartAsync();
        var plan = await planner.PlanAsync(plant);

        Assert.Same(plan, FinalCheck.Checked(plant, plan));
        Assert.All(
            [
                plan with { Decisions = plan.Decisions with { Synthesis = [1, 0, 0] } },
                plan with { Costs = plan.Costs with { Switching = 0 } },
                plan with { LowerBound = LeastCost + 1 },
                plan with { LowerBound = double.NaN },
            ],
            wrong => Assert.Throws<InvalidOperationException>(() => FinalCheck.Checked(plant, wrong)));
    }

    [Theory]
    [InlineData(true, PlanStatus.Interrupted)]
    [InlineData(false, PlanStatus.TimeLimit)]
    public void Only_the_user_interrupts_a_run(bool cancelled, PlanStatus status)
    {
        var stopped = new Plan(PlanMethod.Integrated, PlanStatus.Interrupted, new([], ImmutableDictionary<string, SectorDecisions>.Empty),
            new(0, 0, 0, 0, 0, 0, 0));
        using var watchdog = new Watchdog(new(), new(cancelled));

        Assert.Equal(status, watchdog.WithTrueStatus(stopped).Status);
    }

    [Theory]
    [InlineData(true, "interrupted")]
    [InlineData(false, "time limit")]
    public async Task A_run_that_is_stopped_before_any_plan_names_who_stopped_it(bool cancelled, string cause)
    {
        using var watchdog = new Watchdog(new(), new(cancelled));
        var soFar = new PvcPlan.Solving.BestSoFar(watchdog.TaskFor(await LoadAsync(), progress: null), PlanMethod.Integrated);
        var stopped = Task.Run(() => soFar.Finish(PlanStatus.Interrupted, ImmutableDictionary<string, string>.Empty));

        var failure = await Assert.ThrowsAsync<PlanNotFoundException>(() => watchdog.WithTrueCauseAsync(stopped));

        Assert.Contains(cause, failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Options_refuse_values_that_mean_nothing()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new PlanOptions { Gap = 5 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new PlanOptions { Gap = double.NaN });
        Assert.Throws<ArgumentOutOfRangeException>(() => new PlanOptions { TimeLimit = TimeSpan.Zero });
        Assert.Throws<ArgumentOutOfRangeException>(() => new PlanOptions { ElectricityPrice = double.PositiveInfinity });
    }

    private static Task<Plant> LoadAsync() => PlantPlanner.LoadAsync(Repository.PathOf("tests", "cases", "negative-price.json"));

    private sealed class Listener : IProgress<PlanProgress>
    {
        public ConcurrentQueue<PlanProgress> Rounds { get; } = new();

        public void Report(PlanProgress value) => Rounds.Enqueue(value);
    }
}
