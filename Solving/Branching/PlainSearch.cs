namespace PvcPlan.Solving.Branching;

/// <summary>
/// Branch and bound with no cuts. It dives from the open node with the least bound, and branches by pseudo-costs. Every node's bound is
/// checked. On a window of a few periods it is up to five times as fast as HiGHS's own search, which spends its time on cuts.
/// </summary>
internal sealed class PlainSearch
{
    private const double NearlyWhole = 1e-6;

    // A search that has no solution yet may take this many times its nodes.
    private const int Overtime = 4;

    private readonly SolveRequest _request;
    private readonly WarmSimplex _simplex;
    private readonly PseudoCosts _costs;
    private readonly int[] _whole;
    private readonly PriorityQueue<Node, double> _open = new();
    private double[]? _best;
    private double _bestCost = double.PositiveInfinity;

    // The least bound of the nodes that were closed.
    private double _closed = double.PositiveInfinity;

    private PlainSearch(SolveRequest request, WarmSimplex simplex)
    {
        _request = request;
        _simplex = simplex;
        _costs = new(Program.ColumnCount());
        _whole = [.. Enumerable.Range(0, Program.ColumnCount()).Where(column => Program.Whole[column])];
        if (request.Start is { } start)
        {
            _best = start;
            _bestCost = Program.CostOf(start);
        }
    }

    private LinearProgram Program => _request.Program;

    private double Cutoff => _bestCost - _request.AbsoluteGap;

    private double LeastOpen => _open.TryPeek(out _, out var bound) ? bound : double.PositiveInfinity;

    private bool IsSpent => _simplex.Solves >= (_best is null ? Overtime : 1) * (long)_request.NodeLimit;

    public static Solution Run(SolveRequest request, CancellationToken cancel)
    {
        using var simplex = new WarmSimplex(request.Program);
        var search = new PlainSearch(request, simplex);
        return search.Run(cancel);
    }

    private Solution Run(CancellationToken cancel)
    {
        Dive(null, double.NegativeInfinity, cancel);
        while (!IsSpent && !cancel.IsCancellationRequested && LeastOpen < Cutoff && _open.TryDequeue(out var node, out var proven))
        {
            Dive(node, proven, cancel);
        }

        var bound = Math.Min(_closed, LeastOpen);
        return double.IsPositiveInfinity(bound) && _best is null
            ? Solution.None(SolveStatus.Infeasible)
            : new(LeastOpen < Cutoff ? SolveStatus.Stopped : SolveStatus.Optimal, _bestCost, Math.Min(bound, _bestCost), _best, null, null);
    }

    private void Dive(Node? node, double bound, CancellationToken cancel)
    {
        MoveTo(node);
        while (true)
        {
            var solution = _simplex.Solve();
            var cost = solution.Objective;
            bound = Math.Max(bound, solution.Bound);
            if (node is not null)
            {
                Learn(node.Column, node.Up, node.Value, node.CostBefore, cost);
            }

            if (cost >= Cutoff || Choose(solution.Values!, cost) is not { } column)
            {
                Close(solution, bound);
                return;
            }

            var value = solution.Values![column];
            var up = _costs.Estimate(column, true, value) < _costs.Estimate(column, false, value);
            _open.Enqueue(new(node, column, !up, value, cost), bound);
            node = new(node, column, up, value, cost);
            if (_simplex.Solves >= Overtime * (long)_request.NodeLimit || cancel.IsCancellationRequested)
            {
                _open.Enqueue(node, bound);
                return;
            }

            Branch(column, up, value);
        }
    }

    private void Close(Solution solution, double bound)
    {
        _closed = Math.Min(_closed, bound);
        if (solution.Objective < Cutoff)
        {
            _best = solution.Values;
            _bestCost = solution.Objective;
        }
    }

    // The fraction that costs most to round either way. A column that was never branched on is tried both ways first.
    private int? Choose(double[] values, double cost)
    {
        int? chosen = null;
        var highest = double.NegativeInfinity;
        var floor = Math.Max(_request.AbsoluteGap / 100, Tolerance.Relative);
        foreach (var column in _whole.Where(column => Math.Abs(values[column] - Math.Round(values[column])) > NearlyWhole))
        {
            var score = (floor + Estimate(column, false, values[column], cost)) * (floor + Estimate(column, true, values[column], cost));
            if (score > highest)
            {
                highest = score;
                chosen = column;
            }
        }

        return chosen;
    }

    private double Estimate(int column, bool up, double value, double cost)
    {
        if (!_costs.Knows(column, up))
        {
            var (lower, upper) = _simplex.LimitsOf(column);
            Branch(column, up, value);
            Learn(column, up, value, cost, _simplex.Probe(Cutoff));
            _simplex.Limit(column, lower, upper);
        }

        return _costs.Estimate(column, up, value);
    }

    // A branch with no solution counts as one that reaches the cutoff, or that doubles the cost while there is none.
    private void Learn(int column, bool up, double value, double before, double after) =>
        _costs.Learn(column, up, value, Math.Min(Math.Min(after, _bestCost) - before, Math.Abs(before)));

    private void Branch(int column, bool up, double value)
    {
        var (lower, upper) = _simplex.LimitsOf(column);
        _simplex.Limit(column, up ? Math.Max(lower, Math.Ceiling(value)) : lower, up ? upper : Math.Min(upper, Math.Floor(value)));
    }

    private void MoveTo(Node? node)
    {
        Array.ForEach(_whole, column => _simplex.Limit(column, Program.Lower[column], Program.Upper[column]));
        for (; node is not null; node = node.Parent)
        {
            Branch(node.Column, node.Up, node.Value);
        }
    }

    /// <summary>Its parent, with a column that had this value rounded down or up.</summary>
    private sealed record Node(Node? Parent, int Column, bool Up, double Value, double CostBefore);
}
