using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.SeriesFiles;

/// <summary>Uses the times in a table, where it has any, to find what would shift a series against the periods.</summary>
internal static class RowTimes
{
    // Times are often shown without their seconds.
    private const double ToleranceHours = 1.0 / 60;

    /// <summary>The empty rows that some exports hold for the hour that does not exist when clocks go forward.</summary>
    public static HashSet<Line> SkippedByClocks(IEnumerable<Line> rows, int column) =>
    [
        .. rows.Where(row => row[column].IsEmpty)
            .SelectMany(row => row.Cells.Where(Timestamps.IsDate).Take(1)
                .SelectMany(cell => Timestamps.Readings([cell]).Select(times => (Row: row, Time: times[0]))))
            .Where(empty => Timestamps.IsSpringClockChange(empty.Time))
            .GroupBy(empty => empty.Time.Date)
            .Where(night => night.All(empty => empty.Time.Hour == night.First().Time.Hour))
            .SelectMany(night => night.Select(empty => empty.Row)),
    ];

    /// <summary>Refuses rows that run backwards in time or, where they have clock times, are not <c>rowHours</c> apart.</summary>
    public static void CheckOrder(Line[] rows, double? rowHours)
    {
        if (rows.FirstOrDefault()?.Cells.FirstOrDefault(Timestamps.IsDate) is not { } first)
        {
            return;
        }

        Cell[] cells = [.. rows.Select(row => row[first.Column])];
        var faults = Timestamps.Readings(cells).Select(times => FirstFault(times, rowHours)).ToArray();
        if (faults.Length > 0 && faults.All(fault => fault is not null))
        {
            var (row, step) = faults.Max()!.Value;
            throw cells[row].Refuse(step < 0
                ? $"{cells[row].Quoted} is earlier than the row above; sort the rows by time, oldest first"
                : $"{cells[row].Quoted} is {step:G6} h after the row above, but rowHours is {rowHours}; is a row missing or repeated?");
        }
    }

    private static (int Row, double Step)? FirstFault(DateTime[] times, double? rowHours)
    {
        // Dates alone say nothing of the rows' length: the hour may stand in another column.
        var hasClock = times.Any(time => time.TimeOfDay != TimeSpan.Zero) && times.Any(time => time != times[0]);
        for (var row = 1; row < times.Length; row++)
        {
            var step = (times[row] - times[row - 1]).TotalHours;
            var error = hasClock && rowHours is { } length ? Math.Abs(step - length) : Math.Max(0, -step);
            var isClockChange = error <= 1 + ToleranceHours && Timestamps.MayChangeClocksBetween(times[row - 1], times[row]);
            if (error > ToleranceHours && !isClockChange)
            {
                return (row, step);
            }
        }

        return null;
    }
}
