using PvcPlan.Agents.Windows;
using PvcPlan.Cluster.Wire;
using PvcPlan.Coordinator.Integrated;
using PvcPlan.Coordinator.Integrated.Smoothing;
using PvcPlan.Hosting;
using PvcPlan.Solving;
using PvcPlan.Solving.Newton;
using PvcPlan.Tests.Benchmark;
using PvcPlan.Tests.Cluster;
using PvcPlan.Tests.Properties;
using static PvcPlan.Tests.Properties.MethodFixture;

namespace PvcPlan.Tests.Smoothing;

/// <summary>The smoothed steps on three days in hours of a whole plant.</summary>
public sealed class HourlyPlantTests(MethodFixture fixture) : IClassFixture<MethodFixture>
{
    private const double Vast = 1e9;

    private static readonly Plant ThreeDays = EverydayFiles.Read(seed: 7, periods: 72, hours: 1);

    private static readonly Dictionary<string, Func<Sector, Sector>> Oddities = new()
    {
        ["vast limits"] = sector => sector with
        {
            Stocks = [.. sector.Stocks.Select(stock => stock with { Max = Vast })],
            Purchases = [.. sector.Purchases.Select(purchase => purchase with { Max = Vast })],
        },
        ["negative prices and a change penalty"] = sector => sector with
        {
            Purchases =
            [
                .. sector.Purchases.Select(purchase => purchase.Commodity == "electricity"
                    ? purchase with { Price = Series.Of(72, t => t % 24 < 6 ? -50 : 400), ChangePenalty = 30 }
                    : purchase),
            ],
        },
        ["no demand"] = sector => sector with { Demands = [.. sector.Demands.Select(demand => demand with { Amount = 0 })] },
    };

    public static TheoryData<string> OddityNames { get; } = [.. Oddities.Keys];

    [Theory]
    [MemberData(nameof(OddityNames))]
    public async Task An_odd_plant_gets_a_plan_from_Newtons_method_alone(string oddity)
    {
        var plant = ThreeDays with { Sectors = [.. ThreeDays.Sectors.Select(Oddities[oddity])] };
        var soFar = new BestSoFar(TaskFor(plant, gap: double.MaxValue), PlanMethod.Integrated);
        await using var team = await fixture.Host.OpenAsync(plant, default);

        Assert.True(await SmoothedMethod.RunAsync(new(plant, team, default), periodsPerHour: 1, soFar));
        Assert.Empty(PvcPlan.Verification.Verifier.Verify(plant, soFar.Incumbent!.Decisions).Faults);
    }

    [Fact]
    public async Task A_Newton_step_in_a_window_allocates_nothing()
    {
        await using var team = await fixture.Host.OpenAsync(ThreeDays, default);
        var problem = (await SmoothedProblem.OpenAsync(new(ThreeDays, team, default), periodsPerHour: 1))!;
        var relaxation = (await Task.Run(() => SmoothedRelaxation.Solve(problem)))!;
        var window = await Task.Run(() => problem.Priced([new(0, 72)], relaxation.Solution, relaxation.Choice).Single());
        var newton = new NewtonPrices(window.Program, new WindowUnits(window), default);
        var (softer, sharper) = (Softness.Of(10 * relaxation.Choice), Softness.Of(relaxation.Choice));
        newton.StartFrom(window.Prices);
        newton.Ascend(softer, mostSteps: 5, precision: 0);
        var (steps, bytes) = (newton.Steps, GC.GetAllocatedBytesForCurrentThread());

        newton.Ascend(sharper, mostSteps: 5, precision: 0);

        Assert.Equal((bytes, steps + 5), (GC.GetAllocatedBytesForCurrentThread(), newton.Steps));
    }

    [Fact]
    public async Task One_thread_two_threads_and_a_cluster_give_the_same_plan()
    {
        var plant = EverydayFiles.Read(seed: 35, periods: 168, hours: 1);
        await using var single = await PlanningHost.StartAsync(new() { Threads = 1 }, default);
        await using var cluster = new LoopbackCluster(nodes: 2);
        await Task.WhenAll(cluster.StartNodeAsync(), cluster.StartNodeAsync());
        var expected = await PlanOnAsync(single);

        Plan[] plans = [await PlanOnAsync(fixture.Host), await PlanOnAsync(await cluster.Host)];

        Assert.InRange(expected.Run.Windows, 2, int.MaxValue);
        Assert.DoesNotContain("local", plans[1].Run.Nodes.Values);
        Assert.All(plans, plan =>
        {
            Assert.Equal((PlanStatus.GapReached, expected.Cost, expected.LowerBound), (plan.Status, plan.Cost, plan.LowerBound));
            Assert.Equal(Codec.Pack(expected.Decisions), Codec.Pack(plan.Decisions));
        });

        Task<Plan> PlanOnAsync(PlanningHost host) => host.RunAsync(IntegratedMethod.PlanAsync, TaskFor(plant, gap: 0.0005), default);
    }
}
