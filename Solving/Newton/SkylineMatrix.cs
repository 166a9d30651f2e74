using System.Runtime.CompilerServices;

namespace PvcPlan.Solving.Newton;

/// <summary>
/// A symmetric, positive definite matrix, and its factors L D Lᵀ in the same place. Each row is kept from its first entry to the
/// diagonal. Where rows are in the order of their periods, time and memory are therefore linear in the horizon.
/// </summary>
internal sealed unsafe class SkylineMatrix
{
    // A pivot that cancellation leaves below this share of its diagonal is noise.
    private const double LeastPivot = 1e-14;

    private readonly int[] _first, _origin;
    private readonly double[] _entries, _inversePivots;

    /// <param name="pattern">Pairs of rows, such that each row is paired with the first that it has an entry for.</param>
    public SkylineMatrix(int size, IEnumerable<(int Row, int Column)> pattern)
    {
        _first = FirstEntries(size, pattern);
        _origin = new int[size];
        var count = 0;
        for (var row = 0; row < size; row++)
        {
            _origin[row] = count - _first[row];
            count += row - _first[row] + 1;
        }

        _entries = new double[count];
        _inversePivots = new double[size];
    }

    public void Clear() => Array.Clear(_entries);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int row, int column, double value) => _entries[_origin[Math.Max(row, column)] + Math.Min(row, column)] += value;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor()
    {
        fixed (double* entries = _entries, inverse = _inversePivots)
        fixed (int* first = _first, origin = _origin)
        {
            for (var row = 0; row < _first.Length; row++)
            {
                var own = entries + origin[row];
                for (var column = first[row] + 1; column < row; column++)
                {
                    var other = entries + origin[column];
                    var entry = own[column];
                    for (nint k = Math.Max(first[row], first[column]); k < column; k++)
                    {
                        entry -= own[k] * other[k];
                    }

                    own[column] = entry;
                }

                var pivot = own[row];
                for (nint column = first[row]; column < row; column++)
                {
                    var multiple = own[column] * inverse[column];
                    pivot -= multiple * own[column];
                    own[column] = multiple;
                }

                inverse[row] = 1 / double.MaxNative(pivot, LeastPivot * own[row]);
            }
        }
    }

    /// <summary>Needs <see cref="Factor"/> first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double[] right, double[] solution)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(solution.Length, _first.Length);
        fixed (double* entries = _entries, x = solution)
        {
            for (var row = 0; row < _first.Length; row++)
            {
                var own = entries + _origin[row];
                var value = right[row];
                for (nint column = _first[row]; column < row; column++)
                {
                    value -= own[column] * x[column];
                }

                x[row] = value;
            }

            for (var row = 0; row < _first.Length; row++)
            {
                x[row] *= _inversePivots[row];
            }

            for (var row = _first.Length - 1; row >= 0; row--)
            {
                var own = entries + _origin[row];
                var value = x[row];
                for (nint column = _first[row]; column < row; column++)
                {
                    x[column] -= own[column] * value;
                }
            }
        }
    }

    private static int[] FirstEntries(int size, IEnumerable<(int Row, int Column)> pattern)
    {
        int[] first = [.. Enumerable.Range(0, size)];
        foreach (var (one, other) in pattern)
        {
            var row = Math.Max(one, other);
            first[row] = Math.Min(first[row], Math.Min(one, other));
        }

        return first;
    }
}
