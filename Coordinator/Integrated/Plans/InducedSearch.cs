using PvcPlan.Coordinator.Integrated.Bounds;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Plans;

/// <summary>
/// Searches the master problem for whole states, with most of them fixed. The first search frees those that the relaxation leaves as
/// fractions (RENS). Later ones also free those near a switch in the best solution so far, each a period further than the last.
/// </summary>
internal sealed class InducedSearch
{
    private const double NearlyWhole = 1e-6;

    // On fleets of 20 to 100 units, the solver has its best solution at the root or soon after.
    private const int Nodes = 50;
    private const double Gap = 2e-4;

    private readonly Subproblems _subproblems;
    private readonly LinearProgram _program;
    private readonly double[] _relaxed;
    private readonly double _size;
    private readonly int[] _states;

    // States that are the only two in a row follow each other in time.
    private readonly List<(int One, int Other)> _neighbours = [];
    private double[]? _best;

    public InducedSearch(Subproblems subproblems, WholeGroups whole)
    {
        _subproblems = subproblems;
        _program = whole.Master.Problem.Staged.WithWhole(whole.Columns).Program;
        _relaxed = whole.Master.Solution.Values!;
        _size = whole.Master.Problem.SizeOf(whole.Master.Solution);
        _states = [.. Enumerable.Range(0, _relaxed.Length).Where(column => whole.Columns[column] && _program.Upper[column] <= 1)];
        for (var row = whole.Master.Problem.Staged.PricedRows; row < _program.RowCount(); row++)
        {
            var columns = _program.EntryColumn[_program.RowStart[row].._program.RowStart[row + 1]];
            if (Array.FindAll(columns, column => whole.Columns[column]) is [var one, var other])
            {
                _neighbours.Add((one, other));
            }
        }
    }

    /// <summary>A solution that is cheaper than the last, with the relaxation's prices still to be added; null if none is found.</summary>
    /// <param name="reach">How many periods on each side of a switch are free.</param>
    public async Task<Solution?> RunAsync(int reach)
    {
        var around = _best ?? _relaxed;
        var free = NearSwitches(around, reach);
        var isFixed = new bool[around.Length];
        foreach (var state in _states)
        {
            isFixed[state] = !free.Contains(state) && Math.Abs(_relaxed[state] - Math.Round(_relaxed[state])) <= NearlyWhole;
        }

        var found = await _subproblems.SolveAsync(new(_program.Fixing(isFixed, around))
        {
            AbsoluteGap = Gap * _size,
            NodeLimit = Nodes,
            Presolves = true,
            Start = _best,
        });
        if (found.Values is null || (_best is not null && found.Objective >= _program.CostOf(_best) - Tolerance.Relative * _size))
        {
            return null;
        }

        _best = found.Values;
        return found;
    }

    private HashSet<int> NearSwitches(double[] values, int reach)
    {
        HashSet<int> near = [];
        for (var step = 0; step < reach; step++)
        {
            near =
            [
                .. _neighbours
                    .Where(pair => Math.Abs(values[pair.One] - values[pair.Other]) > NearlyWhole || near.Overlaps([pair.One, pair.Other]))
                    .SelectMany(pair => new[] { pair.One, pair.Other }),
            ];
        }

        return near;
    }
}
