using System.CommandLine;
using System.CommandLine.Invocation;
using System.Diagnostics;
using PvcPlan.Cli.Commands;
using PvcPlan.Cli.Display;

namespace PvcPlan.Cli;

internal static class Program
{
    /// <summary>Runs from the start of the process, which is where the time limit counts from.</summary>
    public static Stopwatch Clock { get; } = new();

    public static RootCommand CreateRoot()
    {
        var root = new RootCommand("Plans a PVC plant on the calcium carbide route at least cost, with a proven bound.")
        {
            PlanCommand.Create(),
            WhatIfCommand.Create(),
            ServeCommand.Create(),
            RollCommand.Create(),
            CompareCommand.Create(),
            VerifyCommand.Create(),
            CheckCommand.Create(),
            InitCommand.Create(),
            ConvertCommand.Create(),
            FitCommand.Create(),
            NodeCommand.Create(),
            CertificatesCommand.Create(),
        };
        ExampleHelp.AddTo(root);
        return root;
    }

    private static async Task<int> Main(string[] args)
    {
        Clock.Start();
        Terminal.Open(withNativeOutput: Failure.IsTraced);
        Crashes.Watch();
        try
        {
            // A file's name may start with @, which would otherwise name a file of further arguments.
            var parsed = CreateRoot().Parse(args, new() { ResponseFileTokenReplacer = null });
            Usage.Check(parsed);

            // A command that takes no token cannot wind down, so a signal must end it at once.
            using var interruption = parsed.Action is AsynchronousCommandLineAction ? new Interruption() : null;
            var settings = new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null };
            return await parsed.InvokeAsync(settings, interruption?.Token ?? default);
        }
        catch (Exception exception)
        {
            return Failure.Of(exception).Tell();
        }
    }
}
