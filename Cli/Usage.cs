using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;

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
        var command = parsed.CommandResult.Command;

        // The parser takes an unknown option for a file's name, and would then complain of the real file.
        List<string> mistakes =
        [
            .. parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
                .Where(token => token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal))
                .Select(token => $"There is no option '{token.Value}'."),
        ];
        if (mistakes.Count == 0 && parsed.Action is ParseErrorAction)
        {
            mistakes.AddRange(parsed.Errors.Select(error => error.Message).Distinct());
        }

        if (mistakes.Count > 0)
        {
            throw new UsageException(command is RootCommand ? "pvcplan" : $"pvcplan {command.Name}", mistakes);
        }
    }
}
