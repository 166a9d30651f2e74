using System.CommandLine;
using System.CommandLine.Parsing;
using PvcPlan.Files;
using PvcPlan.Freezing;
using PvcPlan.Time;
using static PvcPlan.Cli.Commands.FlagValues;

namespace PvcPlan.Cli.Commands;

/// <summary>The flags of <c>plan</c> that <c>compare</c> lacks: the method, and the earlier plan to keep or to compare with.</summary>
internal sealed class MethodFlags
{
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

    public RunFlags Run { get; } = new();

    /// <summary>Adds all the flags of <c>plan</c>, with the command's own among the first.</summary>
    public void AddTo(Command command, params Option[] own)
    {
        Run.AddTo(command, [.. own, _method, _solver, _baseline, _freeze, _through]);
        command.Validators.Add(CheckTogether);
    }

    /// <summary>How to plan, and the earlier plan against which to say what differs.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="plant">The plant to plan.</param>
    /// <param name="run">When to stop.</param>
    /// <param name="read">Hears of each plan file that is read.</param>
    /// <param name="cancel">Ctrl-C.</param>
    public async Task<(PlanOptions Options, StoredPlan? Earlier)> ReadAsync(
        ParseResult parsed, Plant plant, RunOptions run, Action<InputFile> read, CancellationToken cancel)
    {
        var frozen = await ReadAsync(_freeze, "the plan to freeze");
        var baseline = await ReadAsync(_baseline, "the baseline");
        if (baseline is not null)
        {
            PlanChanges.RequireSamePlant(plant, baseline, parsed.GetRequiredValue(_baseline));
        }

        var through = parsed.GetValue(_through) is { } last ? PeriodChoice.Last(PeriodTimes.Of(plant), last) : 0;
        var options = new PlanOptions(run)
        {
            Method = parsed.GetValue(_method) ?? PlanMethod.Integrated,
            Solver = parsed.GetValue(_solver) ?? MilpSolver.Highs,
            Freeze = frozen is null ? null : new(frozen.Decisions, through) { Periods = frozen.Periods },
        };
        return (options, baseline ?? frozen);

        async Task<StoredPlan?> ReadAsync(Option<string> flag, string role)
        {
            if (parsed.GetValue(flag) is not { } path)
            {
                return null;
            }

            read(new(path, role));
            return await PlantPlanner.ReadPlanAsync(plant, path, cancel);
        }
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

        if (result.GetResult(Run.ElectricityPrice) is not null && !IsChosen(result, _method, PlanMethod.Separate))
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
