using PvcPlan.Benchmark.Everyday;
using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

/// <summary>Everyday plants over long horizons of hours. One run of each gives both an early gap and a final one.</summary>
internal static class HourlySections
{
    public static Task MonthsAsync(Bench bench) =>
        RunAsync(bench, "Months", bench.Settings.Months, timeLimit: 60, earlySeconds: 5, countedGap: 0.0015);

    public static Task YearsAsync(Bench bench) =>
        RunAsync(bench, "Years", bench.Settings.Years, bench.Settings.YearSeconds, earlySeconds: 60, countedGap: 0.005);

    private static async Task RunAsync(Bench bench, string span, PlantSet set, double timeLimit, double earlySeconds, double countedGap)
    {
        var limit = bench.Settings.Limit(timeLimit);
        var runs = await bench.PlanEachAsync(set, limit, earlySeconds, "integrated");
        var table = bench.Table(
            $"{span} in hours, {set.Seeds}, to {Percent(RunOptions.DefaultGap)}",
            "after", $"within {Percent(countedGap)}", "median gap", "worst gap", "median time", "slowest first plan", "peak memory");
        if (earlySeconds < limit)
        {
            table.Row([$"{earlySeconds} s", .. Gaps(run => run.GapAt(earlySeconds)), "", "", ""]);
        }

        table.Row(
        [
            $"{limit} s",
            .. Gaps(run => run.Gap),
            Seconds(Sample.Of(runs, run => run.Seconds).Median),
            Seconds(Sample.Of(runs, run => run.FirstPlanSeconds).Worst),
            Megabytes(runs.Max(run => run.Megabytes)),
        ]);

        string[] Gaps(Func<Measurement, double?> gap)
        {
            var gaps = Sample.Of(runs, gap);
            return [$"{gaps.CountWithin(countedGap)} of {runs.Count}", Percent(gaps.Median), Percent(gaps.Worst)];
        }
    }
}
