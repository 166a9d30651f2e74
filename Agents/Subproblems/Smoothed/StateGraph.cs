using System.Runtime.CompilerServices;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// The arcs of a unit's <see cref="StateRules"/>. From each node one arc stays for a period. The other switches, and holds the new
/// state for its minimum time. Every lawful series of states is a path.
/// </summary>
internal sealed class StateGraph
{
    /// <summary>Stands for infinity, which a soft minimum cannot take. No sum of real costs comes near it.</summary>
    public const double Closed = 1e100;

    private readonly StateRules _rules;
    private readonly int[][] _barredBefore;
    private readonly double[] _costsToGo;

    public StateGraph(StateRules rules)
    {
        _rules = rules;
        Periods = rules.Barred[0].Length;
        Exits = Array.ConvertAll(rules.Exits, fee => Math.Min(fee, Closed));
        Entries = [.. Enumerable.Range(0, rules.Entries.Length).Where(node => double.IsFinite(rules.Entries[node]))];
        EntryFees = new double[Entries.Length];
        StayFees = new double[2 * Periods];
        SwitchFees = new double[2 * Periods];
        Targets = new int[2 * Periods];
        for (var node = 0; node < Targets.Length; node++)
        {
            Targets[node] = 2 * rules.HoldEnds[1 - node % 2][node / 2] + 1 - node % 2;
        }

        _barredBefore = [new int[Periods + 1], new int[Periods + 1]];
        _costsToGo = new double[NodeCount];
        Require([]);
    }

    public int Periods { get; }

    public int NodeCount => 2 * Periods + Exits.Length;

    /// <summary>The nodes at which a path can begin.</summary>
    public int[] Entries { get; }

    public double[] EntryFees { get; }

    public double[] Exits { get; }

    public double[] StayFees { get; }

    public double[] SwitchFees { get; }

    /// <summary>Where each node's switch leads.</summary>
    public int[] Targets { get; }

    public static bool IsOpen(double cost) => cost < Closed / 2;

    /// <summary>Closes the arcs that break the rules, or these branches.</summary>
    public void Require(ReadOnlySpan<Branch> branches)
    {
        for (var state = 0; state < 2; state++)
        {
            var barred = _barredBefore[state];
            for (var t = 0; t < Periods; t++)
            {
                barred[t + 1] = _rules.Barred[state][t] ? 1 : 0;
            }

            foreach (var (_, period, on) in branches)
            {
                barred[period + 1] |= on == (state == 0) ? 1 : 0;
            }

            for (var t = 0; t < Periods; t++)
            {
                barred[t + 1] += barred[t];
            }
        }

        for (var node = 0; node < Targets.Length; node++)
        {
            StayFees[node] = Allows(node / 2, node + 2) ? 0 : Closed;
            SwitchFees[node] = Allows(node / 2, Targets[node]) ? _rules.Fees[1 - node % 2] : Closed;
        }

        for (var entry = 0; entry < Entries.Length; entry++)
        {
            EntryFees[entry] = Allows(0, Entries[entry]) ? _rules.Entries[Entries[entry]] : Closed;
        }
    }

    /// <summary>Whether a node's state may be held from a period until that node.</summary>
    public bool Allows(int from, int node) => _barredBefore[node & 1][Math.Min(Periods, node >> 1)] == _barredBefore[node & 1][from];

    /// <summary>What holding a node's state from a period until that node costs, from the sums so far of the running costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Held(double[] sums, int from, int node) => (node & 1) == 0 ? 0 : sums[Math.Min(Periods, node >> 1)] - sums[from];

    /// <summary>The exact least cost from each node to the end. The next call reuses the array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] CostsToGo(double[] sums)
    {
        var toGo = _costsToGo;
        Exits.CopyTo(toGo, 2 * Periods);
        for (var node = 2 * Periods - 1; node >= 0; node--)
        {
            toGo[node] = double.MinNative(
                StayFees[node] + Held(sums, node >> 1, node + 2) + toGo[node + 2],
                SwitchFees[node] + Held(sums, node >> 1, Targets[node]) + toGo[Targets[node]]);
        }

        return toGo;
    }

    /// <summary>The exact least cost of any path.</summary>
    public double Minimum(double[] sums)
    {
        var toGo = CostsToGo(sums);
        var least = Closed;
        for (var entry = 0; entry < Entries.Length; entry++)
        {
            least = Math.Min(least, EntryFees[entry] + Held(sums, 0, Entries[entry]) + toGo[Entries[entry]]);
        }

        return least;
    }

    /// <summary>The fees on the path of these lawful states.</summary>
    public double FeesOf(ReadOnlySpan<double> on)
    {
        var toGo = _costsToGo;
        Exits.CopyTo(toGo, 2 * Periods);
        for (int t = Periods - 1, runEnd = int.MaxValue; t >= 0; t--)
        {
            var (state, other) = (2 * t + (int)on[t], 2 * t + 1 - (int)on[t]);
            runEnd = t + 1 < Periods && on[t + 1] != on[t] ? t + 1 : runEnd;
            toGo[state] = toGo[state + 2];
            toGo[other] = Targets[other] / 2 <= runEnd ? _rules.Fees[state % 2] + toGo[Targets[other]] : Closed;
        }

        var least = Closed;
        foreach (var node in Entries)
        {
            least = on[..Math.Min(Periods, node / 2)].Contains(1 - node % 2) ? least : Math.Min(least, _rules.Entries[node] + toGo[node]);
        }

        return least;
    }
}
