using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Bounds;

/// <summary>
/// Says why a relaxation has no solution: the least amounts that, added to or taken from the balances, would give it one.
/// </summary>
internal static class Diagnosis
{
    private const int MostCutRounds = 6, Nodes = 500;
    private const double CutTolerance = 1e-6, Gap = 1e-3;

    // A shortfall could often be made up earlier and stored. This leaning puts it in the period where it hurts.
    private const double EarlinessWeight = 0.01;

    /// <summary>Null if the relaxation turns out to need no change.</summary>
    public static async Task<NoPlanExistsException?> ExplainAsync(
        Subproblems subproblems, RelaxedMaster relaxed, bool[]? whole, PlanTask task)
    {
        var (master, periods) = (relaxed.Problem, subproblems.Plant.Periods);
        int[] balances = [.. Enumerable.Range(0, master.Staged.AccountRows).Where(row => !master.Accounts[row / periods].LimitsSurplus)];
        var (solution, slack) = (default(Solution), Array.Empty<double>());
        try
        {
            for (var round = 0; round < MostCutRounds; round++)
            {
                var staged = whole is null ? master.Staged : master.Staged.WithWhole(whole);
                solution = await subproblems.SolveAsync(
                    new(WithSlack(staged, balances)) { RelativeGap = Gap, NodeLimit = Nodes, Seconds = task.SecondsLeft / 2 });
                slack = solution.Values?[staged.Program.ColumnCount()..] ?? slack;
                if (solution.Values is null || !await relaxed.CutAsync(solution.Values, CutTolerance))
                {
                    break;
                }
            }
        }
        catch (OperationCanceledException)
        {
            // The proof stands without its explanation.
        }

        var shortfalls = balances.Zip(slack.Chunk(2), (row, both) =>
            new Shortfall(master.Accounts[row / periods].Commodity, row % periods + 1, both[0] - both[1]));
        var refutation = NoPlanExistsException.For(shortfalls, rulesConflict: solution?.Status == SolveStatus.Infeasible);
        return solution?.Values is not null && refutation.Shortfalls.Count == 0 ? null : refutation;
    }

    private static LinearProgram WithSlack(StagedProgram staged, int[] rows) =>
        Slack.AddTo(staged.Program,
            rows.Select(row => (row, 1 + EarlinessWeight * (staged.Periods - staged.RowPeriod[row]) / staged.Periods)));
}
