using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.SeriesFiles;

/// <summary>Turns rows of equal length into periods. A row that lies in two periods counts in each by the time it spends there.</summary>
internal sealed class RowMerger(double[] hours, double rowHours)
{
    // In rows. 168 h in rows of 0.1 h do not end exactly on a row's edge in binary arithmetic.
    private const double EdgeTolerance = 1e-6;

    private readonly double[] _edges = Edges(hours, rowHours);

    public long RowsNeeded => Math.Max(1, (long)Math.Ceiling(_edges[^1]));

    /// <summary>Each period's value, with the cell in which the period starts.</summary>
    public (double Value, Cell Cell)[] Merge(IReadOnlyList<(double Value, Cell Cell)> rows, bool addsUp) =>
        [.. _edges.Zip(_edges.Skip(1), (start, end) => Merge(rows, start, end, addsUp))];

    private static (double, Cell) Merge(IReadOnlyList<(double Value, Cell Cell)> rows, double start, double end, bool addsUp)
    {
        var first = Math.Min((int)start, rows.Count - 1);
        if (!addsUp && end <= first + 1)
        {
            return rows[first];
        }

        var sum = 0.0;
        for (var row = first; row < end; row++)
        {
            sum += rows[row].Value * (Math.Min(end, row + 1) - Math.Max(start, row));
        }

        return (addsUp ? sum : sum / (end - start), rows[first].Cell);
    }

    private static double[] Edges(double[] hours, double rowHours)
    {
        var (edges, elapsed) = (new double[hours.Length + 1], 0.0);
        for (var period = 0; period < hours.Length; period++)
        {
            elapsed += hours[period];
            var edge = elapsed / rowHours;
            edges[period + 1] = Math.Abs(edge - Math.Round(edge)) < EdgeTolerance ? Math.Round(edge) : edge;
        }

        return edges;
    }
}
