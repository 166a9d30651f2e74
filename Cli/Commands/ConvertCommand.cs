using System.CommandLine;
using PvcPlan.Cli.Display;
using PvcPlan.Loading;

namespace PvcPlan.Cli.Commands;

internal static class ConvertCommand
{
    public static Command Create()
    {
        var input = new Argument<string>("IN") { Description = "The plant, as JSON or as an .xlsx workbook." };
        var output = new Argument<string>("OUT") { Description = "The file to write: .json, .xlsx, or .mps for another solver." };
        var demand = new Option<string>("--demand") { Description = "Take the grades' demand from this table.", HelpName = "FILE" };
        var plugins = new Option<string[]>("--plugin") { Description = "Add the kinds of sector in this assembly. May be repeated.", HelpName = "FILE.dll" };
        var command = new ExampleCommand(
            "convert",
            "Write a plant as JSON, a workbook or MPS, with the series from files written out.",
            "pvcplan convert plant.json plant.xlsx",
            "pvcplan convert plant.xlsx next-week.json --demand orders.csv") { input, output, demand, plugins };
        command.SetAction(parsed =>
        {
            var kinds = SectorKinds.With(parsed.GetValue(plugins) ?? []);
            PlantConversion.Convert(parsed.GetRequiredValue(input), parsed.GetRequiredValue(output), kinds, parsed.GetValue(demand), Terminal.Notice);
            Terminal.Print($"Wrote {parsed.GetRequiredValue(output)}");
            return ExitCode.Done;
        });
        return command;
    }
}
