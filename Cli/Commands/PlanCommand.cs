using System.CommandLine;
using PvcPlan.Cli.Display;
using PvcPlan.Freezing;
using PvcPlan.Languages;
using PvcPlan.Reports;

namespace PvcPlan.Cli.Commands;

internal static class PlanCommand
{
    public static Command Create()
    {
        var command = new ExampleCommand(
            "plan",
            "Find a plan of least cost, and write it with its report.",
            "pvcplan plan plant.json",
            "pvcplan plan plant.xlsx --demand orders.csv --gap 0.1% --time-limit 300 --out week-12",
            "pvcplan plan week-2.xlsx --baseline out/plan.json",
            "pvcplan plan plant.json --freeze week-12/plan.json --through 1 --out week-13");
        var flags = new MethodFlags();
        flags.AddTo(command);
        command.SetAction((parsed, cancel) => RunAsync(flags, parsed, cancel));
        return command;
    }

    private static async Task<int> RunAsync(MethodFlags flags, ParseResult parsed, CancellationToken cancel)
    {
        var run = await PlanningRun.PrepareAsync(flags.Run, parsed, plans: 1, cancel);

        // The new plan follows on from the old one, and so may take its place.
        var successor = Path.Combine(run.Folder, PlanOutputs.PlanName);
        var (options, earlier) =
            await flags.ReadAsync(parsed, run.Plant, run.Options, file => run.Inputs.Add(file with { Successor = successor }), cancel);
        var plan = await run.PlanAsync(
            PlanOutputs.All, (planner, progress) => planner.PlanAsync(run.Plant, options, progress, cancel), cancel);
        var changes = ChangesIn(Language.English);
        var reported = run.Language == Language.English ? changes : ChangesIn(run.Language);
        var written = PlanOutputs.Write(run.Folder, run.Plant, plan, run.Kinds, options.FrozenThrough, reported, run.Language);
        Results.PrintPlan(run.Plant, plan, options.FrozenThrough);
        if (changes.Count > 0)
        {
            Results.PrintChanges(changes);
        }

        Results.PrintFiles(run.Folder, written);
        return ExitCode.Done;

        IReadOnlyList<string> ChangesIn(Language language)
        {
            using var _ = Words.In(language);
            return earlier is null ? [] : PlanChanges.Between(run.Plant, earlier, plan);
        }
    }
}
