using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Verification;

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

    /// <summary>The plan of these decisions, one for each subproblem; null unless the verifier accepts it.</summary>
    public Plan? Verified(SectorDecisions[] bySector, MasterPrices prices)
    {
        var decisions = new Decisions(
            bySector[^1].Conversions[plant.Synthesis.Product],
            plant.Sectors.Zip(bySector).ToDictionary(own => own.First.Name, own => own.Second));
        var verdict = Verifier.Verify(plant, decisions);
        if (!verdict.IsValid)
        {
            return null;
        }

        var all = prices.OfCommodities(plant);
        return new(PlanMethod.Integrated, PlanStatus.Stalled, decisions, verdict.Costs)
        {
            Prices = ShownCommodities().ToDictionary(name => name, IReadOnlyList<double> (name) => all.Balances[name]),
            AccountPrices = all,
        };
    }

    /// <summary>The synthesis has no states, batches or stocks, which are all that a sector reads in this.</summary>
    public SectorDecisions ShareOf(int sector, Decisions decisions) =>
        sector < plant.Sectors.Length ? decisions.Sectors[plant.Sectors[sector].Name] : SectorDecisions.None;

    private IEnumerable<string> ShownCommodities() => plant.Sectors.Length > 1 && plant.CouplingCommodities() is [_, ..] coupling
        ? coupling
        : plant.Sectors.SelectMany(sector => sector.Commodities());
}
