namespace PvcPlan.Solving;

/// <summary>Collects a <see cref="LinearProgram"/>. Entries may come in any order, and those in one place add up.</summary>
internal sealed class ProgramBuilder
{
    private readonly List<double> _cost = [], _lower = [], _upper = [], _rowLower = [], _rowUpper = [];
    private readonly List<bool> _whole = [];
    private readonly List<(int Row, int Column, double Value)> _entries = [];

    public double Constant { get; set; }

    public int ColumnCount => _cost.Count;

    public int RowCount => _rowLower.Count;

    /// <summary>Goes on from a programme.</summary>
    public static ProgramBuilder From(LinearProgram program)
    {
        var builder = new ProgramBuilder { Constant = program.Constant };
        builder.AddColumns(program);
        for (var row = 0; row < program.RowCount(); row++)
        {
            builder.AddEntries(builder.AddRow(program.RowLower[row], program.RowUpper[row]), program, row, 0);
        }

        return builder;
    }

    public int AddColumn(double cost, double lower, double upper, bool whole = false)
    {
        _cost.Add(cost);
        _lower.Add(lower);
        _upper.Add(upper);
        _whole.Add(whole);
        return _cost.Count - 1;
    }

    public void AddCost(int column, double cost) => _cost[column] += cost;

    public void SetLower(int column, double lower) => _lower[column] = lower;

    public int AddRow(double lower, double upper, params ReadOnlySpan<(int Column, double Value)> terms)
    {
        var row = _rowLower.Count;
        _rowLower.Add(lower);
        _rowUpper.Add(upper);
        foreach (var (column, value) in terms)
        {
            Add(row, column, value);
        }

        return row;
    }

    /// <summary>Adds the columns of a programme, and returns the place of its first.</summary>
    public int AddColumns(LinearProgram program)
    {
        var first = ColumnCount;
        _cost.AddRange(program.Cost);
        _lower.AddRange(program.Lower);
        _upper.AddRange(program.Upper);
        _whole.AddRange(program.Whole);
        return first;
    }

    /// <summary>Adds the entries of a programme's row, whose columns begin at a place here, to a row.</summary>
    public void AddEntries(int row, LinearProgram program, int itsRow, int firstColumn)
    {
        for (var entry = program.RowStart[itsRow]; entry < program.RowStart[itsRow + 1]; entry++)
        {
            Add(row, firstColumn + program.EntryColumn[entry], program.EntryValue[entry]);
        }
    }

    public void Add(int row, int column, double value)
    {
        if (value != 0)
        {
            _entries.Add((row, column, value));
        }
    }

    /// <summary>Adds a constant to a row's sum, by moving its limits the other way.</summary>
    public void AddConstant(int row, double value)
    {
        _rowLower[row] -= value;
        _rowUpper[row] -= value;
    }

    public LinearProgram Build()
    {
        var start = new int[RowCount + 1];
        foreach (var entry in _entries)
        {
            start[entry.Row + 1]++;
        }

        for (var row = 0; row < RowCount; row++)
        {
            start[row + 1] += start[row];
        }

        var next = start[..^1];
        var columns = new int[_entries.Count];
        var values = new double[_entries.Count];
        foreach (var (row, column, value) in _entries)
        {
            (columns[next[row]], values[next[row]]) = (column, value);
            next[row]++;
        }

        var count = MergeRepeats(start, columns, values);
        Array.Resize(ref columns, count);
        Array.Resize(ref values, count);
        return new(Constant, [.. _cost], [.. _lower], [.. _upper], [.. _whole], [.. _rowLower], [.. _rowUpper], start, columns, values);
    }

    private int MergeRepeats(int[] start, int[] columns, double[] values)
    {
        var place = new int[ColumnCount];
        Array.Fill(place, -1);
        var (count, entry) = (0, 0);
        for (var row = 0; row < RowCount; row++)
        {
            for (; entry < start[row + 1]; entry++)
            {
                if (place[columns[entry]] >= start[row])
                {
                    values[place[columns[entry]]] += values[entry];
                    continue;
                }

                (columns[count], values[count]) = (columns[entry], values[entry]);
                place[columns[count]] = count++;
            }

            start[row + 1] = count;
        }

        return count;
    }
}
