using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>How hard a search for whole numbers tries.</summary>
/// <param name="Periods">The longest window.</param>
/// <param name="Nodes">The most nodes in a window's tree. Unlike a time limit, it ends a search at the same point on any machine.</param>
/// <param name="Slack">The money by which all windows together may miss their optima.</param>
internal sealed record Effort(int Periods, int Nodes, double Slack)
{
    /// <summary>Spends the search on branching rather than on heuristics.</summary>
    public bool Lean { get; init; }

    public double Seconds { get; init; } = double.PositiveInfinity;
}

/// <summary>What the windows of one pass found.</summary>
/// <param name="Values">The windows' solutions side by side; null if a window is proven to have none.</param>
/// <param name="Unproven">What the windows' own searches left open.</param>
internal sealed record Findings(double[]? Values, double Unproven);

/// <summary>Searches a staircase for whole numbers, in windows that are independent work for any thread or node.</summary>
internal sealed class WindowSearch(Parties parties, Standing standing)
{
    /// <summary>
    /// Windows with priced seams, whose bounds add up. Until its search ends a window has the bound that the duals give it.
    /// Results are taken in the windows' order, so the pass ends at the same one however the work is spread.
    /// </summary>
    public async Task<Findings> BoundAsync(Staircase stairs, Solution cleared, double[]? start, Effort effort)
    {
        using var withdraw = CancellationTokenSource.CreateLinkedTokenSource(parties.Cancel);
        var (cutter, prices) = (new Cutter(stairs), Duality.Admissible(stairs.Program, cleared.Duals));
        var searches = Start(stairs, effort, staggered: false, periods => cutter.Priced(periods, prices), start, withdraw.Token);
        var bounds = Array.ConvertAll(searches, search => Duality.Bound(search.Window.Program, search.Window.OfRows(prices)));
        var (unproven, values) = (0.0, (start ?? cleared.Values!).ToArray());
        try
        {
            for (var index = 0; index < searches.Length && !standing.IsGapReached; index++)
            {
                var solution = await searches[index].Solution;
                if (solution.Status == SolveStatus.Infeasible)
                {
                    return new(null, 0);
                }

                Trace.Say($"    mip {index} {searches[index].Window.Program.RowCount()} {solution.Status} {solution.Objective:N0} gain {solution.Bound - bounds[index]:N0} open {solution.Objective - solution.Bound:N0}");
                bounds[index] = Math.Max(bounds[index], solution.Bound);
                unproven += solution.Objective - bounds[index];
                searches[index].Window.WriteColumns(solution.Values, values);
                standing.Prove(bounds.Sum(), alwaysReport: index == searches.Length - 1);
            }

            Trace.Say($" bound {bounds.Sum():N0} unproven {unproven:N0}");
            return new(values, unproven);
        }
        finally
        {
            await withdraw.CancelAsync();
        }
    }

    /// <summary>Windows that each improve a solution while the rest of it stays.</summary>
    public async Task<double[]> ImproveAsync(Staircase stairs, double[] values, Effort effort, bool staggered)
    {
        var (cutter, improved) = (new Cutter(stairs), values.ToArray());
        foreach (var (window, solution) in Start(stairs, effort, staggered, periods => cutter.Pinned(periods, values), values, parties.Cancel))
        {
            window.WriteColumns((await solution).Values, improved);
        }

        Trace.Say($" improved by {values.Zip(improved, (a, b) => a - b).Zip(stairs.Program.Cost, (d, c) => d * c).Sum():N0}");
        return improved;
    }

    private (Window Window, Task<Solution> Solution)[] Start(
        Staircase stairs, Effort effort, bool staggered, Func<Range, Window> cut, double[]? start, CancellationToken cancel) =>
        Array.ConvertAll(Cutter.Runs(stairs.Periods, effort.Periods, staggered), periods =>
        {
            var window = cut(periods);
            var request = new SolveRequest(window.Program)
            {
                AbsoluteGap = effort.Slack * periods.GetOffsetAndLength(stairs.Periods).Length / stairs.Periods,
                NodeLimit = effort.Nodes,
                Lean = effort.Lean,
                Seconds = effort.Seconds,
                Start = start is null ? null : window.OfColumns(start),
            };
            return (window, parties.SolveAsync(request, cancel));
        });
}
