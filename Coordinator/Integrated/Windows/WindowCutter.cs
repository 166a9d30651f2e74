using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Windows;

/// <summary>Cuts windows out of a staged programme.</summary>
internal sealed class WindowCutter
{
    private readonly StagedProgram _staged;
    private readonly List<int>[] _columnsIn, _rowsIn;

    // For each period, the rows of that period or later that have a column of an earlier one.
    private readonly List<int>[] _rowsAcross;
    private double[]? _noPrices;

    public WindowCutter(StagedProgram staged)
    {
        _staged = staged;
        (_columnsIn, _rowsIn, _rowsAcross) = (ByPeriod(staged.ColumnPeriod), ByPeriod(staged.RowPeriod), ByPeriod([]));
        for (var row = 0; row < staged.RowPeriod.Length; row++)
        {
            var earliest = staged.RowPeriod[row];
            for (var entry = Whole.RowStart[row]; entry < Whole.RowStart[row + 1]; entry++)
            {
                earliest = Math.Min(earliest, staged.ColumnPeriod[Whole.EntryColumn[entry]]);
            }

            for (var seam = earliest + 1; seam <= staged.RowPeriod[row]; seam++)
            {
                _rowsAcross[seam].Add(row);
            }
        }
    }

    private LinearProgram Whole => _staged.Program;

    /// <summary>About equal runs of at most this length. Staggered ones have their seams where the others have their middles.</summary>
    public static Range[] Runs(int periods, int length, bool staggered)
    {
        var count = (periods - 1) / length + 1;
        int[] seams = staggered && count > 1
            ? [0, .. Enumerable.Range(0, count).Select(run => (int)((run + 0.5) * periods / count)).Where(seam => seam > 0), periods]
            : [.. Enumerable.Range(0, count + 1).Select(run => (int)((long)run * periods / count))];
        return [.. seams.Zip(seams.Skip(1), (from, to) => from..to)];
    }

    /// <summary>
    /// A window that buys what it takes over from earlier periods, and sells what it hands on, at the duals' prices. One window
    /// pays just what another earns, so over any partition of the horizon the windows' minima add up to a bound on the whole.
    /// </summary>
    public Window Priced(Range periods, double[] duals)
    {
        var (from, to) = (periods.Start.Value, periods.End.Value);
        var (columns, place) = OwnColumns(periods);
        var (owned, cost) = (columns.Count, columns.ConvertAll(column => Whole.Cost[column]));
        foreach (var row in _rowsAcross[from].Where(row => _staged.RowPeriod[row] < to).Concat(_rowsAcross[to]))
        {
            var inside = _staged.RowPeriod[row] < to;
            for (var entry = Whole.RowStart[row]; entry < Whole.RowStart[row + 1]; entry++)
            {
                var (column, worth) = (Whole.EntryColumn[entry], duals[row] * Whole.EntryValue[entry]);
                var period = _staged.ColumnPeriod[column];
                if (inside && period < from && place.TryAdd(column, columns.Count))
                {
                    columns.Add(column);
                    cost.Add(0);
                }

                if (inside ? period < from : period >= from && period < to)
                {
                    cost[place[column]] += inside ? worth : -worth;
                }
            }
        }

        return Build(columns, owned, cost, place, [.. _rowsIn[periods].SelectMany(rows => rows)], []);
    }

    /// <summary>A window that plans as if nothing came before or after it.</summary>
    public Window Alone(Range periods)
    {
        var window = Priced(periods, _noPrices ??= new double[_staged.RowPeriod.Length]);
        foreach (var (place, column) in window.Columns.Index().Where(own => _staged.ColumnPeriod[own.Item] == periods.End.Value - 1))
        {
            window.Program.Cost[place] += _staged.ClosingCosts.GetValueOrDefault(column);
        }

        return window;
    }

    /// <summary>
    /// A priced window in which the columns that carry an account across its seams, the stocks, keep their values. They stay in
    /// as fixed columns with their prices, so that a basis of the whole is still optimal for the window.
    /// </summary>
    public Window Stocked(Range periods, double[] duals, double[] values)
    {
        var window = Priced(periods, duals);
        foreach (var seam in (int[])[periods.Start.Value, periods.End.Value])
        {
            var carriers = _rowsAcross[seam].Where(row => row < _staged.AccountRows)
                .SelectMany(row => Whole.EntryColumn[Whole.RowStart[row]..Whole.RowStart[row + 1]]);
            foreach (var column in carriers.Where(column => _staged.ColumnPeriod[column] < seam))
            {
                // A batch may be charged before the window and yield after it.
                if (Array.LastIndexOf(window.Columns, column) is >= 0 and var place)
                {
                    window.Program.Lower[place] = window.Program.Upper[place] = values[column];
                }
            }
        }

        return window;
    }

    /// <summary>A window in which every column of another period keeps its value.</summary>
    public Window Pinned(Range periods, double[] values)
    {
        var (columns, place) = OwnColumns(periods);
        int[] rows = [.. _rowsIn[periods].SelectMany(own => own), .. _rowsAcross[periods.End.Value]];
        return Build(columns, columns.Count, columns.ConvertAll(column => Whole.Cost[column]), place, rows, values);
    }

    private (List<int> Columns, Dictionary<int, int> Place) OwnColumns(Range periods)
    {
        var columns = _columnsIn[periods].SelectMany(own => own).ToList();
        var place = new Dictionary<int, int>(columns.Count);
        columns.ForEach(column => place[column] = place.Count);
        return (columns, place);
    }

    private Window Build(List<int> columns, int owned, List<double> cost, Dictionary<int, int> place, int[] rows, double[] outside)
    {
        var builder = new ProgramBuilder();
        for (var index = 0; index < columns.Count; index++)
        {
            builder.AddColumn(cost[index], Whole.Lower[columns[index]], Whole.Upper[columns[index]], Whole.Whole[columns[index]]);
        }

        foreach (var row in rows)
        {
            var own = builder.AddRow(Whole.RowLower[row], Whole.RowUpper[row]);
            for (var entry = Whole.RowStart[row]; entry < Whole.RowStart[row + 1]; entry++)
            {
                if (place.TryGetValue(Whole.EntryColumn[entry], out var column))
                {
                    builder.Add(own, column, Whole.EntryValue[entry]);
                }
                else
                {
                    builder.AddConstant(own, Whole.EntryValue[entry] * outside[Whole.EntryColumn[entry]]);
                }
            }
        }

        return new(builder.Build(), [.. columns], owned, rows);
    }

    private List<int>[] ByPeriod(int[] periodOf)
    {
        var lists = Enumerable.Range(0, _staged.Periods + 1).Select(_ => new List<int>()).ToArray();
        for (var index = 0; index < periodOf.Length; index++)
        {
            lists[periodOf[index]].Add(index);
        }

        return lists;
    }
}
