using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

/// <summary>What the report, the workbook and the CSV files add to a run.</summary>
internal static class OutputsSection
{
    // Outputs depend on the plant's size and not on the gap, and a wide gap keeps the planning time from drowning them.
    private const double Gap = 0.05;

    public static async Task RunAsync(Bench bench)
    {
        var table = bench.Table($"Outputs, planned to {Percent(Gap)}", "case", "`--only json`", "all outputs", "added", "peak memory");
        foreach (var target in bench.Targets)
        {
            var json = await bench.PlanAsync(target with { Gap = Gap }, Bench.OnlyJson);
            var all = await bench.PlanAsync(target with { Gap = Gap });
            table.Row(
                target.Case, Seconds(json.SecondsTo(Gap)), Seconds(all.SecondsTo(Gap)), Seconds(all.SecondsTo(Gap) - json.SecondsTo(Gap)),
                $"{Megabytes(json.Megabytes)}, {Megabytes(all.Megabytes)}");
        }
    }
}
