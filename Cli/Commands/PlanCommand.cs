using System.CommandLine;
using System.CommandLine.Parsing;
using PvcPlan.Cli.Display;
using PvcPlan.Freezing;
using PvcPlan.Languages;
using PvcPlan.Reports;
using PvcPlan.Time;
using static PvcPlan.Cli.Commands.FlagValues;

namespace PvcPlan.Cli.Commands;

internal sealed class PlanCommand
{
    private readonly RunFlags _flags = new();

    private readonly Option<PlanMethod?> _method = Checked(
        "--method",
        "NAME",
        "How to plan: integrated, separate or monolithic. [default: integrated]",
        "integrated, separate or monolithic",
        text => Choice(text, Enum.GetValues<PlanMethod>()));

    private readonly Option<MilpSolver?> _solver = Checked(
        "--solver",
        "NAME",
        "Who solves the monolithic method's programme: highs or scip. [default: highs]",
        "highs or scip",
        text => Choice(text, Enum.GetValues<MilpSolver>()));

    private readonly Option<string> _freeze = new("--freeze") { Description = "Keep the start of this plan file.", HelpName = "PLAN" };

    private readonly Option<string> _through =
        new("--through") { Description = "The last period that --freeze keeps.", HelpName = "N|DATE" };

    private readonly Option<string> _baseline =
        new("--baseline") { Description = "Say what differs from this plan file.", HelpName = "PLAN" };

    public static Command Create()
    {
        var command = new ExampleCommand(
            "plan",
            "Find a plan of least cost, and write it with its report.",
            "pvcplan plan plant.json",
            "pvcplan plan plant.xlsx --demand orders.csv --gap 0.1% --time-limit 300 --out week-12",
            "pvcplan plan week-2.xlsx --baseline out/plan.json",
            "pvcplan plan plant.json --freeze week-12/plan.json --through 1 --out week-13");
        var plan = new PlanCommand();
        plan._flags.AddTo(command, plan._method, plan._solver, plan._baseline, plan._freeze, plan._through);
        command.Validators.Add(plan.CheckTogether);
        command.SetAction(plan.RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancel)
    {
        var run = await PlanningRun.PrepareAsync(_flags, parsed, plans: 1, cancel);
        var frozen = await ReadEarlierAsync(run, parsed.GetValue(_freeze), "the plan to freeze", cancel);
        var baseline = await ReadEarlierAsync(run, parsed.GetValue(_baseline), "the baseline", cancel);
        if (baseline is not null)
        {
            PlanChanges.RequireSamePlant(run.Plant, baseline, parsed.GetRequiredValue(_baseline));
        }

        var through = parsed.GetValue(_through) is { } last ? PeriodChoice.Last(PeriodTimes.Of(run.Plant), last) : 0;
        var options = new PlanOptions(run.Options)
        {
            Method = parsed.GetValue(_method) ?? PlanMethod.Integrated,
            Solver = parsed.GetValue(_solver) ?? MilpSolver.Highs,
            Freeze = frozen is null ? null : new(frozen.Decisions, through) { Periods = frozen.Periods },
        };
        var plan = await run.PlanAsync(
            PlanOutputs.All, (planner, progress) => planner.PlanAsync(run.Plant, options, progress, cancel), cancel);
        var changes = ChangesIn(Language.English);
        var reported = run.Language == Language.English ? changes : ChangesIn(run.Language);
        var written = PlanOutputs.Write(run.Folder, run.Plant, plan, run.Kinds, through, reported, run.Language);
        Results.PrintPlan(run.Plant, plan, through);
        if (changes.Count > 0)
        {
            Results.PrintChanges(changes);
        }

        Results.PrintFiles(run.Folder, written);
        return ExitCode.Done;

        IReadOnlyList<string> ChangesIn(Language language)
        {
            using var _ = Words.In(language);
            return (baseline ?? frozen) is { } earlier ? PlanChanges.Between(run.Plant, earlier, plan) : [];
        }
    }

    private static async Task<StoredPlan?> ReadEarlierAsync(PlanningRun run, string? path, string role, CancellationToken cancel)
    {
        if (path is null)
        {
            return null;
        }

        // The new plan follows on from the old one, and so may take its place.
        run.Inputs.Add(new(path, role, Successor: Path.Combine(run.Folder, PlanOutputs.PlanName)));
        return await PlantPlanner.ReadPlanAsync(run.Plant, path, cancel);
    }

    private void CheckTogether(CommandResult result)
    {
        var (freeze, through) = (result.GetResult(_freeze) is not null, result.GetResult(_through) is not null);
        if (freeze != through)
        {
            result.AddError(
                freeze ? "--freeze needs --through N, the last period to keep." : "--through needs --freeze PLAN, the plan to keep.");
        }

        if (result.GetResult(_through)?.Tokens is [.., { Value: var last }] && WholeNumber(last, 0, int.MaxValue) is null
            && WrittenTime.Parse(last) is null)
        {
            result.AddError($"--through is '{last}', but must be the number of a period, or the date of its last day.");
        }

        if (result.GetResult(_flags.ElectricityPrice) is not null && !IsChosen(result, _method, PlanMethod.Separate))
        {
            result.AddError("--electricity-price needs --method separate; the other methods work out what electricity is worth.");
        }

        if (IsChosen(result, _solver, MilpSolver.Scip) && !IsChosen(result, _method, PlanMethod.Monolithic))
        {
            result.AddError("--solver scip needs --method monolithic; the other methods always use HiGHS.");
        }
    }

    private static bool IsChosen<T>(CommandResult result, Option option, T choice)
        where T : struct, Enum =>
        result.GetResult(option)?.Tokens is [.., var name] && Choice(name.Value.Trim(), choice) is not null;
}
