using System.CommandLine;
using PvcPlan.Cli.Display;

namespace PvcPlan.Cli.Commands;

internal static class RollCommand
{
    public static Command Create()
    {
        var command = new ExampleCommand(
            "roll",
            "Write the plant as it stands when a later period begins.",
            "pvcplan roll week-1.xlsx out/plan.json --at 2027-01-11 --out week-2.xlsx --keep-length",
            "pvcplan roll plant.json out/plan.json --at 2 --out next.json --actuals next-actuals.csv");
        var flags = new PlantFlags();
        var plan = new Argument<string>("PLAN") { Description = "The plan under way, as its plan.json." };
        var at = new Option<string>("--at") { Description = "The next plant's first period.", HelpName = "DATE|PERIOD", Required = true };
        var output =
            new Option<string>("--out") { Description = "The plant to write: .json or .xlsx.", HelpName = "NEXT", Required = true };
        var actuals = new Option<string>("--actuals") { Description = "Start from the counts and rates in this table.", HelpName = "FILE" };
        var keepLength = new Option<bool>("--keep-length") { Description = "Add as many periods as are over." };
        var language = new LanguageFlag();
        Array.ForEach<Option>([at, output, actuals, keepLength, language.Option], command.Options.Add);
        flags.AddTo(command);
        command.Arguments.Add(plan);
        command.SetAction(async (parsed, cancel) =>
        {
            var options = new RollOptions(parsed.GetRequiredValue(at))
            {
                ActualsFile = parsed.GetValue(actuals),
                KeepLength = parsed.GetValue(keepLength),
                Language = language.In(parsed),
                Load = flags.OptionsIn(parsed),
            };
            var planner = await PlantPlanner.StartAsync(cancel: cancel);
            var rolled = await planner.RollAsync(
                flags.PathIn(parsed), parsed.GetRequiredValue(plan), parsed.GetRequiredValue(output), options, cancel);
            Results.PrintRolled(rolled, hasActuals: options.ActualsFile is not null);
            return ExitCode.Done;
        });
        return command;
    }
}
