using System.CommandLine;

namespace PvcPlan.Cli.Commands;

/// <summary>A command whose help ends with examples, each a whole command line.</summary>
internal sealed class ExampleCommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples { get; } = examples;
}
