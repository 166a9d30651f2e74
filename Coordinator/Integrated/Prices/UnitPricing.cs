using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Prices;

/// <summary>
/// Prices single units by column generation. The restricted master problem is solved, the states that its prices put in doubt are
/// freed, and so on. The Lagrangian bound then nears that of a relaxation with no pools, at a small part of its size.
/// </summary>
internal sealed class UnitPricing(Subproblems subproblems, MasterSolver solver, BestSoFar soFar)
{
    // One or two rounds nearly always suffice.
    private const int MostRounds = 3, FirstUnits = 3, FurtherUnits = 1;

    // Another round is not worth a bound that rises by less than this share of the gap.
    private const double ShareOfGap = 0.1;

    /// <summary>The last restricted master problem and its solution; null if it has no solution.</summary>
    /// <param name="plan">The plan near which it lies.</param>
    /// <param name="prices">The best so far.</param>
    /// <param name="tolerance">The rounds end when the bound is within this share of its cost.</param>
    public async Task<(RestrictedMaster Master, Solution Solution)?> RunAsync(Plan plan, MasterPrices prices, double tolerance)
    {
        Detail[] pooled = [.. Enumerable.Repeat(Detail.Pooled, subproblems.Count)];
        (RestrictedMaster Master, Solution Solution)? last = null;
        for (var round = 0; round < MostRounds && !soFar.IsGapReached; round++)
        {
            var units = round == 0 ? FirstUnits : FurtherUnits;
            var master = await RestrictedMaster.OpenAsync(
                subproblems, await RestrictedMaster.FreeAsync(subproblems, plan, prices, units, last?.Master.Restrictions));
            master.Problem.TakeBindingCuts(prices.Problem, prices.Duals);
            var solution = await solver.PriceAsync(master.Problem.Staged, prices.Common);
            if (solution.Duals is null)
            {
                return null;
            }

            last = (master, solution);
            prices = new(master.Problem, solution.Duals);
            var minima = await LagrangianBound.MinimaAsync(subproblems, pooled, master.Problem, solution.Duals);
            var bound = minima.Sum(reply => reply.Minimum);
            soFar.Prove(bound, alwaysReport: true);
            var slack = tolerance * master.Problem.SizeOf(bound, solution.Values);
            if (solution.Objective - soFar.Bound <= Math.Max(slack, ShareOfGap * (plan.Cost - solution.Objective)))
            {
                break;
            }
        }

        return last;
    }
}
