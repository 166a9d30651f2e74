using System.CommandLine;
using PvcPlan.Cases;
using PvcPlan.Cli.Display;
using PvcPlan.Freezing;
using PvcPlan.Languages;
using PvcPlan.Loading;
using PvcPlan.Reports.WhatIf;

namespace PvcPlan.Cli.Commands;

internal sealed class WhatIfCommand
{
    private readonly MethodFlags _flags = new();

    private readonly Argument<string> _casesPath = new("CASES")
    {
        Description = "A table or a JSON list of: case, item, field, change, value, from, to.",
    };

    private BasePlant? _source;
    private List<ChangedPlant> _cases = [];

    public static Command Create()
    {
        var command = new ExampleCommand(
            "whatif",
            "Plan the plant and each case, and prove by how much they differ. The time limit is for all together.",
            "pvcplan whatif plant.json cases.csv",
            "pvcplan whatif plant.xlsx cases.xlsx --gap 0.01% --time-limit 600 --out study");
        var whatIf = new WhatIfCommand();
        whatIf._flags.AddTo(command);
        command.Arguments.Add(whatIf._casesPath);
        command.SetAction(whatIf.RunAsync);
        return command;
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancel)
    {
        var run = await PlanningRun.PrepareAsync(_flags.Run, parsed, () => Task.Run(() => Load(parsed), cancel).WaitAsync(cancel), cancel);
        var (options, earlier) = await _flags.ReadAsync(parsed, run.Plant, run.Options, run.Inputs.Add, cancel);
        var folder = new WhatIfFolder(run.Folder, run.Kinds, run.Inputs);
        folder.Check(_cases.Count);
        var result = await run.PlanAsync(
            (planner, line) => new CasePlanning(planner, options) { BaseProgress = line, CaseProgress = new CaseLines(line, _cases.Count) }
                .RunAsync(run.Plant, _cases, cancel),
            cancel);
        IReadOnlyList<string> written;
        using (Words.In(run.Language))
        {
            written = folder.Write(View(), PlantFileOf);
        }

        Results.PrintCases(View());
        Results.PrintFiles(run.Folder, written);
        return ExitCode.Done;

        WhatIfView View() => WhatIfView.Of(
            new(run.Plant, result.Base)
            {
                FrozenThrough = options.FrozenThrough,
                Changes = earlier is null ? [] : PlanChanges.Between(run.Plant, earlier, result.Base),
            },
            result.Cases);
    }

    private (Plant, List<Files.InputFile>, int) Load(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(_casesPath);
        _source = new(_flags.Run.Plant.PathIn(parsed), _flags.Run.Plant.OptionsIn(parsed));
        _cases = _source.Read(path);
        return (_source.Plant, [.. _source.Inputs, new(path, "the cases")], 1 + _cases.Count);
    }

    private byte[] PlantFileOf(CaseView own)
    {
        using var text = new MemoryStream();
        PlantText.Write(text, _source!.DocumentOf(own.Result.Case).Json);
        return text.ToArray();
    }
}
