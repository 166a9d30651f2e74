using System.CommandLine;
using PvcPlan.Cli.Display;
using PvcPlan.Files;
using PvcPlan.Reports;

namespace PvcPlan.Cli.Commands;

/// <summary>A run of <c>plan</c> or <c>compare</c>, with its plant read.</summary>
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
    public static async Task<PlanningRun> PrepareAsync(RunFlags flags, ParseResult parsed, int plans, CancellationToken cancel)
    {
        var folder = parsed.GetRequiredValue(flags.Out);
        OutputFolder.CheckName(folder);
        var place = new PlannerOptions
        {
            Threads = parsed.GetValue(flags.Threads) ?? Environment.ProcessorCount,
            Cluster = flags.Cluster.Read(parsed),
            Notice = Terminal.Notice,
        };

        // Actors in this process start while the plant is read. Nodes are called only for a plant that can be planned.
        var starting = place.Cluster is null ? PlantPlanner.StartAsync(place, cancel) : null;
        var (plant, inputs) = await flags.Plant.LoadAsync(parsed, cancel);
        if (place.Cluster?.Certificate is { } certificate)
        {
            inputs.Add(new(certificate, "the certificate"));
        }

        var kinds = parsed.GetResult(flags.Only) is null ? OutputKinds.All : parsed.GetValue(flags.Only);
        return new(place, starting)
        {
            Plant = plant,
            Inputs = inputs,
            Folder = folder,
            Kinds = kinds,
            Language = flags.Language.In(parsed),
            Options = new()
            {
                Gap = parsed.GetValue(flags.Gap) ?? RunOptions.DefaultGap,
                TimeLimit = TimeBudget.ForPlanning(parsed.GetValue(flags.TimeLimit) ?? RunOptions.DefaultSeconds, plant, kinds, plans),
                ElectricityPrice = parsed.GetValue(flags.ElectricityPrice),
                Clock = Program.Clock,
            },
        };
    }

    /// <summary>Makes sure that writing the outputs will lose nothing. Then does the planning, and shows its progress.</summary>
    public async Task<T> PlanAsync<T, TResult>(
        IEnumerable<Output<TResult>> outputs, Func<PlantPlanner, IProgress<PlanProgress>, Task<T>> plan, CancellationToken cancel)
    {
        WriteGuard.CheckResults(outputs.Paths(Folder, Kinds), Inputs);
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
