using System.Text.RegularExpressions;
using PvcPlan.Tables.Reading;
using static PvcPlan.Tables.Timelines.DateText;

namespace PvcPlan.Tables.Timelines;

/// <summary>Reads a cell that says which time a value is for: 3, W14, KW 14/2027, 第14周, Sept., Jan-27, 2027年3月, 4 Jan 2027.</summary>
internal static partial class LabelText
{
    private const int MostCharacters = 80;

    /// <summary>The days from 1900 that a spreadsheet shows for a date that has lost its format, and the seconds of Unix time.</summary>
    public const double FirstSerial = 30_000, LastSerial = 80_000, FirstUnixTime = 1e9, LastUnixTime = 4e9;

    /// <summary>A date and a time in twelve or fourteen digits: 202701040815.</summary>
    private const double FirstMinute = 1990_01_01_0000, LastMinute = 2099_12_31_2400;

    public static TimeLabel? Read(Cell cell, LabelStyle style = default) => cell.Value switch
    {
        DateTime time => TimeLabel.Of(time),
        TimeSpan time => new(Grain.Clock, (int)time.TotalSeconds),
        double when cell.Format is { } shown && InWords(Labels.Fold(shown.Before + cell.Text + shown.After), style) is { } label => label,
        double number => OfNumber(number, style.Heading) ?? InWords(cell.Text, style),
        string { Length: <= MostCharacters } text => OfText(text, style),
        _ => null,
    };

    /// <summary>Whether the cell is a label by itself, as a bare number is not.</summary>
    public static bool IsNamed(Cell cell) => !cell.IsNumber && (Read(cell) ?? Read(cell, new(IsMonthFirst: true))) is not null;

    public static bool MayBeSerialDate(Cell cell) => Read(cell) is { IsBare: true, Count: >= (int)FirstSerial and <= (int)LastSerial };

    private static TimeLabel? OfText(string text, LabelStyle style) =>
        NumberText.Parse(text).Certain is { } number && OfNumber(number, style.Heading) is { } counted
            ? counted
            : DateText.Read(text, style) ?? InWords(Labels.Fold(text), style);

    private static TimeLabel? OfNumber(double number, Grain? heading)
    {
        var whole = number is >= 0 and <= int.MaxValue && double.IsInteger(number) ? (int)number : -1;
        var isDated = heading is Grain.Date or Grain.Clock or Grain.Month or Grain.Week or Grain.Day;
        return (number, heading) switch
        {
            ( >= FirstSerial and <= LastSerial, _) when isDated => After(DateTime.FromOADate(0), number * ClockText.SecondsInDay),
            ( >= FirstUnixTime and <= LastUnixTime, _) when isDated => After(DateTime.UnixEpoch, number) with { Offset = 0 },
            ( >= FirstUnixTime * 1000 and <= LastUnixTime * 1000, _) when isDated =>
                After(DateTime.UnixEpoch, number / 1000) with { Offset = 0 },
            ( >= FirstMinute and <= LastMinute, _) when isDated => InDigits((long)number),
            ( >= FirstMinute * 100 and <= LastMinute * 100, _) when isDated => InDigits((long)number / 100),
            _ when whole < 0 => null,
            ( >= 1990_01_01 and <= 2099_12_31, not Grain.Serial) => Date(whole / 10_000, whole / 100 % 100, whole % 100),
            ( >= 1990_01 and <= 2099_53, Grain.Week) => Counted(Grain.Week, whole % 100, whole / 100),
            ( >= 1990_01 and <= 2099_12, Grain.Month or Grain.Date) => Counted(Grain.Month, whole % 100, whole / 100),
            _ => new TimeLabel(Grain.Number, whole) { IsBare = true },
        };
    }

    private static TimeLabel After(DateTime epoch, double seconds) => TimeLabel.Of(epoch.AddSeconds(Math.Round(seconds)));

    private static TimeLabel? InDigits(long minute) => DateText.Read($"{minute:00000000T00:00}");

