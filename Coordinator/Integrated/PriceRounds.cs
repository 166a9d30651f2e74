using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// The market of the sectors' relaxations at one detail. In a round it is cleared, and the sectors answer with cuts where the
/// cleared flows beat their curves.
/// </summary>
internal sealed class PriceRounds(Parties parties, Clearing clearing, Detail[] details, Market market)
{
    private const int MostRounds = 30;

    public Detail[] Details => details;

    public Market Market => market;

    /// <exception cref="NoPlanExistsException">A sector has no plan of its own.</exception>
    public static async Task<PriceRounds> OpenAsync(Parties parties, Clearing clearing, Detail[] details)
    {
        var replies = await parties.AskAsync(party => new RelaxationRequest(details[party]));
        string[] conflicts = [.. replies.SelectMany(reply => reply.Conflicts)];
        return conflicts.Length > 0
            ? throw new NoPlanExistsException(string.Join('\n', conflicts.Prepend("No plan exists.")), [])
            : new(parties, clearing, details, new([.. replies.Select(reply => reply.Offer)], parties.Plant.Periods));
    }

    /// <summary>Runs rounds until one raises the cost by less than the tolerance, and returns the exact clearing of the last.</summary>
    /// <param name="shape">Makes the programme to clear from the market's.</param>
    /// <param name="earlier">A solution to start from.</param>
    /// <param name="tolerance">As a share of the cost, and of each flow.</param>
    /// <param name="cleared">Hears of each round's solution.</param>
    public async Task<Solution> RunAsync(Func<Staircase, Staircase> shape, Solution? earlier, double tolerance, Func<Solution, Task>? cleared = null)
    {
        var before = double.NegativeInfinity;
        for (var round = 1; ; round++)
        {
            var stairs = shape(market.Stairs);
            var solution = clearing.IsWindowed ? await clearing.EstimateAsync(stairs, earlier) : await clearing.JoinAsync(stairs, earlier);
            if (solution.Values is null)
            {
                return solution;
            }

            await (cleared?.Invoke(solution) ?? Task.CompletedTask);
            var settled = round == MostRounds || Math.Abs(solution.Objective - before) <= tolerance * Math.Abs(solution.Objective);
            var uncut = settled || !await CutAsync(solution.Values, tolerance);
            if (uncut && (settled || round > 1 || !clearing.IsWindowed))
            {
                return clearing.IsWindowed ? await clearing.JoinAsync(stairs, solution) : solution;
            }

            (earlier, before) = (solution, solution.Objective);
        }
    }

    /// <summary>Adds the cuts that these values break. False if there are none.</summary>
    public async Task<bool> CutAsync(double[] values, double tolerance)
    {
        var replies = await parties.AskAsync(party => new CutRequest(details[party], market.ValuesOf(party, values), tolerance));
        market.Add(replies.Select(reply => reply.Cuts));
        return replies.Any(reply => reply.Cuts.Length > 0);
    }

    /// <summary>The parties' proven minima at these prices. They add up to the Lagrangian bound.</summary>
    public Task<MinimumReply[]> MinimaAsync(double[] duals) =>
        parties.AskAsync(party => new MinimumRequest(details[party], market.DualsOf(party, duals)));

    public Task<CommitReply[]> CommitAsync(double[] values, double[] duals, double caution, int[][] wholeLots, bool onlyWholeLots) =>
        parties.AskAsync(party => new CommitRequest(
            details[party], market.ValuesOf(party, values), market.DualsOf(party, duals), caution, wholeLots[party], onlyWholeLots));

    /// <summary>Null if no sector has anything to refine.</summary>
    public async Task<Detail[]?> RefineAsync(double[] values, double tolerance, bool smallerPools)
    {
        var replies = await parties.AskAsync(party => new RefineRequest(details[party], market.ValuesOf(party, values), tolerance, smallerPools));
        return replies.Any(reply => reply.Detail is not null) ? [.. replies.Select((reply, party) => reply.Detail ?? details[party])] : null;
    }
}
