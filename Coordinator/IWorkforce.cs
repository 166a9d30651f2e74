using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator;

/// <summary>A way to plan. It returns a verified plan: on cancellation or at the time limit, the best so far.</summary>
/// <exception cref="NoPlanExistsException">It is proven that there is no plan.</exception>
/// <exception cref="PlanNotFoundException">The run ended before it had a plan.</exception>
internal delegate Task<Plan> PlanningMethod(PlanTask task, IWorkforce workforce, CancellationToken cancel);

/// <summary>The threads and nodes that do a run's work.</summary>
internal interface IWorkforce
{
    /// <summary>Starts an actor for each sector of the plant, and one for the synthesis. Several teams may be open at once.</summary>
    Task<ITeam> OpenAsync(Plant plant, CancellationToken cancel);
}

/// <summary>
/// The sector actors of one plant, and the solvers beside them. Calls may overlap. Each gets exactly one answer, to that very
/// question, even if a node is lost. Cancelling a call stops its work and throws at once.
/// </summary>
internal interface ITeam : IAsyncDisposable
{
    /// <summary>For each sector's name, the address of the node where it runs, or "local".</summary>
    IReadOnlyDictionary<string, string> Nodes { get; }

    /// <summary>How many programmes and windows have been solved.</summary>
    int JobsDone { get; }

    /// <param name="sector">Its place in the plant. The synthesis follows the last sector.</param>
    Task<TReply> AskAsync<TReply>(int sector, SectorRequest<TReply> request, CancellationToken cancel)
        where TReply : SectorReply;

    /// <summary>
    /// Solves on the next free thread of any node, first come first served. Time in the queue counts against its seconds.
    /// </summary>
    Task<Solution> SolveAsync(SolveRequest request, CancellationToken cancel);

    /// <summary>Waits in the same queue.</summary>
    Task<WindowResult> RunAsync(WindowJob job, CancellationToken cancel);
}