    private static TimeLabel? InWords(string folded, LabelStyle style)
    {
        var marked = CalendarWords.Mark(TimeFirst().Replace(Remark().Replace(folded, ""), "$2 $1")).Trim();
        var text = FiscalYear().Replace(marked, " ").Trim(' ', '-', '/', ',');
        if (text.Length < marked.Length && FiscalYear().IsMatch(marked))
        {
            var year = Part(FiscalYear().Match(marked), "year");
            return (text.Length == 0 ? new TimeLabel(Grain.Year, year) : Undated(text, style)) is { } label
                ? label with { IsFiscal = true }
                : null;
        }

        return Undated(marked, style);
    }

    private static TimeLabel? Undated(string text, LabelStyle style)
    {
        if (Weekday().Match(text) is { Success: true } weekday)
        {
            var rest = text[weekday.Length..];
            return rest.Length == 0 ? new(Grain.Weekday, Part(weekday, "day")) : Undated(rest, style);
        }

        return DateText.Read(text, style) ?? DayOrMonth(text, style) ?? OfCount(text, style)
            ?? (ClockText.Start(text) is { } second ? new(Grain.Clock, second) : null);
    }

    private static TimeLabel? DayOrMonth(string text, LabelStyle style)
    {
        if (Named().Match(text) is { Success: true } match)
        {
            var month = Part(match, "month");
            var either = match.Groups["either"].Success;
            int? year = match.Groups["year"].Success ? Part(match, "year") : null;
            if (match.Groups["day"].Success || (either && !style.HasShortYears))
            {
                return Date(year, month, Part(match, either ? "either" : "day"), text[match.Length..]);
            }

            return match.Length < text.Length ? null : Counted(Grain.Month, month, either ? Part(match, "either") : year);
        }

        // Without a year, 4/1 is a date only under a heading that says so. 04.01. is always one.
        if (Digits().Match(text) is { Success: true } digits && (style.Heading is Grain.Date or Grain.Day || digits.Value.EndsWith('.')))
        {
            var (first, second) = (Part(digits, "first"), Part(digits, "second"));
            return Date(null, style.IsMonthFirst ? first : second, style.IsMonthFirst ? second : first, text[digits.Length..]);
        }

        return null;
    }

