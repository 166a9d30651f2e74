using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

/// <summary>Each example with the integrated method, then with the monolithic one.</summary>
internal static class CasesSection
{
    private const double PeerTimeFactor = 10;

    public static async Task RunAsync(Bench bench)
    {
        var table = bench.Table(
            "Cases", "case", "target", "method", "first plan", "to the gap", "final gap", "cost, M", "peak memory", "verdict");
        foreach (var target in bench.Targets)
        {
            var integrated = await bench.PlanAsync(target);
            table.Row([target.Case, Describe(target), "integrated", .. Figures(integrated, target), Met(target.IsMetBy(integrated))]);
            var seconds = Math.Min(target.PeerSeconds ?? PeerTimeFactor * integrated.Seconds, bench.Settings.CutOff ?? double.MaxValue);
            if (seconds > 0)
            {
                var peer = await bench.PlanAsync(Bench.Example(target.Case), target.Gap, seconds, "--method", "monolithic");
                table.Row(["", "", "monolithic", .. Figures(peer, target), Lead(integrated, peer, target)]);
            }
        }
    }

    private static string Describe(Target target) =>
        $"{Percent(target.Gap)} in {target.Seconds} s"
        + (target.FirstPlanSeconds is { } first ? $", a plan in {first} s" : "")
        + (target.Megabytes is { } memory ? $", {Megabytes(memory)}" : "");

    private static string[] Figures(Measurement run, Target target) =>
    [
        Seconds(run.FirstPlanSeconds),
        run.SecondsTo(target.Gap) is { } seconds ? Seconds(seconds) : $"not in {Seconds(run.Seconds)}",
        Percent(run.Gap),
        Millions(run.Cost),
        Megabytes(run.Megabytes),
    ];

    private static string Lead(Measurement integrated, Measurement peer, Target target) =>
        integrated.SecondsTo(target.Gap) is { } seconds
            ? $"{(peer.SecondsTo(target.Gap) is null ? "over " : "")}{Times(peer.Seconds / seconds)} as long"
            : "";
}
