using System.Runtime.CompilerServices;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// A unit's dynamic programme with a soft minimum, <c>(a + b) / 2 - sqrt(((a - b) / 2)² + s²)</c>. A backward pass gives its value.
/// A forward pass gives the share of each period in which the unit is on, which is that value's slope in the running cost.
/// </summary>
internal sealed class SoftStates(StateGraph graph)
{
    // An entry that is dearer than the best by this many times the softness has no share worth an exponential.
    private const double FarEntry = 30;

    // One tie between two choices sways by a quarter. Most units sway far less, and leaving them out saves a sixth of all time.
    private const double LeastSway = 1e-3;

    // By node: the share that switches, its slope in what switching saves, and the share of all paths that arrives there.
    private readonly double[] _switching = new double[2 * graph.Periods], _slopes = new double[2 * graph.Periods];
    private readonly double[] _arrivals = new double[graph.NodeCount];
    private readonly double[] _entryShares = new double[graph.Entries.Length];

    // How far each node's share has lately moved. See Damping.
    private readonly double[] _moves = new double[2 * graph.Periods];
    private double _softness;

    /// <summary>False where the last answer was so clear that no small change of the costs matters to it.</summary>
    public bool Responds { get; private set; }

    /// <param name="sums">The running costs so far, for each period's start and the last one's end.</param>
    /// <param name="scratch">Room for a number at each node.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Answer(double[] sums, double softness, double[] on, double[] scratch)
    {
        var (periods, stayFees, switchFees, targets) = (graph.Periods, graph.StayFees, graph.SwitchFees, graph.Targets);
        var (switching, slopes, arrivals, toGo) = (_switching, _slopes, _arrivals, scratch);
        _softness = softness;
        graph.Exits.CopyTo(toGo, 2 * periods);
        var (off, running) = (toGo[2 * periods], toGo[2 * periods + 1]);
        for (var t = periods - 1; t >= 0; t--)
        {
            var (node, up) = (2 * t, targets[2 * t]);
            var start = switchFees[node] + (sums[Math.Min(periods, up >> 1)] - sums[t]) + toGo[up];
            var stop = switchFees[node + 1] + toGo[targets[node + 1]];
            toGo[node] = off = Least(node, stayFees[node] + off, start, softness);
            toGo[node + 1] = running = Least(node + 1, stayFees[node + 1] + (sums[t + 1] - sums[t]) + running, stop, softness);
        }

        var value = Enter(sums, toGo, out var share);
        var sway = (1 - _entryShares.Max()) / softness;
        for (var t = 0; t < periods; t++)
        {
            var node = 2 * t;
            var (idle, busy) = (arrivals[node], arrivals[node + 1]);
            var (starts, stops) = (idle * switching[node], busy * switching[node + 1]);
            arrivals[node + 2] += idle - starts;
            arrivals[node + 3] += busy - stops;
            arrivals[targets[node]] += starts;
            arrivals[targets[node + 1]] += stops;
            on[t] = share += starts - stops;
            sway += idle * slopes[node] + busy * slopes[node + 1];
        }

        Responds = sway * softness > LeastSway;
        return value;
    }

    /// <summary>How the last answer's shares change with a change of the running costs: the same two passes, differentiated.</summary>
    /// <param name="scratch">Room for two numbers at each node.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Respond(double[] sums, double[] on, double[] scratch)
    {
        var (periods, targets, switching, slopes, arrivals) = (graph.Periods, graph.Targets, _switching, _slopes, _arrivals);
        var nodes = scratch.AsSpan(0, graph.NodeCount);
        var turned = scratch.AsSpan(graph.NodeCount, 2 * periods);
        nodes[(2 * periods)..].Clear();
        var (off, running) = (0.0, 0.0);
        for (var t = periods - 1; t >= 0; t--)
        {
            var (node, up) = (2 * t, targets[2 * t]);
            var starting = sums[Math.Min(periods, up >> 1)] - sums[t] + nodes[up] - off;
            running += sums[t + 1] - sums[t];
            var stopping = nodes[targets[node + 1]] - running;
            nodes[node] = off += switching[node] * starting;
            nodes[node + 1] = running += switching[node + 1] * stopping;
            turned[node] = -slopes[node] * arrivals[node] * starting;
            turned[node + 1] = -slopes[node + 1] * arrivals[node + 1] * stopping;
        }

        var share = RespondAtEntry(sums, nodes);
        for (var t = 0; t < periods; t++)
        {
            var node = 2 * t;
            var (idle, busy) = (nodes[node], nodes[node + 1]);
            var (starts, stops) = (idle * switching[node] + turned[node], busy * switching[node + 1] + turned[node + 1]);
            nodes[node + 2] += idle - starts;
            nodes[node + 3] += busy - stops;
            nodes[targets[node]] += starts;
            nodes[targets[node + 1]] += stops;
            on[t] = share += starts - stops;
        }
    }

    // Written around the plain minimum, so that a closed arc cancels exactly.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Least(int node, double stay, double leave, double softness)
    {
        var half = (stay - leave) * 0.5;
        var root = Math.Sqrt(half * half + softness * softness);
        var inverse = 1 / root;
        var share = 0.5 + 0.5 * half * inverse;
        var moved = _moves[node] = double.MaxNative(Damping.Fading * _moves[node], Math.Abs(share - _switching[node]));
        _switching[node] = share;
        _slopes[node] = 0.25 * double.MaxNative((softness * inverse) * (softness * inverse), moved) * inverse;
        return double.MinNative(stay, leave) - (root - Math.Abs(half));
    }

    // There can be many entries, so their soft minimum is the logarithm of a sum of exponentials.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Enter(double[] sums, double[] toGo, out double shareOn)
    {
        var (entries, shares) = (graph.Entries, _entryShares);
        var least = double.PositiveInfinity;
        for (var entry = 0; entry < entries.Length; entry++)
        {
            shares[entry] = graph.EntryFees[entry] + graph.Held(sums, 0, entries[entry]) + toGo[entries[entry]];
            least = Math.Min(least, shares[entry]);
        }

        var total = 0.0;
        for (var entry = 0; entry < entries.Length; entry++)
        {
            var excess = (shares[entry] - least) / _softness;
            total += shares[entry] = excess < FarEntry ? Math.Exp(-excess) : 0;
        }

        Array.Clear(_arrivals);
        shareOn = 0;
        for (var entry = 0; entry < entries.Length; entry++)
        {
            _arrivals[entries[entry]] = shares[entry] /= total;
            shareOn += shares[entry] * (entries[entry] & 1);
        }

        return least - _softness * Math.Log(total);
    }

    // Replaces the nodes' changes of value by their changes of arrivals.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double RespondAtEntry(double[] sums, Span<double> nodes)
    {
        var entries = graph.Entries;
        var mean = 0.0;
        for (var entry = 0; entry < entries.Length; entry++)
        {
            mean += _entryShares[entry] * (graph.Held(sums, 0, entries[entry]) + nodes[entries[entry]]);
        }

        var (shareOn, next) = (0.0, 0);
        for (var entry = 0; entry < entries.Length; entry++)
        {
            var node = entries[entry];
            nodes[next..node].Clear();
            nodes[node] = -_entryShares[entry] * (graph.Held(sums, 0, node) + nodes[node] - mean) / _softness;
            shareOn += nodes[node] * (node & 1);
            next = node + 1;
        }

        nodes[next..].Clear();
        return shareOn;
    }
}
