using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

/// <summary>Each example with the integrated method, then with the monolithic one.</summary>
internal static class CasesSection
{
    private const double MonolithicTimeFactor = 10;

    public static async Task RunAsync(Bench bench)
    {
        var table = bench.Table("Cases", "case", "stops at", "method", "first plan", "time", "final gap", "cost, M", "peak memory");
        foreach (var example in bench.Cases)
        {
            var integrated = await bench.PlanAsync(example);
            table.Row([example.Name, Percent(example.Gap), "integrated", .. Figures(integrated, example.Gap)]);

            var usualLimit = example.MonolithicTimeLimit ?? MonolithicTimeFactor * integrated.Seconds;
            var limit = bench.Settings.MonolithicLimit(usualLimit);
            if (limit > 0)
            {
                var monolithic = await bench.PlanAsync(example with { TimeLimit = limit }, "--method", "monolithic");
                table.Row(["", "", "monolithic", .. Figures(monolithic, example.Gap)]);
            }
        }
    }

    private static string[] Figures(Measurement run, double gap) =>
        [Seconds(run.FirstPlanSeconds), TimeTo(gap, run), Percent(run.Gap), Millions(run.Cost), Megabytes(run.Megabytes)];
}
