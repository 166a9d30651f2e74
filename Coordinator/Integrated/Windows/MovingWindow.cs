using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Windows;

/// <summary>
/// Solves a programme from its first period to its last. Each window takes over what the one before it left, sees some periods ahead,
/// and sells what it hands on at given prices. Unlike those of windows side by side, the values fit together.
/// </summary>
/// <param name="Step">The periods that a window settles.</param>
/// <param name="Lookahead">The periods after those that it sees.</param>
internal sealed record MovingWindow(int Step, int Lookahead)
{
    /// <summary>Null if a window has no solution. Where the windows have duals and bases, those are put together too.</summary>
    /// <param name="staged">The programme.</param>
    /// <param name="duals">The prices at the end of each window.</param>
    /// <param name="stocks">Values whose stocks each window hands on if it can; null leaves that to the prices.</param>
    /// <param name="solve">Solves a window, given the first period that it does not settle.</param>
    public async Task<Solution?> SolveAsync(
        StagedProgram staged, double[]? duals, double[]? stocks, Func<Window, int, Task<Solution>> solve)
    {
        var cutter = new WindowCutter(staged);
        var prices = Duality.Admissible(staged.Program, duals);
        var joined = new JoinedSolution(staged);
        for (var from = 0; from < staged.Periods; from += Step)
        {
            var periods = from..Math.Min(staged.Periods, from + Step + Lookahead);
            var window = (stocks is null ? cutter.Priced(periods, prices) : cutter.Stocked(periods, prices, stocks))
                .TakingOver(joined.Values);
            var solution = await solve(window, from + Step);
            if (solution.Values is null && stocks is not null)
            {
                solution = await solve(cutter.Priced(periods, prices).TakingOver(joined.Values), from + Step);
            }

            if (solution.Values is null)
            {
                return null;
            }

            joined.Take(window, solution);
        }

        return joined.At(staged.Program.CostOf(joined.Values));
    }
}
