using System.Net;
using System.Net.Sockets;
using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

/// <summary>Runs with one-thread nodes as processes on this machine, over the loopback interface.</summary>
internal static class ClusterSection
{
    private const double LeastSpeedUp = 1.5, MostAddedSeconds = 3;

    // To its own target, days-365 is planned so soon that the coordinator's start-up weighs as much as the windows.
    private const double SearchingGap = 0.002;

    public static async Task RunAsync(Bench bench)
    {
        var (paper, days, shifts) = (Target.Of("paper-case-1"), Target.Of("days-365"), Target.Of("shifts-1460"));
        var table = bench.Table("Cluster", "case", "measure", "result", "target", "verdict");
        var local = (await bench.PlanAsync(paper, Bench.OnlyJson)).SecondsTo(paper.Gap);
        var address = FreeAddress();

        using var first = StartNode();
        await WarmUpAsync(1);
        Target[] speedUps = [days, days with { Gap = SearchingGap }];
        var onOne = new Dictionary<Target, double?>();
        foreach (var target in speedUps)
        {
            onOne[target] = (await PlanAsync(target, 1)).SecondsTo(target.Gap);
        }

        using var second = StartNode();
        await WarmUpAsync(2);
        var remote = (await PlanAsync(paper, 2)).SecondsTo(paper.Gap);
        table.Row(
            paper.Case, "two running nodes against one process", $"{Seconds(remote)} against {Seconds(local)}",
            $"under {MostAddedSeconds} s more", Met(remote - local < MostAddedSeconds));

        foreach (var target in speedUps)
        {
            var (one, two) = (onOne[target], (await PlanAsync(target, 2)).SecondsTo(target.Gap));
            table.Row(
                target.Case, $"two nodes against one, to {Percent(target.Gap)}", $"{Seconds(two)} against {Seconds(one)}: {Times(one / two)}",
                $"at least {LeastSpeedUp}×", Met(one / two >= LeastSpeedUp));
        }

        var year = await PlanAsync(shifts, 2);
        table.Row(shifts.Case, "two nodes", $"{Percent(year.Gap)} in {Seconds(year.Seconds)}", "completes", Met(year.Cost is not null));

        TimedProcess StartNode() => Bench.Start("node", "--join", address, "--threads", "1");

        // A first run waits for the new node to start, which the measured runs should not.
        Task WarmUpAsync(int nodes) => PlanAsync(paper, nodes);

        Task<Measurement> PlanAsync(Target target, int nodes) =>
            bench.PlanAsync(target, [.. Bench.OnlyJson, "--listen", address, "--nodes", $"{nodes}"]);
    }

    private static string FreeAddress()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return listener.LocalEndpoint.ToString()!;
    }
}
