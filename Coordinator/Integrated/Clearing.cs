using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// Solves a market's linear programme. A long one is solved in windows, side by side, with the seams priced by the last duals.
/// Their bases together are nearly optimal, so the whole needs only a few steps at each seam.
/// </summary>
internal sealed class Clearing(Parties parties, int windowPeriods)
{
    private bool _staggered;

    public bool IsWindowed => parties.Plant.Periods > windowPeriods;

    public async Task<Solution> SolveAsync(Staircase stairs, Solution? earlier)
    {
        var estimate = IsWindowed ? await EstimateAsync(stairs, earlier) : earlier;
        return estimate is { Status: SolveStatus.Infeasible } ? estimate : await JoinAsync(stairs, estimate);
    }

    /// <summary>The whole, from the basis of an estimate.</summary>
    public async Task<Solution> JoinAsync(Staircase stairs, Solution? estimate)
    {
        var w = System.Diagnostics.Stopwatch.StartNew();
        var s = await parties.SolveAsync(new(stairs.Program) { Basis = stairs.Extend(estimate?.Basis) });
        Trace.Say($"    lp {stairs.Program.RowCount()}x{stairs.Program.ColumnCount()} {s.Status} {s.Objective:N0} {w.ElapsedMilliseconds} ms");
        return s;
    }

    /// <summary>
    /// The windows' solutions side by side. They may disagree at the seams, which move from one call to the next.
    /// A window is a relaxation, so one without a solution proves that the whole has none.
    /// </summary>
    public async Task<Solution> EstimateAsync(Staircase stairs, Solution? earlier)
    {
        var w = System.Diagnostics.Stopwatch.StartNew();
        var (cutter, prices, warm) = (new Cutter(stairs), Duality.Admissible(stairs.Program, earlier?.Duals), stairs.Extend(earlier?.Basis));
        var solved = await Task.WhenAll(Cutter.Runs(stairs.Periods, windowPeriods, _staggered = !_staggered).Select(async periods =>
        {
            var window = cutter.Priced(periods, prices);
            var start = warm is null ? null : new Basis(window.OfColumns(warm.Columns), window.OfRows(warm.Rows));
            return (Window: window, Solution: await parties.SolveAsync(new(window.Program) { Basis = start }));
        }));
        if (solved.Select(part => part.Solution).FirstOrDefault(part => part.Status == SolveStatus.Infeasible) is { } infeasible)
        {
            return infeasible;
        }

        var (values, basis) = (new double[stairs.ColumnPeriod.Length], new Basis(new byte[stairs.ColumnPeriod.Length], new byte[prices.Length]));
        foreach (var (window, solution) in solved)
        {
            if (solution is { Values: { } own, Duals: { } duals, Basis: { } places })
            {
                window.WriteColumns(own, values);
                window.WriteRows(duals, prices);
                window.WriteColumns(places.Columns, basis.Columns);
                window.WriteRows(places.Rows, basis.Rows);
            }
        }

        var bound = solved.Sum(part => part.Solution.Bound);
        Trace.Say($"    windows {stairs.Program.RowCount()}x{stairs.Program.ColumnCount()} {bound:N0} {w.ElapsedMilliseconds} ms");
        return new(SolveStatus.Stopped, bound, bound, values, prices, basis);
    }
}

internal static class Trace
{
    private static readonly bool On = Environment.GetEnvironmentVariable("TRACE") is not null;
    private static readonly DateTime Start = System.Diagnostics.Process.GetCurrentProcess().StartTime;
    public static void Say(string text) { if (On) Console.Error.WriteLine($"{(DateTime.Now - Start).TotalSeconds,7:F2} {text}"); }
    public static double Knob(string name, double value) => Environment.GetEnvironmentVariable(name) is { } s ? double.Parse(s) : value;
}
