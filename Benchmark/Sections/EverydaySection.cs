using PvcPlan.Benchmark.Everyday;
using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

/// <summary>Everyday plants of mixed horizons, with the integrated method and then with the monolithic one.</summary>
internal static class EverydaySection
{
    private const double TimeLimit = 15, EarlySeconds = 3;

    private static readonly double[] CountedGaps = [0.0005, 0.001, 0.003];

    public static async Task RunAsync(Bench bench)
    {
        var set = bench.Settings.Mixed;
        var integrated = await bench.PlanEachAsync(set, TimeLimit, EarlySeconds, "integrated");
        var table = bench.Table(
            $"Everyday plants, {set.Seeds}, to {Percent(RunOptions.DefaultGap)}",
            [
                "method", "time limit", "with a plan", .. CountedGaps.Select(gap => $"within {Percent(gap)}"), "median gap", "worst gap",
                "median time", "slowest first plan", "peak memory", $"worst gap at {EarlySeconds} s, in hours",
            ]);
        table.Row(["integrated", Seconds(bench.Settings.Limit(TimeLimit)), .. Figures(set, integrated)]);

        var limit = bench.Settings.MonolithicLimit(TimeLimit);
        if (limit > 0)
        {
            var monolithic = await bench.PlanEachAsync(set, limit, EarlySeconds, "monolithic");
            table.Row(["monolithic", Seconds(limit), .. Figures(set, monolithic)]);
            PrintLeads(bench, integrated, monolithic);
        }
    }

    internal static string[] Figures(PlantSet set, IReadOnlyList<Measurement> runs)
    {
        var gaps = Sample.Of(runs, run => run.Gap);
        var hourly = set.Plants.Zip(runs).Where(pair => pair.First.Horizon.IsHourly).Select(pair => pair.Second);
        return
        [
            $"{runs.Count(run => run.Cost is not null)} of {runs.Count}",
            .. CountedGaps.Select(gap => $"{gaps.CountWithin(gap)}"),
            Percent(gaps.Median),
            Percent(gaps.Worst),
            Seconds(Sample.Of(runs, run => run.Seconds).Median),
            Seconds(Sample.Of(runs, run => run.FirstPlanSeconds).Worst),
            Megabytes(runs.Max(run => run.Megabytes)),
            Percent(Sample.Of(hourly, run => run.GapAt(EarlySeconds)).Worst),
        ];
    }

    private static void PrintLeads(Bench bench, IReadOnlyList<Measurement> integrated, IReadOnlyList<Measurement> monolithic)
    {
        var table = bench.Table(
            "Everyday plants where the monolithic method is ahead", "in", $"plants, by over {Percent(Lead.Threshold)}", "by at most");
        Row("plan", Lead.InPlan(integrated, monolithic));
        Row("bound", Lead.InBound(integrated, monolithic));

        void Row(string figure, Lead lead) => table.Row(figure, $"{lead.Plants} of {integrated.Count}", Percent(lead.Most));
    }
}
