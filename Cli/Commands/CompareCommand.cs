using System.CommandLine;
using PvcPlan.Cli.Display;
using PvcPlan.Reports;

namespace PvcPlan.Cli.Commands;

internal static class CompareCommand
{
    public static Command Create()
    {
        var command = new ExampleCommand(
            "compare",
            "Show what planning the plant as one saves over planning by department.",
            "pvcplan compare plant.json",
            "pvcplan compare plant.xlsx --out study --electricity-price 450");
        var flags = new RunFlags();
        flags.AddTo(command);
        command.SetAction(async (parsed, cancel) =>
        {
            var run = await PlanningRun.PrepareAsync(flags, parsed, plans: 2, cancel);
            var comparison = await run.PlanAsync(
                ComparisonOutputs.All, (planner, progress) => planner.CompareAsync(run.Plant, run.Options, progress, cancel), cancel);
            var written = ComparisonOutputs.Write(run.Folder, run.Plant, comparison, run.Kinds, run.Language);
            Results.PrintComparison(run.Plant, comparison);
            Results.PrintFiles(run.Folder, written);
            return ExitCode.Done;
        });
        return command;
    }
}
