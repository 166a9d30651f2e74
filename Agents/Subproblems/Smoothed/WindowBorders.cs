using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// Cuts windows out of a unit's rules. At a border a unit is in a state, and is held in it until some period: that is a node, counted
/// from the border. The window before pays a fee for ending at each such node, and the window after for beginning there.
/// </summary>
internal static class WindowBorders
{
    /// <summary>Fees that allow just what fits these states on the other side, even where that side's window changes too.</summary>
    public static StateRules[] Pinned(StateRules whole, bool[] on, PeriodRun[] windows) => Cut(whole, windows, border =>
    {
        var state = on[border - 1] ? 1 : 0;
        var entered = Array.LastIndexOf(on, !on[border - 1], border - 1) + 1;
        var held = entered == 0 && double.IsFinite(whole.Entries[state]) ? border : whole.HoldEnds[state][entered];
        var left = Array.IndexOf(on, !on[border - 1], border) is >= 0 and var next ? next : on.Length;

        // The two sides agree on the period until which the state is held. Half a minimum time leaves both some freedom.
        var until = Math.Max(held, Math.Min(left, (border + whole.HoldEnds[state][border]) / 2));
        var (exits, entries) = (Closed(whole, border), Closed(whole, border));
        for (var node = state; node <= 2 * (until - border) + state; node += 2)
        {
            exits[node] = 0;
        }

        entries[2 * (until - border) + state] = 0;
        return (exits, entries);
    });

    /// <summary>
    /// Fees that one side earns as the other pays them, so that the windows' minima add up to a bound at any prices. Each is half of the
    /// cost to go less the cost so far. At the prices of these running costs, the windows then lose nothing of the whole's minimum.
    /// </summary>
    public static StateRules[] Priced(StateRules whole, StateGraph graph, double[] sums, PeriodRun[] windows)
    {
        var (toGo, soFar) = (graph.CostsToGo(sums), CostsSoFar(graph, sums));
        return Cut(whole, windows, border =>
        {
            var before = Closed(whole, border);
            soFar.AsSpan(2 * border, 2).CopyTo(before);
            for (var node = 2 * border - 1; node >= 0 && Reaches(graph, node / 2, border); node--)
            {
                var target = graph.Targets[node];
                if (target / 2 > border)
                {
                    var cost = soFar[node] + graph.SwitchFees[node] + graph.Held(sums, node / 2, 2 * border + target % 2);
                    before[target - 2 * border] = Math.Min(before[target - 2 * border], cost);
                }
            }

            double[] fees =
            [
                .. before.Select((cost, place) => StateGraph.IsOpen(cost) && StateGraph.IsOpen(toGo[2 * border + place])
                    ? (graph.Held(sums, border, 2 * border + place) + toGo[2 * border + place] - cost) / 2
                    : double.PositiveInfinity),
            ];
            var least = fees.Min();
            return (Array.ConvertAll(fees, fee => fee - least), Array.ConvertAll(fees, fee => double.IsFinite(fee) ? least - fee : fee));
        });
    }

    private static bool Reaches(StateGraph graph, int period, int border) =>
        Math.Max(graph.Targets[2 * period], graph.Targets[2 * period + 1]) / 2 > border;

    private static double[] CostsSoFar(StateGraph graph, double[] sums)
    {
        var soFar = new double[graph.NodeCount];
        Array.Fill(soFar, StateGraph.Closed);
        foreach (var (entry, node) in graph.Entries.Index())
        {
            soFar[node] = graph.EntryFees[entry];
        }

        for (var node = 0; node < 2 * graph.Periods; node++)
        {
            var target = graph.Targets[node];
            soFar[node + 2] = Math.Min(soFar[node + 2], soFar[node] + graph.StayFees[node] + graph.Held(sums, node / 2, node + 2));
            soFar[target] = Math.Min(soFar[target], soFar[node] + graph.SwitchFees[node] + graph.Held(sums, node / 2, target));
        }

        return soFar;
    }

    // No hold that began before a border ends later than one that begins at it.
    private static double[] Closed(StateRules whole, int border) =>
        [.. Enumerable.Repeat(double.PositiveInfinity, 2 * (Math.Max(whole.HoldEnds[0][border], whole.HoldEnds[1][border]) - border + 1))];

    private static StateRules[] Cut(StateRules whole, PeriodRun[] windows, Func<int, (double[] Exits, double[] Entries)> feesAt)
    {
        var periods = whole.Barred[0].Length;
        var borders = windows.SelectMany(window => (int[])[window.From, window.To]).Where(border => border > 0 && border < periods)
            .Distinct().ToDictionary(border => border, feesAt);
        return Array.ConvertAll(windows, window => new StateRules(
            whole.Fees,
            Array.ConvertAll(whole.HoldEnds, ends => Array.ConvertAll(ends[window.From..window.To], end => end - window.From)),
            Array.ConvertAll(whole.Barred, barred => barred[window.From..window.To]),
            window.From == 0 ? whole.Entries : borders[window.From].Entries,
            window.To == periods ? whole.Exits : borders[window.To].Exits));
    }
}
