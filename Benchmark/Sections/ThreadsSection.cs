using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

internal static class ThreadsSection
{
    private const double LeastSpeedUp = 1.6;

    public static async Task RunAsync(Bench bench)
    {
        var target = Target.Of("days-365");
        var table = bench.Table("Threads", "case", "gap", "one thread", "two threads", "speed-up", $"at least {LeastSpeedUp}×");
        var (one, two) = (await SecondsAsync(1), await SecondsAsync(2));
        table.Row(target.Case, Percent(target.Gap), Seconds(one), Seconds(two), Times(one / two), Met(one / two >= LeastSpeedUp));

        async Task<double?> SecondsAsync(int threads) =>
            (await bench.PlanAsync(target, [.. Bench.OnlyJson, "--threads", $"{threads}"])).SecondsTo(target.Gap);
    }
}
