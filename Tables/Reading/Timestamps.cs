using System.Globalization;
using System.Text.RegularExpressions;

namespace PvcPlan.Tables.Reading;

/// <summary>
/// Reads the date and clock time with which a cell starts. Rows are taken in order; their times only serve to check that.
/// </summary>
internal static partial class Timestamps
{
    public static bool IsDate(Cell cell) => (Read(cell, monthFirst: false) ?? Read(cell, monthFirst: true)) is not null;

    /// <summary>The cells' times for each order of day and month in which all of them are dates: none, one or two lists.</summary>
    public static IEnumerable<DateTime[]> Readings(IReadOnlyCollection<Cell> cells) =>
        from monthFirst in (bool[])[false, true]
        let times = cells.Select(cell => Read(cell, monthFirst)).TakeWhile(time => time is not null).Select(time => time!.Value).ToArray()
        where times.Length == cells.Count
        select times;

    /// <summary>The night of a Sunday in March on which clocks go forward: the last one in Europe, the second in North America.</summary>
    public static bool IsSpringClockChange(DateTime time) =>
        time is { Month: 3, DayOfWeek: DayOfWeek.Sunday } and ({ Day: >= 25, Hour: >= 1 and <= 3 } or { Day: >= 8 and <= 14, Hour: 2 });

    /// <summary>Whether the span touches the night of a Sunday in a month in which some country changes its clocks.</summary>
    public static bool MayChangeClocksBetween(DateTime start, DateTime end)
    {
        const int nightEnds = 4;
        var sunday = end.Date.AddDays(-(int)end.DayOfWeek);
        return sunday.Month is 3 or 4 or 9 or 10 or 11 && start <= sunday.AddHours(nightEnds);
    }

    private static DateTime? Read(Cell cell, bool monthFirst)
    {
        if (cell.Value is not string text)
        {
            // A spreadsheet stores a time as a fraction of a day, so 01:00 can come back as 00:59:59.999.
            return cell.Value is DateTime { Year: < 9999 } stored
                ? stored.Date.AddSeconds(Math.Round(stored.TimeOfDay.TotalSeconds))
                : null;
        }

        if (Start().Match(text) is not { Success: true } match)
        {
            return null;
        }

        int Part(string name) => match.Groups[name].Success ? int.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
        var (month, day) = match.Groups["month"].Success ? (Part("month"), Part("day"))
            : monthFirst ? (Part("first"), Part("second"))
            : (Part("second"), Part("first"));
        var half = match.Groups["half"].Value.ToUpperInvariant();
        var hour = half.Length == 0 ? Part("hour") : Part("hour") % 12 + (half == "PM" ? 12 : 0);
        return month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(Part("year"), month)
            ? new DateTime(Part("year"), month, day).Add(new TimeSpan(hour, Part("minute"), Part("seconds")))
            : null;
    }

    [GeneratedRegex("""
        ^( (?<year>[12][0-9]{3}) [-/.年] (?<month>[0-9]{1,2}) [-/.月] (?<day>[0-9]{1,2}) 日?
         | (?<first>[0-9]{1,2}) [-/.] (?<second>[0-9]{1,2}) [-/.] (?<year>[12][0-9]{3}) ) (?![0-9])
         ( [T,\s]+ (?<hour>[0-9]{1,2}) : (?<minute>[0-9]{2}) (:(?<seconds>[0-9]{2}))? \s* (?<half>[AaPp][Mm])? )?
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Start();
}
