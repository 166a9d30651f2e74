using System.Buffers;
using System.Runtime.CompilerServices;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// Lawful states that are cheap, and whose periods on so far stay near the sum of the soft shares. Plain rounding would lose the
/// whole output of a unit that is a third on all week. The dynamic programme has that drift as a second state.
/// </summary>
internal sealed class NearStates
{
    // In periods. A greater drift counts as this one.
    private const int GreatestDrift = 48;

    private readonly StateGraph _graph;
    private readonly double[] _sums;
    private readonly double _weight;
    private readonly int _reach, _width;

    // For each period's start: the whole part of the shares so far. For each state: sums of the drift from holding it throughout.
    private readonly int[] _wanted;
    private readonly double[][] _drifts, _squares;
    private double[] _toGo = [];

    private NearStates(StateGraph graph, double[] sums, double[] shares, double weight, int reach)
    {
        _graph = graph;
        _sums = sums;
        _weight = weight;
        _reach = reach;
        _width = 2 * reach + 1;
        _wanted = new int[graph.Periods + 1];
        _drifts = [new double[_wanted.Length], new double[_wanted.Length]];
        _squares = [new double[_wanted.Length], new double[_wanted.Length]];
        var soFar = 0.0;
        for (var t = 1; t <= graph.Periods; t++)
        {
            soFar += shares[t - 1];
            _wanted[t] = (int)Math.Round(soFar);
            for (var state = 0; state < 2; state++)
            {
                var drift = state * t - soFar;
                _drifts[state][t] = _drifts[state][t - 1] + drift;
                _squares[state][t] = _squares[state][t - 1] + drift * drift;
            }
        }
    }

    /// <param name="sums">The running costs so far.</param>
    /// <param name="shares">The soft states, which are replaced by zeros and ones.</param>
    /// <param name="weight">What the square of the drift costs in a period.</param>
    public static void Round(StateGraph graph, double[] sums, double[] shares, double weight)
    {
        var near = new NearStates(graph, sums, shares, weight, weight > 0 ? GreatestDrift : 0);
        near._toGo = ArrayPool<double>.Shared.Rent(graph.NodeCount * near._width);
        near.FillBackward();
        near.Walk(shares);
        ArrayPool<double>.Shared.Return(near._toGo);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillBackward()
    {
        for (var exit = 0; exit < _graph.Exits.Length; exit++)
        {
            _toGo.AsSpan((2 * _graph.Periods + exit) * _width, _width).Fill(_graph.Exits[exit]);
        }

        for (var node = 2 * _graph.Periods - 1; node >= 0; node--)
        {
            var (stay, leave) = ArcsFrom(node);
            for (var place = 0; place < _width; place++)
            {
                _toGo[node * _width + place] = double.MinNative(CostOf(stay, place), CostOf(leave, place));
            }
        }
    }

    private void Walk(double[] on)
    {
        var arc = _graph.Entries.Select((node, entry) => ArcTo(node, 0, _graph.EntryFees[entry])).MinBy(entry => CostOf(entry, _reach));
        for (int t = 0, place = _reach; ;)
        {
            var end = Math.Min(_graph.Periods, arc.Node / 2);
            on.AsSpan(t..end).Fill(arc.Node % 2);
            if (end == _graph.Periods)
            {
                return;
            }

            t = end;
            place = Math.Clamp(place + arc.Shift, 0, _width - 1);
            var (stay, leave) = ArcsFrom(arc.Node);
            arc = CostOf(leave, place) < CostOf(stay, place) ? leave : stay;
        }
    }

    private (Arc Stay, Arc Leave) ArcsFrom(int node) =>
        (ArcTo(node + 2, node / 2, _graph.StayFees[node]), ArcTo(_graph.Targets[node], node / 2, _graph.SwitchFees[node]));

    // The drift's cost along an arc is a quadratic in the count at its start.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Arc ArcTo(int node, int from, double fee)
    {
        var (state, to) = (node & 1, Math.Min(_graph.Periods, node >> 1));
        return new(
            node,
            Shift: _wanted[from] + state * (to - from) - _wanted[to],
            Offset: _wanted[from] - _reach - state * from,
            Constant: fee + _graph.Held(_sums, from, node) + _weight * (_squares[state][to] - _squares[state][from]),
            Linear: 2 * _weight * (_drifts[state][to] - _drifts[state][from]),
            Square: _weight * (to - from));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double CostOf(in Arc arc, int place)
    {
        double count = place + arc.Offset;
        return arc.Constant + count * (arc.Linear + count * arc.Square)
            + _toGo[arc.Node * _width + Math.Max(0, Math.Min(place + arc.Shift, _width - 1))];
    }

    private readonly record struct Arc(int Node, int Shift, int Offset, double Constant, double Linear, double Square);
}
