using System.CommandLine;
using PvcPlan.Cli.Display;
using PvcPlan.Hosting;

namespace PvcPlan.Cli.Commands;

internal static class NodeCommand
{
    public static Command Create()
    {
        var join = new Option<string>("--join") { Description = "The coordinator's address.", HelpName = "HOST:PORT", Required = true };
        var listen = new Option<string>("--listen")
        {
            Description = "This node's own address. [default: a free port on loopback]",
            HelpName = "HOST:PORT",
        };
        var sectors = new Option<string[]>("--sectors") { Description = "Pin these sectors here, by name or kind.", HelpName = "A,B" };
        var plugins = new Option<string[]>("--plugin") { Description = "Check a plug-in. A node needs none.", HelpName = "FILE.dll" };
        var shared = new RunFlags();
        var command = new ExampleCommand(
            "node",
            "Work for a coordinator ('plan --listen'), one run after another, until stopped.",
            "pvcplan node --join 127.0.0.1:4053",
            "pvcplan node --join 10.0.0.1:4053 --listen 10.0.0.2:4054 --certificate node1.pem --sectors electrolysis,utility")
        {
            join, listen, sectors, shared.Threads, plugins, shared.Cluster.Certificate, shared.Cluster.Insecure,
        };
        command.SetAction(async (parsed, cancel) =>
        {
            _ = SectorKinds.With(parsed.GetValue(plugins) ?? []);
            var settings = new NodeSettings(parsed.GetRequiredValue(join))
            {
                Listen = parsed.GetValue(listen),
                Sectors = [.. (parsed.GetValue(sectors) ?? []).SelectMany(SplitNames).Distinct()],
                Threads = parsed.GetValue(shared.Threads) ?? Environment.ProcessorCount,
                Certificate = parsed.GetValue(shared.Cluster.Certificate),
                Insecure = parsed.GetValue(shared.Cluster.Insecure),
                Notice = Terminal.Notice,
            };
            await NodeHost.RunAsync(settings, cancel);
            return ExitCode.Done;
        });
        return command;
    }

    private static string[] SplitNames(string list) =>
        list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is [_, ..] names
            ? names
            : throw new InputException("", "--sectors", "names no sector");
}
