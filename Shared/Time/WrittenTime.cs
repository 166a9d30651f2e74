using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;

namespace PvcPlan.Time;

/// <summary>
/// A month, a day or a time as plant files and flags give it: <c>2027-01</c>, <c>2027-01-04</c>, <c>2027-01-04T08:00</c>.
/// </summary>
/// <param name="Local">Where it begins, on the plant's clock unless it has an offset.</param>
/// <param name="Length">A month or a day; nothing for a time of day.</param>
/// <param name="Offset">Tells the two hours apart that have the same name when clocks go back.</param>
internal sealed partial record WrittenTime(LocalDateTime Local, Period Length, Offset? Offset)
{
    public const string Example = "write it like 2027-01-04 or 2027-01-04T08:00";

    /// <summary>Spreadsheets know no date before these years, and tables are read up to their end.</summary>
    public const int FirstYear = 1902, LastYear = 2999;

    private const int MostOffsetHours = 14;

    public bool HasTimeOfDay => Length == Period.Zero;

    /// <summary>Null if the text is no such time.</summary>
    public static WrittenTime? Parse(string text)
    {
        if (Iso().Match(text.Trim()) is not { Success: true } match)
        {
            return null;
        }

        bool Has(string part) => match.Groups[part].Success;
        int Part(string part) => Has(part) ? int.Parse(match.Groups[part].ValueSpan, CultureInfo.InvariantCulture) : 0;
        var (year, month, day) = (Part("year"), Part("month"), Has("day") ? Part("day") : 1);
        var second = (Part("hour") * 60 + Part("minute")) * 60 + Part("second");
        if (year is < FirstYear or > LastYear || month is < 1 or > 12 || day < 1 || day > CalendarSystem.Iso.GetDaysInMonth(year, month)
            || second > NodaConstants.SecondsPerDay || Part("ahead") * 60 + Part("aheadMinutes") > MostOffsetHours * 60)
        {
            return null;
        }

        var ahead = (match.Groups["sign"].Value == "-" ? -60 : 60) * (Part("ahead") * 60 + Part("aheadMinutes"));
        return new(
            new LocalDate(year, month, day).AtMidnight().PlusSeconds(second),
            Has("hour") ? Period.Zero : Has("day") ? Period.FromDays(1) : Period.FromMonths(1),
            Has("offset") ? NodaTime.Offset.FromSeconds(ahead) : null);
    }

    /// <summary>The shortest text that gives this clock time.</summary>
    public static string Of(LocalDateTime local) => local.TimeOfDay == LocalTime.Midnight ? Of(local.Date) : WithTime(local, 'T');

    public static string Of(LocalDate date) => date.ToString("uuuu-MM-dd", CultureInfo.InvariantCulture);

    public static string WithTime(LocalDateTime local, char joint) =>
        $"{Of(local.Date)}{joint}{local.TimeOfDay.ToString(local.Second == 0 ? "HH:mm" : "HH:mm:ss", CultureInfo.InvariantCulture)}";

    [GeneratedRegex("""
        ^(?<year>[0-9]{4}) - (?<month>[0-9]{2}) ( - (?<day>[0-9]{2})
        ( [T\ ] (?<hour>[0-9]{2}) : (?<minute>[0-5][0-9]) (: (?<second>[0-5][0-9]))?
          (?<offset> Z | (?<sign>[+-]) (?<ahead>[0-9]{2}) : (?<aheadMinutes>[0-5][0-9]) )? )? )? $
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Iso();
}
