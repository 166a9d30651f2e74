using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

internal static class CompareSection
{
    private const double MostSeconds = 10;

    public static async Task RunAsync(Bench bench)
    {
        var table = bench.Table("Compare", "case", "separate, M", "integrated, M", "saving", "time", $"under {MostSeconds} s");
        foreach (var target in new[] { Target.Of("paper-case-1"), Target.Of("paper-case-2") })
        {
            var (integrated, separate) = await bench.CompareAsync(target);
            table.Row(
                target.Case, Millions(separate.Cost), Millions(integrated.Cost), Percent(1 - integrated.Cost / separate.Cost),
                Seconds(integrated.Seconds), Met(integrated is { Cost: not null, Seconds: < MostSeconds }));
        }
    }
}
