using System.Globalization;
using System.Text.RegularExpressions;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Timelines;

/// <summary>Reads the date in digits, and the time of day, with which a text starts.</summary>
internal static partial class DateText
{
    private const int Century = 2000, LeapYear = 2004;

    public static bool IsDate(Cell cell) =>
        cell.Value is DateTime || (cell.Value is string text && (Read(text) ?? Read(text, new(IsMonthFirst: true))) is not null);

    public static TimeLabel? Read(string text, LabelStyle style = default)
    {
        if (Start().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var (first, second) = (Part(match, "first"), Part(match, "second"));
        if (style.IsYearFirst && match.Groups["mark"].Success)
        {
            return Date(first, second, Part(match, "year"), text[match.Length..]);
        }

        var (month, day) = match.Groups["month"].Success ? (Part(match, "month"), Part(match, "day"))
            : style.IsMonthFirst ? (first, second)
            : (second, first);
        return Date(Part(match, "year"), month, day, text[match.Length..]);
    }

    /// <summary>Null if there is no such day.</summary>
    /// <param name="year">Null if it is not given. It may have two digits.</param>
    /// <param name="month">From 1.</param>
    /// <param name="day">From 1.</param>
    /// <param name="rest">What follows the date, which may start with a time of day.</param>
    public static TimeLabel? Date(int? year, int month, int day, string rest = "")
    {
        year = year < 100 ? year + Century : year;
        if (year > 2999 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year ?? LeapYear, month))
        {
            return null;
        }

        var date = new TimeLabel(Grain.Date, day) { Year = year, Month = month };
        if (rest.Length == 0 || TimeOfDay().Match(rest) is not { Success: true } time)
        {
            return date;
        }

        var offset = (time.Groups["sign"].Value == "-" ? -1 : 1) * (Part(time, "ahead") * 3600 + Part(time, "aheadMinutes") * 60);
        return date with
        {
            Second = ClockText.Second(Part(time, "hour"), Part(time, "minute"), time.Groups["half"].Value) + Part(time, "seconds"),
            Offset = time.Groups["sign"].Success || time.Groups["utc"].Success ? offset : null,
        };
    }

    /// <summary>A group's number, or 0 if it did not match.</summary>
    public static int Part(Match match, string name) =>
        match.Groups[name] is { Success: true } group ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex("""
        ^( (?<year>[12][0-9]{3}) \ ?[-/.年]\ ? (?<month>[0-9]{1,2}) \ ?[-/.月]\ ? (?<day>[0-9]{1,2}) [日号]?
         | (?<first>[0-9]{1,2}) [-/.]\ ? (?<second>[0-9]{1,2}) [-/.]\ ? (?<year>[12][0-9]{3})
         | (?<first>[0-9]{1,2}) (?<mark>[-/.]) (?<second>[0-9]{1,2}) \k<mark> (?<year>[0-9]{2}) (?![./]|\k<mark>)
         | (?<year>20[0-9]{2}) (?<month>[01][0-9]) (?<day>[0-3][0-9]) (?=[Tt\ ]) ) (?![0-9])
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Start();

    // A minus is an offset from UTC only behind the T of ISO 8601: 08:00-09:00 is an interval.
    [GeneratedRegex("""
        ^[Tt,_\s]* (?<hour>[0-9]{1,2}) ( [:.h时点] (?<minute>[0-9]{2}) (?!\.[0-9\s]|\.$) | \ ?(?=时|点|[Uu]hr|[AaPp][Mm]) )
        ( :(?<seconds>[0-9]{2}) (\.[0-9]+)? )?
        ( \ ?(?<sign>\+|(?<=^[Tt].*[0-9])-(?!.{6})) (?<ahead>[01][0-9]) :? (?<aheadMinutes>[0-9]{2})?
        | (?<utc>Z|\ UTC) $ )? \s* (?<half>[AaPp][Mm])?
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex TimeOfDay();
}
