using System.Net;
using System.Net.Sockets;
using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

/// <summary>
/// A year in hours on two one-thread nodes, as processes on this machine that talk over the loopback interface. The coordinator's
/// share of the CPU time is the part that more nodes cannot take over.
/// </summary>
internal static class ClusterSection
{
    public static async Task RunAsync(Bench bench)
    {
        var table = bench.Table(
            $"Cluster, on a year in hours, seed {bench.Settings.Year.Seed}",
            "nodes", "time", "final gap", "windows", "nodes' CPU time", "coordinator's CPU time", "coordinator's share");
        var address = FreeAddress();
        using var first = StartNode();
        using var second = StartNode();
        string[] flags = ["--listen", address, "--nodes", "2"];

        // A first run waits for the nodes to start, which the measured run should not.
        await bench.WarmUpAsync(flags);
        var before = NodeSeconds();
        var run = await bench.PlanYearAsync(flags);
        var onNodes = NodeSeconds() - before;
        var share = run.ProcessorSeconds / (run.ProcessorSeconds + onNodes);
        table.Row(
            "2", Seconds(run.Seconds), Percent(run.Gap), Count(run.Windows), Seconds(onNodes), Seconds(run.ProcessorSeconds),
            Percent(Math.Round(share, 3)));

        TimedProcess StartNode() => Bench.Start("node", "--join", address, "--threads", "1");

        double NodeSeconds() => first.ReadProcessorSeconds() + second.ReadProcessorSeconds();
    }

    private static string FreeAddress()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return listener.LocalEndpoint.ToString()!;
    }
}