    private static TimeLabel? OfCount(string text, LabelStyle style)
    {
        if (Months().IsMatch(text))
        {
            return new(Grain.Quarter, 0);
        }

        if (Count().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var count = match.Groups["count"].Success ? Part(match, "count") : match.Groups["second"].Success ? 2 : 1;
        int? year = match.Groups["year"].Success ? Part(match, "year") : null;
        var word = match.Groups["word"].Value.Trim(' ', '.');
        Grain? grain = word switch
        {
            "" when year is not null => style.Heading is Grain.Week or Grain.Quarter ? style.Heading : Grain.Month,
            "" => Grain.Number,
            "w" or "wk" or "week" or "kw" or "cw" or "ww" or "woche" or "kalenderwoche" or "calendar week" or "周" => Grain.Week,
            "sem" or "semaine" or "semana" or "settimana" => Grain.Week,
            "s" when style.Heading == Grain.Week => Grain.Week,
            "m" or "month" or "monat" or "月" or "月份" or "个月" or "월" => Grain.Month,
            "q" or "qtr" or "quarter" or "quartal" or "trim" or "trimestre" or "季" or "季度" => count <= 4 ? Grain.Quarter : Grain.Number,
            "h" when count > 2 || style.Heading == Grain.Hour => Grain.Hour,
            "h" or "hy" or "hj" or "half" or "halbjahr" or "半年" => Grain.Half,
            "y" or "year" or "jahr" or "年" or "年度" => Grain.Year,
            "d" or "day" or "tag" or "天" or "日" or "号" => Grain.Day,
            "hour" or "he" or "hr" or "stunde" or "std" or "小时" => Grain.Hour,
            "shift" or "schicht" or "slot" or "班" or "时段" => Grain.Slot,
            "p" or "t" or "period" or "periode" or "block" or "期" or "周期" => year is null ? Grain.Number : Grain.Month,
            _ => null,
        };
        return grain is null ? null : Counted(grain.Value, count, year);
    }

    private static TimeLabel? Counted(Grain grain, int count, int? year)
    {
        var most = grain switch { Grain.Half => 2, Grain.Quarter => 4, Grain.Month => 12, _ => 53 };
        return year is not null && (count < 1 || count > most) ? null : new(grain, count) { Year = year < 100 ? year + 2000 : year };
    }

    [GeneratedRegex(@"(?<=.) ?([(\[].*[)\]]|\b(plan|forecast|fc|budget|soll)\b|计划|预测|需求量?|\*)$"
        + "|^(w/c|w/e|(week|wk) (of|commencing|beginning|starting|ending)|from|ab|the) | de(?= )")]
    private static partial Regex Remark();

    [GeneratedRegex("^([0-9]{1,2}:[0-9:]{2,5}(?: ?[ap]m)?),? ([0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4})$")]
    private static partial Regex TimeFirst();

    [GeneratedRegex(@"\b(fy|gj|wj|fiscal( year)?|geschäftsjahr) ?'?(?<year>(20)?[0-9]{2})([/-](20)?[0-9]{2}$|/(20)?[0-9]{2})?(?![0-9])"
        + @"|(?<year>20[0-9]{2})财年|^(?<year>20[0-9]{2})[/-](20[0-9]{2}|[2-4][0-9](?<=/..))(年度?)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex FiscalYear();

    [GeneratedRegex("^<d(?<day>[1-7])>[ ,]*")]
    private static partial Regex Weekday();

    [GeneratedRegex("""
        ^( (?<year>(20)?[0-9]{2}) \ ?年\ ? (?<month>[0-9]{1,2}) \ ?月份?\ ? ((?<day>[0-9]{1,2}) \ ?[日号]?)?
         | (?<month>[0-9]{1,2}) \ ?月\ ? (?<day>[0-9]{1,2}) \ ?[日号]
         | (?<year>20[0-9]{2}) [-/\ 年]* <m(?<month>[0-9]+)> ([-/\ ]* (?<day>[0-9]{1,2}))?
         | (?<either>[0-9]{2}) [-\ ] <m(?<month>[0-9]+)> $
         | <m(?<month>[0-9]+)> [-/\ ]* (?<either>[0-9]{2}) $
         | (?<day>[0-9]{1,2}) (st|nd|rd|th|\.)? (\ ?-\ ?[0-9]{1,2}\.?)? (\ of)? [-/\ ]* <m(?<month>[0-9]+)>
           ([-/,\ ']* (?<year>(20)?[0-9]{2}) (?![0-9:]))?
         | <m(?<month>[0-9]+)> [-/,\ ]* ( (?<year>20[0-9]{2}) | '(?<year>[0-9]{2})
           | (?<day>[0-9]{1,2}) (st|nd|rd|th)? ([-/,\ ]+ (?<year>20[0-9]{2}))? )? ) (?![0-9])
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Named();

    [GeneratedRegex(@"^(?<first>[0-9]{1,2})[-/.](?<second>[0-9]{1,2})(\.(?![0-9])|(?=$| ))")]
    private static partial Regex Digits();

    // Jan-Mar and 1-3月 sum up months, as a quarter does.
    [GeneratedRegex(@"^(<m[0-9]+> ?- ?<m[0-9]+>|[0-9]{1,2}月?[-~至][0-9]{1,2}月)( [0-9]{2,4})?$")]
    private static partial Regex Months();

    [GeneratedRegex("""
        ^( (?<year>20[0-9]{2}) [-/.\ 年]+ | (?<year>20[0-9]{2}) (?=[a-z]) | (?<year>[0-9]{2}) [-\ 年]? (?=[wqm][0-9]|第) )?
         ( (?<word>calendar\ week|[a-z]+|时段|周期) [\ _.\#-]* (?<count>[0-9]{1,6}) (?![0-9])
         | 第? \ ? (?<count>[0-9]{1,6}) (st|nd|rd|th|\.)? \ ?
           (?<word>[周月天日期班号季월]|月份|个月|季度|小时|时段|周期|年度?|kw|woche|week|month|day|qtr|quarter|quartal|halbjahr|half|hj|q)?
         | (上|(?<second>下)) (?<word>半年) )
         ( [-/.,\ ]+ (?<year>20[0-9]{2}) | (?<=[a-z].*) ([-/\ ]+'? | (?<=q)) (?<year>[2-4][0-9]) )? $
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Count();
}
