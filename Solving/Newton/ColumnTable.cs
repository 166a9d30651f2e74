using System.Runtime.CompilerServices;

namespace PvcPlan.Solving.Newton;

/// <summary>
/// A programme as <c>A x = Right</c>, stored by column. A row with a range gains a slack column, and a fixed column moves to the
/// right-hand side. Every column must have finite limits.
/// </summary>
internal sealed class ColumnTable
{
    // A barrier needs room inside each limit. A row with a range gets this share of its size, and a dispatch takes it away again.
    private const double Room = 1e-6;
    private const double LargestSize = 1e4;

    private readonly int[] _start, _rows, _origins;
    private readonly double[] _factors;
    private readonly LinearProgram _program;

    public ColumnTable(LinearProgram program)
    {
        _program = program;
        Right = new double[program.RowCount()];
        RowSizes = new double[program.RowCount()];
        var counts = new int[program.ColumnCount()];
        Array.ForEach(program.EntryColumn, column => counts[column]++);
        _origins = [.. Enumerable.Range(0, counts.Length).Where(column => program.Lower[column] < program.Upper[column])];
        int[] ranged = [.. Enumerable.Range(0, Right.Length).Where(row => program.RowLower[row] < program.RowUpper[row])];
        Costs = [.. _origins.Select(column => program.Cost[column]), .. new double[ranged.Length]];
        Lower = [.. _origins.Select(column => program.Lower[column]), .. new double[ranged.Length]];
        Upper = [.. _origins.Select(column => program.Upper[column]), .. new double[ranged.Length]];
        var end = 0;
        _start = [0, .. _origins.Select(column => end += counts[column]), .. ranged.Select(_ => ++end)];
        _rows = new int[end];
        _factors = new double[end];
        Constant = program.Constant + Enumerable.Range(0, counts.Length)
            .Sum(column => program.Lower[column] < program.Upper[column] ? 0 : program.Cost[column] * program.Lower[column]);
        FillEntries();
        Rooms = new double[Count];
        foreach (var (index, row) in ranged.Index())
        {
            AddSlack(_origins.Length + index, row);
        }

        RowSizes = Array.ConvertAll(RowSizes, SizeOf);
    }

    public int Count => Costs.Length;

    /// <summary>What a column's cost comes to over half its range, on average.</summary>
    public double MeanStake =>
        Enumerable.Range(0, Count).Sum(column => Math.Abs(Costs[column]) * (Upper[column] - Lower[column]) / (2 * Count));

    /// <summary>With the cost of the fixed columns.</summary>
    public double Constant { get; }

    public double[] Costs { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>By how much each column's limits are wider than the programme's.</summary>
    public double[] Rooms { get; }

    public double[] Right { get; }

    /// <summary>About how large each row's terms can be.</summary>
    public double[] RowSizes { get; }

    /// <summary>About how large a flow with this range is. A vast limit says nothing of that, as flows are scaled.</summary>
    public static double SizeOf(double range) => Math.Clamp(range, 1, LargestSize);

    /// <summary>The column's entries, each times its row's number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(int column, double[] byRow)
    {
        var sum = 0.0;
        for (int entry = _start[column], end = _start[column + 1]; entry < end; entry++)
        {
            sum += _factors[entry] * byRow[_rows[entry]];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(double[] byRow, int column, double amount)
    {
        for (int entry = _start[column], end = _start[column + 1]; entry < end; entry++)
        {
            byRow[_rows[entry]] += _factors[entry] * amount;
        }
    }

    /// <summary>Adds <c>A diag(weights) Aᵀ</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProducts(SkylineMatrix matrix, double[] weights)
    {
        for (var column = 0; column < weights.Length; column++)
        {
            for (int entry = _start[column], end = _start[column + 1]; entry < end; entry++)
            {
                var weighted = weights[column] * _factors[entry];
                for (var other = entry; other < end; other++)
                {
                    matrix.Add(_rows[other], _rows[entry], weighted * _factors[other]);
                }
            }
        }
    }

    /// <summary>Pairs each row of a column with that column's first.</summary>
    public IEnumerable<(int Row, int Column)> Pattern()
    {
        for (var column = 0; column < Count; column++)
        {
            for (var entry = _start[column] + 1; entry < _start[column + 1]; entry++)
            {
                yield return (_rows[entry], _rows[_start[column]]);
            }
        }
    }

    /// <summary>The values of the programme's own columns.</summary>
    public double[] Restore(double[] values)
    {
        double[] restored = [.. _program.Lower];
        for (var column = 0; column < _origins.Length; column++)
        {
            restored[_origins[column]] = values[column];
        }

        return restored;
    }

    private void FillEntries()
    {
        var next = new int[_program.ColumnCount()];
        Array.Fill(next, -1);
        for (var column = 0; column < _origins.Length; column++)
        {
            next[_origins[column]] = _start[column];
        }

        for (var row = 0; row < Right.Length; row++)
        {
            Right[row] = _program.RowLower[row] < _program.RowUpper[row] ? 0 : _program.RowLower[row];
            for (var entry = _program.RowStart[row]; entry < _program.RowStart[row + 1]; entry++)
            {
                var (column, factor) = (_program.EntryColumn[entry], _program.EntryValue[entry]);
                RowSizes[row] += Math.Abs(factor) * Math.Max(Math.Abs(_program.Lower[column]), Math.Abs(_program.Upper[column]));
                if (next[column] < 0)
                {
                    Right[row] -= factor * _program.Lower[column];
                    continue;
                }

                _rows[next[column]] = row;
                _factors[next[column]++] = factor;
            }
        }
    }

    private void AddSlack(int column, int row)
    {
        var (lower, upper) = (_program.RowLower[row], _program.RowUpper[row]);
        _rows[_start[column]] = row;
        _factors[_start[column]] = -1;
        Rooms[column] = Room * SizeOf(RowSizes[row]);
        Lower[column] = (double.IsFinite(lower) ? lower : Math.Min(0, upper) - RowSizes[row]) - Rooms[column];
        Upper[column] = (double.IsFinite(upper) ? upper : Math.Max(0, lower) + RowSizes[row]) + Rooms[column];
    }
}
