using System.CommandLine;
using PvcPlan.Cli.Display;
using PvcPlan.Files;
using PvcPlan.Reports;
using static PvcPlan.Cli.Commands.FlagValues;

namespace PvcPlan.Cli.Commands;

/// <summary>The flags that all commands that plan share.</summary>
internal sealed class RunFlags
{
    private const int MostThreads = 1024;

    public PlantFlags Plant { get; } = new();

    public ClusterFlags Cluster { get; } = new();

    public LanguageFlag Language { get; } = new();

    public Option<string> Out { get; } = new("--out")
    {
        Description = "The folder for the results.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "out",
    };

    public Option<OutputKinds> Only { get; } = new("--only")
    {
        Description = "Write just these outputs, with commas between them.",
        HelpName = "json,html,xlsx,csv",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = result => result.Tokens.SelectMany(token => token.Value.Split(',')).Aggregate(OutputKinds.None, (kinds, name) =>
        {
            var kind = Choice(name.Trim(), OutputKinds.Json, OutputKinds.Html, OutputKinds.Xlsx, OutputKinds.Csv);
            if (kind is null)
            {
                result.AddError($"--only names '{name}', but the outputs are json, html, xlsx and csv.");
            }

            return kinds | kind.GetValueOrDefault();
        }),
    };

    public Option<double?> Gap { get; } = Checked(
        "--gap",
        "GAP",
        $"Stop once the plan is proven this near the best. [default: {100 * RunOptions.DefaultGap}%]",
        "a percentage such as 0.05% or a fraction such as 0.0005, below 100%",
        Share);

    public Option<double?> TimeLimit { get; } = Checked(
        "--time-limit",
        "SECONDS",
        $"End by then, with the best plan so far. [default: {RunOptions.DefaultSeconds}]",
        "a number of seconds above 0",
        text => Number(text) is > 0 and var seconds ? seconds : (double?)null);

    public Option<int?> Threads { get; } = Checked(
        "--threads",
        "N",
        "How many cores to use. [default: all]",
        $"a whole number from 1 to {MostThreads}",
        text => WholeNumber(text, 1, MostThreads));

    public Option<double?> ElectricityPrice { get; } = Checked(
        "--electricity-price",
        "PRICE",
        "What a MWh costs a department in the separate method. [default: the grid's price]",
        "a number",
        Number);

    /// <exception cref="InputException">The cluster's flags do not go together.</exception>
    public PlannerOptions PlaceIn(ParseResult parsed) => new()
    {
        Threads = parsed.GetValue(Threads) ?? Environment.ProcessorCount,
        Cluster = Cluster.Read(parsed),
        Notice = Terminal.Notice,
    };

    public OutputKinds KindsIn(ParseResult parsed) => parsed.GetResult(Only) is null ? OutputKinds.All : parsed.GetValue(Only);

    /// <exception cref="InputException">The name is empty.</exception>
    public string FolderIn(ParseResult parsed)
    {
        OutputFolder.CheckName(parsed.GetRequiredValue(Out));
        return parsed.GetRequiredValue(Out);
    }

    public RunOptions OptionsIn(ParseResult parsed) => new()
    {
        Gap = parsed.GetValue(Gap) ?? RunOptions.DefaultGap,
        TimeLimit = TimeBudget.Span(parsed.GetValue(TimeLimit) ?? RunOptions.DefaultSeconds),
        ElectricityPrice = parsed.GetValue(ElectricityPrice),
    };

    /// <summary>Adds the shared flags around the command's own, so that help lists the most used first.</summary>
    public void AddTo(Command command, params Option[] own)
    {
        foreach (var option in (Option[])[Out, Only, Gap, TimeLimit, Threads, Language.Option, .. own, ElectricityPrice])
        {
            command.Options.Add(option);
        }

        Plant.AddTo(command);
        Cluster.AddTo(command);
    }
}
