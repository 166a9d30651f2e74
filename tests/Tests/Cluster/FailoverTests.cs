using System.Diagnostics;
using PvcPlan.Cluster.Wire;
using PvcPlan.Coordinator;
using PvcPlan.Coordinator.Integrated;
using PvcPlan.Hosting;
using PvcPlan.Solving;
using PvcPlan.Tests.Actors;

namespace PvcPlan.Tests.Cluster;

/// <summary>The nodes are real processes. The coordinator is in the test's, so that a signal falls exactly between two rounds.</summary>
public sealed class FailoverTests
{
    private static readonly Lazy<Task<Plan>> Undisturbed = new(async () =>
    {
        await using var host = await PlanningHost.StartAsync(new() { Threads = 1 }, default);
        return await PlanAsync(host, () => { });
    });

    [SkippableFact]
    public async Task A_node_that_is_killed_mid_run_is_replaced_by_another()
    {
        Skip.If(OperatingSystem.IsWindows(), "It sends POSIX signals.");
        await using var cluster = new LoopbackCluster(nodes: 2);
        using var doomed = NodeProcess.Start(await cluster.AddressAsync());
        using var other = NodeProcess.Start(await cluster.AddressAsync());

        var plan = await PlanAsync(await cluster.Host, () => doomed.Signal("KILL"));

        await AssertUndisturbedAsync(plan);
        Assert.Contains($"Lost node {await doomed.AddressAsync("is waiting")}", cluster.Notices.Text, StringComparison.Ordinal);
        Assert.Equal([await other.AddressAsync("is waiting")], plan.Run.Nodes.Values.Distinct());
    }

    [SkippableFact]
    public async Task The_coordinator_outlives_its_last_node_which_comes_back_when_it_thaws()
    {
        Skip.If(OperatingSystem.IsWindows(), "It sends POSIX signals.");
        await using var cluster = new LoopbackCluster();
        using var node = NodeProcess.Start(await cluster.AddressAsync());
        var host = await cluster.Host;

        var plan = await PlanAsync(host, () => node.Signal("STOP"));

        await AssertUndisturbedAsync(plan);
        Assert.Contains("no heartbeat", await cluster.Notices.SeeAsync("Lost node"), StringComparison.Ordinal);
        Assert.Equal(["local"], plan.Run.Nodes.Values.Distinct());

        node.Signal("CONT");
        await cluster.Notices.SeeAsync("joined", after: 1);
        var again = await PlanAsync(host, () => { });

        await AssertUndisturbedAsync(again);
        Assert.DoesNotContain("local", again.Run.Nodes.Values);
    }

    private static Task<Plan> PlanAsync(PlanningHost host, Action afterSecondRound)
    {
        var task = new PlanTask(ActorSpec.PaperPlant, Gap: 0.0001, Stopwatch.StartNew(), ActorSpec.Patience);
        return host.RunAsync(IntegratedMethod.PlanAsync, task with { Progress = new Rounds(afterSecondRound) }, default);
    }

    private static async Task AssertUndisturbedAsync(Plan plan)
    {
        var expected = await Undisturbed.Value;
        Assert.Equal((PlanStatus.GapReached, expected.Cost, expected.LowerBound), (plan.Status, plan.Cost, plan.LowerBound));
        Assert.Equal(Codec.Pack(expected.Decisions), Codec.Pack(plan.Decisions));
    }

    private sealed class Rounds(Action afterSecond) : IProgress<PlanProgress>
    {
        private int _count;

        public void Report(PlanProgress value)
        {
            if (++_count == 2)
            {
                afterSecond();
            }
        }
    }
}
