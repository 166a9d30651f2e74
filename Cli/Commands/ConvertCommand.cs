using System.CommandLine;
using PvcPlan.Cli.Display;
using PvcPlan.Loading;

namespace PvcPlan.Cli.Commands;

internal static class ConvertCommand
{
    public static Command Create()
    {
        var output = new Argument<string>("OUT") { Description = "The file to write: .json, .xlsx, or .mps for another solver." };
        var command = new ExampleCommand(
            "convert",
            "Write a plant as JSON, a workbook or MPS, with the series from files written out.",
            "pvcplan convert plant.json plant.xlsx",
            "pvcplan convert plant.xlsx next-week.json --demand orders.csv",
            "pvcplan convert plant.xlsx numbers.json --plain");
        var plain = new Option<bool>("--plain") { Description = "Write periods, series and outages as numbers, with no dates or bands." };
        var flags = new PlantFlags();
        var language = new LanguageFlag();
        command.Options.Add(plain);
        command.Options.Add(language.Option);
        flags.AddTo(command);
        command.Arguments.Add(output);
        command.SetAction(parsed =>
        {
            var (load, to) = (flags.OptionsIn(parsed), parsed.GetRequiredValue(output));
            PlantConversion.Convert(
                flags.PathIn(parsed), to, SectorKinds.With(load.Plugins), load.DemandFile, Terminal.Notice, [.. load.Plugins],
                parsed.GetValue(plain), language.In(parsed));
            Terminal.Print($"Wrote {to}");
            return ExitCode.Done;
        });
        return command;
    }
}
