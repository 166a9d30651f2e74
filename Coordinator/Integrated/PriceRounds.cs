using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// The master of the sectors' relaxations at one detail. In a round it is cleared, and the sectors answer with cuts where the
/// cleared flows beat their curves.
/// </summary>
internal sealed class PriceRounds(Subproblems subproblems, MasterSolver solver, Detail[] details, MasterProblem master)
{
    private const int MostRounds = 30, PriceSweeps = 2;

    public MasterProblem Master => master;

    /// <exception cref="NoPlanExistsException">A sector has no plan of its own.</exception>
    public static async Task<PriceRounds> OpenAsync(Subproblems subproblems, MasterSolver solver, Detail[] details)
    {
        var replies = await subproblems.AskAsync(sector => new RelaxationRequest(details[sector]));
        string[] conflicts = [.. replies.SelectMany(reply => reply.Conflicts)];
        return conflicts.Length > 0
            ? throw new NoPlanExistsException(string.Join('\n', conflicts.Prepend("No plan exists.")), [])
            : new(subproblems, solver, details, new([.. replies.Select(reply => reply.Offer)], subproblems.Plant.Periods));
    }

    /// <summary>Clears the master with every count a fraction, until a round adds less than a share of the cost.</summary>
    /// <param name="tolerance">As a share of the cost, and of each flow.</param>
    /// <param name="priced">Hears of each solution whose prices are worth a bound.</param>
    public async Task<Solution> RelaxAsync(double tolerance, Func<Solution, Task> priced)
    {
        var opening = await solver.OpenAsync(master.Staged);
        Task PriceIfExact(Solution solution) => solution.Status == SolveStatus.Optimal ? priced(solution) : Task.CompletedTask;
        var cleared = await RunAsync(staged => staged, opening, tolerance, PriceIfExact);
        if (cleared is not { Status: SolveStatus.Stopped, Values: not null })
        {
            return cleared;
        }

        // Windows with fixed seams give good values but poor prices at the seams, so the prices come from windows of their own.
        var prices = cleared with { Duals = opening.Duals };
        for (var sweep = 0; sweep < PriceSweeps && prices.Duals is not null; sweep++)
        {
            prices = await solver.RepriceAsync(master.Staged, prices, staggered: sweep % 2 == 0);
            await (prices.Duals is null ? Task.CompletedTask : priced(prices));
        }

        return prices.Duals is null ? prices : cleared with { Duals = prices.Duals };
    }

    /// <summary>Clears the master with the chosen columns fixed at these values. Its windows start from the stocks in them.</summary>
    public async Task<Solution> FixAsync(bool[] chosen, double[] values, Solution earlier, double tolerance)
    {
        StagedProgram Fixed(StagedProgram staged) => staged.Fixing(chosen, values);
        var first = await solver.RefitAsync(Fixed(master.Staged), earlier with { Values = values }, staggered: false);
        return await RunAsync(Fixed, first, tolerance, _ => Task.CompletedTask);
    }

    /// <summary>Adds the cuts that these values break. False if there are none.</summary>
    public async Task<bool> CutAsync(double[] values, double tolerance)
    {
        var replies = await subproblems.AskAsync(sector => new CutRequest(details[sector], master.ValuesOf(sector, values), tolerance));
        master.Add(replies.Select(reply => reply.Cuts));
        return replies.Any(reply => reply.Cuts.Length > 0);
    }

    /// <summary>The subproblems' proven minima at these prices. They add up to the Lagrangian bound.</summary>
    public Task<MinimumReply[]> MinimaAsync(double[] duals) =>
        subproblems.AskAsync(sector => new MinimumRequest(details[sector], master.DualsOf(sector, duals)));

    public Task<CommitReply[]> CommitAsync(double[] values, double[] duals, double caution, int[][] wholeGroups, bool onlyWholeGroups) =>
        subproblems.AskAsync(sector => new CommitRequest(
            details[sector], master.ValuesOf(sector, values), master.DualsOf(sector, duals), caution, wholeGroups[sector],
            onlyWholeGroups));

    public Task<CommitReply[]> CountsAsync(Decisions decisions) =>
        subproblems.AskAsync(sector => new CountsRequest(details[sector], subproblems.ShareOf(sector, decisions)));

    /// <summary>Null if no sector has anything to refine.</summary>
    public async Task<Detail[]?> RefineAsync(double[] values, double tolerance, bool smallerPools)
    {
        var replies = await subproblems.AskAsync(sector =>
            new RefineRequest(details[sector], master.ValuesOf(sector, values), tolerance, smallerPools));
        return replies.Any(reply => reply.Detail is not null)
            ? [.. replies.Select((reply, sector) => reply.Detail ?? details[sector])]
            : null;
    }

    private async Task<Solution> RunAsync(
        Func<StagedProgram, StagedProgram> shape, Solution solution, double tolerance, Func<Solution, Task> cleared)
    {
        var before = double.NegativeInfinity;
        for (var round = 1; solution.Values is { } values; round++)
        {
            await cleared(solution);
            if (round == MostRounds || Math.Abs(solution.Objective - before) <= tolerance * Math.Abs(solution.Objective)
                || (!await CutAsync(values, tolerance) && solution.Status == SolveStatus.Optimal))
            {
                break;
            }

            (before, solution) = (solution.Objective, await solver.RefitAsync(shape(master.Staged), solution, staggered: round % 2 == 1));
        }

        return solution;
    }
}
