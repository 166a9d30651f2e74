using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

internal static class ThreadsSection
{
    private const double LeastSpeedUp = 1.6;
    private const int Runs = 5;

    public static async Task RunAsync(Bench bench)
    {
        var target = Target.Of("days-365");
        var table = bench.Table("Threads", "case", "gap", "one thread", "two threads", "speed-up", $"at least {LeastSpeedUp}×");
        var (one, two) = (await SecondsAsync(1), await SecondsAsync(2));
        table.Row(target.Case, Percent(target.Gap), Seconds(one), Seconds(two), Times(one / two), Met(one / two >= LeastSpeedUp));

        async Task<double?> SecondsAsync(int threads)
        {
            var times = new List<double?>();
            while (times.Count < Runs)
            {
                times.Add((await bench.PlanAsync(target, [.. Bench.OnlyJson, "--threads", $"{threads}"])).SecondsTo(target.Gap));
            }

            return times.Contains(null) ? null : times.Order().ElementAt(Runs / 2);
        }
    }
}
