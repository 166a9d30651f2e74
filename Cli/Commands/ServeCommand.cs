using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using PvcPlan.Cli.Display;
using PvcPlan.Files;
using PvcPlan.Server;
using PvcPlan.Server.Studies;

namespace PvcPlan.Cli.Commands;

internal sealed class ServeCommand
{
    private readonly MethodFlags _flags = new();

    private readonly Option<int?> _port = FlagValues.Checked(
        "--port",
        "N",
        "The port on 127.0.0.1. [default: a free one]",
        $"a whole number from 0 to {IPEndPoint.MaxPort}",
        text => FlagValues.WholeNumber(text, 0, IPEndPoint.MaxPort));

    private readonly Option<bool> _noBrowser = new("--no-browser") { Description = "Only print the page's address." };

    public static Command Create()
    {
        var command = new ExampleCommand(
            "serve",
            "Show the plan on a local page, and try cases there, until stopped. The time limit is for each plan.",
            "pvcplan serve plant.xlsx",
            "pvcplan serve plant.json --port 8080 --no-browser --language zh");
        var serve = new ServeCommand();
        serve._flags.AddTo(command, serve._port, serve._noBrowser);
        command.SetAction(serve.RunAsync);
        return command;
    }

    private static void OpenBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.ToString()) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Terminal.Notice("No browser could be started. Open the address in one.");
        }
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancel)
    {
        var (run, place) = (_flags.Run, _flags.Run.PlaceIn(parsed));
        var settings = new ServeSettings(run.Plant.PathIn(parsed), run.Plant.OptionsIn(parsed), run.FolderIn(parsed))
        {
            Port = parsed.GetValue(_port) ?? 0,
            Language = run.Language.In(parsed),
            Kinds = run.KindsIn(parsed),
            Defect = defect => Failure.Of(defect).Tell(),
        };
        var plant = await Task.Run(() => LoadedPlant.Read(settings.PlantPath, settings.Load), cancel).WaitAsync(cancel);
        List<InputFile> inputs = [.. plant.Source.Inputs];
        var (options, earlier) = await _flags.ReadAsync(parsed, plant.Source.Plant, run.OptionsIn(parsed), inputs.Add, cancel);
        var saved = new SavedCases(settings, inputs);
        await using var planner = await PlantPlanner.StartAsync(place, cancel);
        await using var site = await LocalSite.StartAsync(plant, saved, planner, settings with { Options = options, Earlier = earlier });
        Terminal.Notice($"Serving \"{plant.Source.Plant.Name}\" until Ctrl-C. The cases are kept in {saved.Path}.");
        Terminal.Print(site.Address.ToString());
        if (!parsed.GetValue(_noBrowser))
        {
            OpenBrowser(site.Address);
        }

        await Task.Delay(Timeout.Infinite, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return ExitCode.Done;
    }
}
