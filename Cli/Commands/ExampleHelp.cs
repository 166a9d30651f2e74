using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace PvcPlan.Cli.Commands;

/// <summary>The usual help, followed by the command's examples.</summary>
internal sealed class ExampleHelp(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root) => root.Options.OfType<HelpOption>().Single().Action = new ExampleHelp(new HelpAction());

    public override int Invoke(ParseResult parseResult)
    {
        var exitCode = usual.Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var examples =
            (command as ExampleCommand)?.Examples ?? command.Subcommands.OfType<ExampleCommand>().Select(each => each.Examples[0]);
        Console.WriteLine("Examples:");
        foreach (var example in examples)
        {
            Console.WriteLine($"  {example}");
        }

        return exitCode;
    }
}
