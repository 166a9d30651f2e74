using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Prices;

/// <summary>
/// The master problem near a plan, in which only the states that prices put in doubt are free. It has single units where a relaxation
/// has pools, and stays small. Its own cost proves nothing, but the subproblems' minima at its prices do.
/// </summary>
internal sealed class RestrictedMaster(Subproblems subproblems, Restriction[] restrictions, MasterProblem problem, double[] planValues)
{
    public MasterProblem Problem => problem;

    /// <summary>They hold the plan's states, batches and stocks.</summary>
    public double[] PlanValues => planValues;

    /// <summary>By sector.</summary>
    public Restriction[] Restrictions => restrictions;

    /// <summary>For each sector, frees about so many units of each family, besides what is free in earlier restrictions.</summary>
    public static async Task<Restriction[]> FreeAsync(
        Subproblems subproblems, Plan plan, MasterPrices prices, int unitsPerFamily, Restriction[]? earlier = null)
    {
        SectorDecisions ShareOf(int sector) => subproblems.ShareOf(sector, plan.Decisions);
        var replies = await subproblems.AskAsync(sector =>
            new DoubtRequest(ShareOf(sector), prices.Of(sector), unitsPerFamily, earlier?[sector].Free));
        return [.. replies.Select((reply, sector) => new Restriction(ShareOf(sector), reply.Free, WithBatchCuts: true))];
    }

    public static async Task<RestrictedMaster> OpenAsync(Subproblems subproblems, Restriction[] restrictions)
    {
        var replies = await subproblems.AskAsync(sector => new RestrictionRequest(restrictions[sector]));
        var problem = new MasterProblem([.. replies.Select(reply => reply.Offer)], subproblems.Plant.Periods);
        return new(subproblems, restrictions, problem, [.. replies.SelectMany(reply => reply.Values)]);
    }

    /// <summary>The schedules that values with whole states mean.</summary>
    public async Task<Schedule[]> ReadAsync(double[] values, bool wholeBatches)
    {
        var replies = await subproblems.AskAsync(sector =>
            new RestrictedReadingRequest(restrictions[sector], problem.ValuesOf(sector, values)));
        return Array.ConvertAll(replies, reply => wholeBatches ? reply.Schedule : reply.Schedule with { Batches = null });
    }
}
