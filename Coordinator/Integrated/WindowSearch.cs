using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>How hard a search for whole numbers tries.</summary>
/// <param name="Periods">The longest window.</param>
/// <param name="Nodes">The most nodes in a window's tree. Unlike a time limit, it ends a search at the same point on any machine.</param>
/// <param name="Slack">The money by which all windows together may miss their optima.</param>
internal sealed record Effort(int Periods, int Nodes, double Slack);

/// <summary>What the windows of one pass found.</summary>
/// <param name="Bound">Proven for the whole; infinite if it has no solution.</param>
/// <param name="Values">The windows' solutions side by side.</param>
/// <param name="Unproven">What the windows' own searches left open.</param>
internal sealed record Findings(double Bound, double[] Values, double Unproven);

/// <summary>Searches a staircase for whole numbers, in windows that are independent work for any thread or node.</summary>
internal sealed class WindowSearch(Parties parties, PlanTask task)
{
    // Searches stop this much before the time limit, so that their bounds still count.
    public const double SpareSeconds = 0.25;

    /// <summary>Windows with priced seams, whose bounds add up.</summary>
    public async Task<Findings> BoundAsync(Staircase stairs, Solution cleared, Effort effort)
    {
        var (cutter, prices) = (new Cutter(stairs), Duality.Admissible(stairs.Program, cleared.Duals));
        var (bound, unproven, values) = (0.0, 0.0, cleared.Values!.ToArray());
        foreach (var (window, solution) in await SearchAsync(stairs, effort, false, periods => cutter.Priced(periods, prices), null))
        {
            var least = Math.Max(solution.Bound, Duality.Bound(window.Program, window.OfRows(prices)));
            bound += solution.Status == SolveStatus.Infeasible ? double.PositiveInfinity : least;
            unproven += solution.Objective - least;
            if (solution.Values is { } own)
            {
                window.WriteColumns(own, values);
            }
        }

        return new(bound, values, unproven);
    }

    /// <summary>Windows that each improve a solution while the rest of it stays.</summary>
    public async Task<double[]> ImproveAsync(Staircase stairs, double[] values, Effort effort, bool staggered)
    {
        var (cutter, improved) = (new Cutter(stairs), values.ToArray());
        foreach (var (window, solution) in await SearchAsync(stairs, effort, staggered, periods => cutter.Pinned(periods, values), values))
        {
            if (solution.Values is { } own)
            {
                window.WriteColumns(own, improved);
            }
        }

        return improved;
    }

    private Task<(Window Window, Solution Solution)[]> SearchAsync(
        Staircase stairs, Effort effort, bool staggered, Func<Range, Window> cut, double[]? start) =>
        Task.WhenAll(Cutter.Runs(stairs.Periods, effort.Periods, staggered).Select(async periods =>
        {
            var window = cut(periods);
            var request = new SolveRequest(window.Program)
            {
                AbsoluteGap = effort.Slack * periods.GetOffsetAndLength(stairs.Periods).Length / stairs.Periods,
                NodeLimit = effort.Nodes,
                Lean = Trace.Knob("LEAN", 1) == 1,
                Seconds = task.SecondsLeft - SpareSeconds,
                Start = start is null ? null : window.OfColumns(start),
            };
            if (Environment.GetEnvironmentVariable("DUMP") is { } dump) File.WriteAllText($"{dump}-{(start is null ? "b" : "p")}{periods.Start}-{periods.End}.json", System.Text.Json.JsonSerializer.Serialize(request, new System.Text.Json.JsonSerializerOptions { NumberHandling = System.Text.Json.Serialization.JsonNumberHandling.AllowNamedFloatingPointLiterals }));
            var s = await parties.SolveAsync(request);
            Trace.Say($"    mip {periods} {window.Program.RowCount()}x{window.Program.ColumnCount()} {s.Status} {s.Objective:N0} open {s.Objective - s.Bound:N0}");
            return (window, s);
        }));
}
