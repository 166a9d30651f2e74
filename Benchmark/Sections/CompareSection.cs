using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

internal static class CompareSection
{
    private static readonly string[] Cases = ["paper-case-1", "paper-case-2", "xinjiang"];

    public static async Task RunAsync(Bench bench)
    {
        var table = bench.Table("Compare", "case", "separate, M", "integrated, M", "saving", "time");
        foreach (var example in Cases.Select(BenchCase.Of))
        {
            var (integrated, separate) = await bench.CompareAsync(example);
            var saving = (separate.Cost - integrated.Cost) / (separate.Cost - separate.Sales);
            table.Row(example.Name, Millions(separate.Cost), Millions(integrated.Cost), Percent(saving), Seconds(integrated.Seconds));
        }
    }
}
