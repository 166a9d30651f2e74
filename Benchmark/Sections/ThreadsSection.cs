using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

/// <summary>How many windows of a year in hours one thread and two solve in the same time.</summary>
internal static class ThreadsSection
{
    public static async Task RunAsync(Bench bench)
    {
        var table = bench.Table(
            $"Threads, on a year in hours, seed {bench.Settings.Year.Seed}",
            "threads", "time", "CPU time", "final gap", "windows", "against one thread");
        var one = await bench.PlanYearAsync("--threads", "1");
        Row("1", one, "");

        var two = await bench.PlanYearAsync("--threads", "2");
        Row("2", two, Times(one.Windows > 0 ? (double?)two.Windows / one.Windows : null));

        void Row(string threads, Measurement run, string ratio) =>
            table.Row(threads, Seconds(run.Seconds), Seconds(run.ProcessorSeconds), Percent(run.Gap), Count(run.Windows), ratio);
    }
}
