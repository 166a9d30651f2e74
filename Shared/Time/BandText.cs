using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;

namespace PvcPlan.Time;

/// <summary>Reads a band's lists: <c>8-11, 19:30-24</c>, <c>1, 11-12</c> and <c>Mon-Fri</c>. Each gives null for any other text.</summary>
internal static partial class BandText
{
    private const string ChineseWeekdays = "一二三四五六日";

    private static readonly DateTimeFormatInfo English = CultureInfo.InvariantCulture.DateTimeFormat;

    public static (int Start, int End)[]? Minutes(string text)
    {
        var ranges = Ranges(text, MinuteOf);
        return ranges is null || ranges.Any(range => range.First == range.Last || range is (NodaConstants.MinutesPerDay, 0))
            ? null
            : Array.ConvertAll(ranges, range => (range.First % NodaConstants.MinutesPerDay, range.Last));
    }

    public static int[]? Months(string text) => Cyclic(Ranges(text, MonthOf), 12);

    public static int[]? Weekdays(string text) =>
        Cyclic(Ranges(Weekend().Replace(WorkingDays().Replace(text, "Mon-Fri"), "Sat-Sun"), WeekdayOf), NodaConstants.DaysPerWeek);

    private static (int First, int Last)[]? Ranges(string text, Func<string, int?> read)
    {
        List<(int, int)> ranges = [];
        foreach (var part in Comma().Split(text.Trim()))
        {
            var ends = Array.ConvertAll(Dash().Split(part), end => read(end.Trim()));
            if (ends.Length > 2 || ends.Contains(null))
            {
                return null;
            }

            ranges.Add((ends[0]!.Value, ends[^1]!.Value));
        }

        return [.. ranges];
    }

    // 11-2 runs over New Year, and Fri-Mon over the weekend.
    private static int[]? Cyclic((int First, int Last)[]? ranges, int length) => ranges?
        .SelectMany(range => Enumerable.Range(range.First - 1, (range.Last - range.First + length) % length + 1))
        .Select(index => index % length + 1).ToArray();

    private static int? MinuteOf(string text)
    {
        var match = Clock().Match(text);
        int Part(int group) => match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 0;
        return match.Success && Part(1) * 60 + Part(2) is <= NodaConstants.MinutesPerDay and var minute ? minute : null;
    }

    private static int? MonthOf(string text) =>
        int.TryParse(text.TrimEnd('份').TrimEnd('月'), NumberStyles.None, CultureInfo.InvariantCulture, out var month)
            ? month is >= 1 and <= 12 ? month : null
            : NumberOf(text, English.MonthNames[..12]);

    private static int? WeekdayOf(string text) => text is ['周', _] or ['星', '期', _]
        ? ChineseWeekdays.IndexOf(text[^1] == '天' ? '日' : text[^1]) is >= 0 and var index ? index + 1 : null
        : NumberOf(text, [.. English.DayNames[1..], English.DayNames[0]]);

    private static int? NumberOf(string text, string[] names)
    {
        const int shortestName = 3;
        var index = Array.FindIndex(names, name => name.StartsWith(text, StringComparison.OrdinalIgnoreCase));
        return text.Length >= shortestName && index >= 0 ? index + 1 : null;
    }

    [GeneratedRegex(@"\s*[,;，；、和及\n]\s*")]
    private static partial Regex Comma();

    [GeneratedRegex("[-–—~～至到]| to ")]
    private static partial Regex Dash();

    [GeneratedRegex("^(?:次日)?([0-9]{1,2})(?:[:：]([0-5][0-9]))?$")]
    private static partial Regex Clock();

    [GeneratedRegex("weekdays?|work(ing )?days?|工作日", RegexOptions.IgnoreCase)]
    private static partial Regex WorkingDays();

    [GeneratedRegex("weekends?|周末|双休日", RegexOptions.IgnoreCase)]
    private static partial Regex Weekend();
}
