using PvcPlan.Tables.Calendars;

namespace PvcPlan.Tables.Timelines;

/// <summary>The rows that make up the periods. A row that lies in two periods counts in each by the time it spends there.</summary>
internal sealed class RowShares
{
    /// <summary>In rows. 168 h in rows of 0.1 h do not end exactly on a row's edge in binary arithmetic.</summary>
    public const double EdgeTolerance = 1e-6;

    private readonly double[]? _periodHours;
    private readonly double[]? _rowHours;
    private readonly double[] _edges;

    /// <param name="rows">Their indices in the sheet's list, in the order of time.</param>
    /// <param name="periodHours">Null if they are not known.</param>
    /// <param name="rowHours">Null where a row is a period.</param>
    /// <param name="hoursBefore">How much of the first row lies before period 1.</param>
    public RowShares(int[] rows, double[]? periodHours, double[]? rowHours = null, double hoursBefore = 0)
    {
        Rows = rows;
        _periodHours = periodHours;
        _rowHours = rowHours;
        _edges = rowHours is null
            ? [.. Enumerable.Range(0, rows.Length + 1).Select(edge => (double)edge)]
            : Edges(periodHours!, rowHours, hoursBefore);
    }

    public int[] Rows { get; }

    /// <summary>The rows past the horizon.</summary>
    public IEnumerable<int> Spare { get; init; } = [];

    /// <summary>Set where the rows meet a calendar by date: they, and those that follow them past the horizon.</summary>
    public DatedRun? Run { get; init; }

    /// <summary>Whether the rows are time-of-use bands on a calendar.</summary>
    public bool IsTariff { get; init; }

    public bool IsOneEach => _rowHours is null;

    /// <summary>Whether rows of these hours in all, and of this length, reach to the horizon's end.</summary>
    public static bool Reach(double covered, double rowHours, double horizon) => covered >= horizon - EdgeTolerance * rowHours;

    public double? HoursOf(int row) => (_rowHours ?? _periodHours)?[row];

    public bool GivesTheSameAs(RowShares other) => Rows.SequenceEqual(other.Rows) && _edges.SequenceEqual(other._edges);

    /// <summary>Which of the rows a period starts in.</summary>
    public int FirstIn(int period) => Math.Min((int)_edges[period], Rows.Length - 1);

    /// <summary>Which period one of the rows starts in.</summary>
    public int PeriodOf(int row) => Array.BinarySearch(_edges, row) is var found && found >= 0 ? found : Math.Max(0, ~found - 1);

    /// <summary>A value for each period, from one for each row: amounts add up, and prices and rates have a mean.</summary>
    public double[] Merge(double[] values, bool addsUp) =>
        IsOneEach ? values : [.. Enumerable.Range(0, _edges.Length - 1).Select(period => Merge(values, period, addsUp))];

    private static double[] Edges(double[] periodHours, double[] rowHours, double hoursBefore)
    {
        var edges = new double[periodHours.Length + 1];
        var row = 0;
        var spent = hoursBefore;
        edges[0] = hoursBefore / rowHours[0];
        for (var period = 0; period < periodHours.Length; period++)
        {
            spent += periodHours[period];
            for (; row < rowHours.Length && Reach(spent, rowHours[row], rowHours[row]); row++)
            {
                spent -= rowHours[row];
            }

            spent = row == rowHours.Length || (row > 0 && spent < EdgeTolerance * rowHours[row]) ? 0 : spent;
            edges[period + 1] = spent == 0 ? row : row + spent / rowHours[row];
        }

        return edges;
    }

    private double Merge(double[] values, int period, bool addsUp)
    {
        var first = FirstIn(period);
        var start = _edges[period];
        var end = _edges[period + 1];
        if (!addsUp && end <= first + 1)
        {
            return values[first];
        }

        var sum = 0.0;
        var weight = 0.0;
        for (var row = first; row < end; row++)
        {
            var share = (Math.Min(end, row + 1) - Math.Max(start, row)) * (addsUp ? 1 : _rowHours![row] / _rowHours[first]);
            sum += values[row] * share;
            weight += share;
        }

        return addsUp ? sum : sum / weight;
    }
}
