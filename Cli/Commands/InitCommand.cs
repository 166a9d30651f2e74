using System.CommandLine;
using PvcPlan.Cli.Display;
using PvcPlan.Tables;

namespace PvcPlan.Cli.Commands;

internal static class InitCommand
{
    public static Command Create()
    {
        var folder =
            new Argument<string>("DIR") { Description = "Where to write it. No file is overwritten.", DefaultValueFactory = _ => "." };
        var example = new Option<string>("--example")
        {
            Description = $"One of {string.Join(", ", StarterPlant.Names)}.",
            HelpName = "NAME",
            DefaultValueFactory = _ => StarterPlant.Usual,
        };
        var language = new LanguageFlag();
        var command = new ExampleCommand(
            "init",
            "Write an example plant to start from, as JSON and as a workbook.",
            "pvcplan init",
            "pvcplan init my-plant --example xinjiang")
        {
            folder, example, language.Option,
        };
        command.SetAction(parsed =>
        {
            var given = parsed.GetRequiredValue(folder);
            var name = parsed.GetRequiredValue(example);
            string[] paths = [.. StarterPlant.Write(given == "." ? "" : given, SectorKinds.Format, name, language.In(parsed))];
            Array.ForEach(paths, path => Terminal.Print($"Wrote {path}"));
            Terminal.Print();
            Terminal.Print(
                "The example's curves, prices and stock limits are stand-ins, not data of real equipment. Replace them with your own.");
            Terminal.Print("The JSON file and the workbook hold the same plant; edit either. To plan it:");
            Terminal.Print($"  pvcplan plan {(paths[0].Contains(' ') ? $"\"{paths[0]}\"" : paths[0])}");
            return ExitCode.Done;
        });
        return command;
    }
}
