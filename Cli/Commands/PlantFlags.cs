using System.CommandLine;
using PvcPlan.Cli.Display;
using PvcPlan.Files;
using PvcPlan.Loading;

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

    public string PathIn(ParseResult parsed) => parsed.GetRequiredValue(_plant);

    public LoadOptions OptionsIn(ParseResult parsed) =>
        new() { DemandFile = parsed.GetValue(_demand), Plugins = parsed.GetValue(_plugins) ?? [], Notice = Terminal.Notice };

    /// <summary>The plant, and the files that were read for it.</summary>
    public Task<(Plant Plant, List<InputFile> Inputs)> LoadAsync(ParseResult parsed, CancellationToken cancel) =>
        Task.Run(() => Load(parsed), cancel).WaitAsync(cancel);

    private (Plant, List<InputFile>) Load(ParseResult parsed)
    {
        var options = OptionsIn(parsed);
        var kinds = SectorKinds.With(options.Plugins);
        var document = PlantLoader.Assemble(PathIn(parsed), options.DemandFile, Terminal.Notice);
        var plant = PlantLoader.ValidateAndWarn(document, kinds, Terminal.Notice);
        return (plant, PlantInputs.Of(document, options.DemandFile, options.Plugins));
    }
}
