using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using PvcPlan.Cli.Commands;
using PvcPlan.PlantFiles;

namespace PvcPlan.Cli;

/// <summary>The command line cannot be used.</summary>
internal sealed class UsageException(string command, IReadOnlyList<string> mistakes) : Exception(string.Join('\n', mistakes))
{
    /// <summary>As the user types it, such as "pvcplan plan".</summary>
    public string Command { get; } = command;

    public IReadOnlyList<string> Mistakes { get; } = mistakes;
}

internal static class Usage
{
    /// <exception cref="UsageException">The command line has mistakes.</exception>
    public static void Check(ParseResult parsed)
    {
        if (parsed.Action is ExampleHelp)
        {
            return;
        }

        var command = parsed.CommandResult.Command;
        var mistakes = UnknownOptions(parsed, command) is [_, ..] unknown ? unknown
            : parsed.Action is not ParseErrorAction ? []
            : command is RootCommand ? [NoCommand(parsed, command)]
            : parsed.Errors.Select(Explain).Distinct().ToList();
        if (mistakes.Count > 0)
        {
            throw new UsageException(command is RootCommand ? "pvcplan" : $"pvcplan {command.Name}", mistakes);
        }
    }

    // The parser takes an unknown option for a file's name, and would then complain of the real file.
    private static List<string> UnknownOptions(ParseResult parsed, Command command) =>
    [
        .. parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Type == TokenType.Argument && token.Value is ['-', '-' or >= 'A', ..])
            .Select(token => Unknown("option", token.Value, command.Options)),
    ];

    private static string NoCommand(ParseResult parsed, Command root) =>
        parsed.UnmatchedTokens is [var typed, ..]
            ? Unknown("command", typed, root.Subcommands)
            : $"Name a command: {string.Join(", ", root.Subcommands.Select(command => command.Name))}.";

    private static string Explain(ParseError error) => error.SymbolResult switch
    {
        ArgumentResult { Parent: CommandResult, Tokens: [], Argument: var missing } => $"{missing.Name} is missing. {missing.Description}",
        OptionResult { Option: Option<int?> { CustomParser: null } option, Tokens: [var token] } =>
            $"{option.Name} is '{token.Value}', but must be a whole number.",
        OptionResult { Option: Option<double?> { CustomParser: null } option, Tokens: [var token] } =>
            $"{option.Name} is '{token.Value}', but must be a number.",
        _ => error.Message,
    };

    private static string Unknown(string kind, string typed, IEnumerable<Symbol> known) =>
        $"There is no {kind} \"{typed}\"{(Spelling.Hint(typed, known.Select(symbol => symbol.Name)) is [_, ..] hint ? hint : ".")}";
}
