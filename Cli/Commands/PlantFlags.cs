using System.CommandLine;
using PvcPlan.Cli.Display;

namespace PvcPlan.Cli.Commands;

/// <summary>The plant file, and the flags that change how it is read.</summary>
internal sealed class PlantFlags
{
    private readonly Argument<string> _plant = new("PLANT") { Description = "The plant, as JSON or as an .xlsx workbook." };
    private readonly Option<string> _demand = new("--demand")
    {
        Description = "Take the grades' demand from this table.",
        HelpName = "FILE",
    };
    private readonly Option<string[]> _plugins = new("--plugin")
    {
        Description = "Add the kinds of sector in this assembly. May be repeated.",
        HelpName = "FILE.dll",
    };

    public void AddTo(Command command)
    {
        command.Arguments.Add(_plant);
        command.Options.Add(_demand);
        command.Options.Add(_plugins);
    }

    public Task<Plant> LoadAsync(ParseResult parsed, CancellationToken cancel) =>
        PlantPlanner.LoadAsync(
            parsed.GetRequiredValue(_plant),
            new() { DemandFile = parsed.GetValue(_demand), Plugins = parsed.GetValue(_plugins) ?? [], Notice = Terminal.Notice },
            cancel);
}
