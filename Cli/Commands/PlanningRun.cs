using System.CommandLine;
using PvcPlan.Cli.Display;
using PvcPlan.Files;
using PvcPlan.Reports;

namespace PvcPlan.Cli.Commands;

/// <summary>A run of <c>plan</c>, <c>compare</c> or <c>whatif</c>, with its plant read.</summary>
internal sealed class PlanningRun
{
    private readonly PlannerOptions _place;
    private readonly Task<PlantPlanner>? _starting;

    private PlanningRun(PlannerOptions place, Task<PlantPlanner>? starting) => (_place, _starting) = (place, starting);

    /// <summary>Whether this process has read its files, and gone on to planning.</summary>
    public static bool HasBegun { get; private set; }

    public required Plant Plant { get; init; }

    /// <summary>The files that no output may replace. A command adds those that it reads itself.</summary>
    public required List<InputFile> Inputs { get; init; }

    public required string Folder { get; init; }

    public required OutputKinds Kinds { get; init; }

    public required Language Language { get; init; }

    public required RunOptions Options { get; init; }

    /// <param name="flags">The command's flags.</param>
    /// <param name="parsed">The command line.</param>
    /// <param name="plans">How many plans will be written.</param>
    /// <param name="cancel">Ctrl-C.</param>
    public static Task<PlanningRun> PrepareAsync(RunFlags flags, ParseResult parsed, int plans, CancellationToken cancel) =>
        PrepareAsync(
            flags,
            parsed,
            async () =>
            {
                var (plant, inputs) = await flags.Plant.LoadAsync(parsed, cancel);
                return (plant, inputs, plans);
            },
            cancel);

    /// <summary>The same for a command that reads the plant itself, and learns from that how many plans will be written.</summary>
    public static async Task<PlanningRun> PrepareAsync(
        RunFlags flags, ParseResult parsed, Func<Task<(Plant Plant, List<InputFile> Inputs, int Plans)>> load, CancellationToken cancel)
    {
        var folder = flags.FolderIn(parsed);
        var place = flags.PlaceIn(parsed);

        // Actors in this process start while the plant is read. Nodes are called only for a plant that can be planned.
        var starting = place.Cluster is null ? PlantPlanner.StartAsync(place, cancel) : null;
        var (plant, inputs, plans) = await load();
        if (place.Cluster?.Certificate is { } certificate)
        {
            inputs.Add(new(certificate, "the certificate"));
        }

        var kinds = flags.KindsIn(parsed);
        var options = flags.OptionsIn(parsed);
        return new(place, starting)
        {
            Plant = plant,
            Inputs = inputs,
            Folder = folder,
            Kinds = kinds,
            Language = flags.Language.In(parsed),
            Options = options with
            {
                TimeLimit = TimeBudget.ForPlanning(options.TimeLimit.TotalSeconds, plant, kinds, plans),
                Clock = Program.Clock,
            },
        };
    }

    /// <summary>Makes sure that writing the outputs will lose nothing. Then does the planning, and shows its progress.</summary>
    public Task<T> PlanAsync<T, TResult>(
        IEnumerable<Output<TResult>> outputs, Func<PlantPlanner, ProgressLine, Task<T>> plan, CancellationToken cancel)
    {
        WriteGuard.CheckResults(outputs.Paths(Folder, Kinds), Inputs);
        return PlanAsync(plan, cancel);
    }

    /// <summary>The same for a command that has checked its outputs.</summary>
    public async Task<T> PlanAsync<T>(Func<PlantPlanner, ProgressLine, Task<T>> plan, CancellationToken cancel)
    {
        HasBegun = true;
        using var watchdog = new Watchdog(Options, cancel);
        var planner = await (_starting ?? PlantPlanner.StartAsync(_place, watchdog.Token));

        // Nodes need to hear that the run is over. The actors of this process end sooner with the process than in good order.
        await using var farewell = _place.Cluster is null ? null : planner;
        Terminal.Notice($"Planning \"{Plant.Name}\": {PlantOutline.Size(Plant)}.");
        using var progress = new ProgressLine(Program.Clock, Terminal.IsLive, Plant.Sells);
        return await plan(planner, progress);
    }
}
