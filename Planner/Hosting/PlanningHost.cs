using Akka.Actor;
using PvcPlan.Agents.Actors;
using PvcPlan.Cluster;
using PvcPlan.Cluster.Tls;
using PvcPlan.Coordinator;
using PvcPlan.Coordinator.Actors;
using PvcPlan.Solving;

namespace PvcPlan.Hosting;

/// <summary>The coordinator's process: its actors, its compute threads, and its nodes if it has any.</summary>
internal sealed class PlanningHost : IWorkforce, IAsyncDisposable
{
    private readonly TaskCompletionSource<Exception> _coordinatorEnd = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ActorHost _actors;
    private readonly ComputePool _pool;
    private readonly IActorRef _coordinator;
    private readonly Func<int> _threads;

    private PlanningHost(ActorHost actors, HostSettings settings, NodeArrivals? nodes = null)
    {
        _threads = () => nodes?.Threads is > 0 and var threads ? threads : settings.Threads;
        _actors = actors;

        // With fewer threads than cores, a standby would take a core that the user has kept back.
        _pool = new(settings.Threads, standby: settings.Threads >= Environment.ProcessorCount);
        var props = Props.Create<CoordinatorActor>(SectorActors.Worker(_pool), settings.Notice, _coordinatorEnd);
        _coordinator = actors.System.ActorOf(props, "coordinator");
    }

    /// <summary>How many solvers run at once: on the nodes that are here now, or else in this process.</summary>
    public int Threads => _threads();

    /// <exception cref="InputException">The cluster's options cannot be used, or its port is taken.</exception>
    /// <exception cref="PlanNotFoundException">Too few nodes came before the wait ended or was cancelled.</exception>
    public static async Task<PlanningHost> StartAsync(HostSettings settings, CancellationToken cancel)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(settings.Threads, 1);
        return settings.Cluster is { } cluster
            ? await GatherAsync(settings, cluster, cancel).ConfigureAwait(false)
            : new(await ActorHost.StartAsync().ConfigureAwait(false), settings);
    }

    /// <inheritdoc cref="Run.PlanAsync"/>
    public Task<Plan> RunAsync(PlanningMethod method, PlanTask task, CancellationToken cancel) => NewRun().PlanAsync(method, task, cancel);

    public Task<ITeam> OpenAsync(Plant plant, CancellationToken cancel) => NewRun().OpenAsync(plant, cancel);

    public async ValueTask DisposeAsync()
    {
        await _actors.DisposeAsync().ConfigureAwait(false);
        _pool.Dispose();
    }

    private static async Task<PlanningHost> GatherAsync(HostSettings settings, ClusterOptions cluster, CancellationToken cancel)
    {
        cluster.Check();
        var listen = Endpoints.Parse(cluster.Listen, "--listen");
        Endpoints.CheckProtected(listen, "--listen", cluster.Certificate is not null, cluster.Insecure);
        var credentials = cluster.Certificate is { } path ? Credentials.Load(path) : null;
        var arrivals = new NodeArrivals(cluster.Nodes, settings.Notice);
        var actors = await ClusterSystem.StartAsync(listen, ClusterSystem.CoordinatorRole, credentials, arrivals.Refuse)
            .ConfigureAwait(false);
        var host = new PlanningHost(actors, settings, arrivals);
        try
        {
            var allHere = arrivals.AwaitAsync(ClusterSystem.NameOf(actors.System), cluster.Wait, cancel);
            actors.System.ActorOf(Props.Create<AdmissionActor>(host._coordinator, arrivals, settings.Notice), AdmissionActor.Name);
            await allHere.ConfigureAwait(false);
            return host;
        }
        catch
        {
            await host.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    private Run NewRun() => new(_coordinator, _coordinatorEnd.Task);
}
