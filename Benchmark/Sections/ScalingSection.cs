using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

/// <summary>Generated plants against the same with ten times the periods, and with ten times the units.</summary>
internal static class ScalingSection
{
    private const int Weeks = 52, Growth = 10, MostRatio = 12;
    private const double Gap = 0.001, BaseTimeLimit = 60;

    public static async Task RunAsync(Bench bench)
    {
        var table = bench.Table(
            $"Scaling, to {Percent(Gap)}", "load", "seed", "weeks", "size", "to the gap", "final gap", "peak memory", "time ratio",
            "memory ratio", $"at most {MostRatio}×");
        foreach (var overloaded in new[] { false, true })
        {
            foreach (var small in Enumerable.Range(1, bench.Settings.Seeds).Select(seed => new GeneratedPlant(Weeks, 1, overloaded, seed)))
            {
                var basis = await PlanAsync(bench, small, BaseTimeLimit);
                table.Row([.. Figures(small, basis), "", "", ""]);
                foreach (var large in new[] { small with { Weeks = Growth * Weeks }, small with { Size = Growth } })
                {
                    var run = await PlanAsync(bench, large, Math.Max(BaseTimeLimit, 2 * MostRatio * basis.Seconds));
                    var (time, memory) = (run.SecondsTo(Gap) / basis.SecondsTo(Gap), run.Megabytes / basis.Megabytes);
                    table.Row([.. Figures(large, run), Times(time), Times(memory), Met(time <= MostRatio && memory <= MostRatio)]);
                }
            }
        }
    }

    private static Task<Measurement> PlanAsync(Bench bench, GeneratedPlant plant, double seconds)
    {
        plant.Save(bench.PathOf("plant.json"));
        return bench.PlanAsync(bench.PathOf("plant.json"), Gap, seconds, Bench.OnlyJson);
    }

    private static string[] Figures(GeneratedPlant plant, Measurement run) =>
    [
        plant.Overloaded ? "overloaded" : "slack", $"{plant.Seed}", $"{plant.Weeks}", $"{plant.Size}",
        Seconds(run.SecondsTo(Gap)), Percent(run.Gap), Megabytes(run.Megabytes),
    ];
}
