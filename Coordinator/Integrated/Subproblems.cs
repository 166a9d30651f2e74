using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>The subproblems as the coordinator reaches them: one for each sector, and last the synthesis.</summary>
internal sealed class Subproblems(Plant plant, ITeam team, CancellationToken cancel)
{
    public Plant Plant => plant;

    public int Count => plant.Sectors.Length + 1;

    /// <summary>Puts a question to every sector at once.</summary>
    public Task<TReply[]> AskAsync<TReply>(Func<int, SectorRequest<TReply>> questionFor)
        where TReply : SectorReply =>
        Task.WhenAll(Enumerable.Range(0, Count).Select(sector => team.AskAsync(sector, questionFor(sector), cancel)));

    public CancellationToken Cancel => cancel;

    public Task<Solution> SolveAsync(SolveRequest request) => team.SolveAsync(request, cancel);

    public async Task<TResult> RunAsync<TResult>(WindowJob<TResult> job)
        where TResult : WindowResult =>
        (TResult)await team.RunAsync(job, cancel);

    /// <summary>For work that may turn out not to be needed. Its token must be linked to <see cref="Cancel"/>.</summary>
    public Task<Solution> SolveAsync(SolveRequest request, CancellationToken withdraw) => team.SolveAsync(request, withdraw);

    public Decisions Join(IReadOnlyList<SectorDecisions> bySector) => new(
        bySector[^1].Conversions[plant.Synthesis.Product],
        plant.Sectors.Zip(bySector).ToDictionary(own => own.First.Name, own => own.Second));

    /// <summary>The synthesis has no states, batches or stocks, which are all that a sector reads in this.</summary>
    public SectorDecisions ShareOf(int sector, Decisions decisions) =>
        sector < plant.Sectors.Length ? decisions.Sectors[plant.Sectors[sector].Name] : SectorDecisions.None;
}
