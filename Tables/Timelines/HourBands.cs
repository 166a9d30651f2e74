using System.Text.RegularExpressions;
using PvcPlan.Tables.Reading;
using PvcPlan.Time;
using static PvcPlan.Tables.Timelines.ClockText;

namespace PvcPlan.Tables.Timelines;

/// <summary>A time-of-use tariff: a row for each band of hours. With no calendar, period 1 begins at midnight.</summary>
internal sealed partial class HourBands
{
    private const string Advice = "bands that cover each hour of the day once, or a row for each period";

    private readonly Table _table;
    private readonly int _column;
    private readonly BandDays _days;
    private readonly (int Row, ClockSpan[] Spans)[] _bands;

    private HourBands(Table table, int column, (int Row, ClockSpan[] Spans)[] bands)
    {
        _table = table;
        _column = column;
        _days = new(table);
        _bands = bands;
    }

    public int[] Columns => [_column, _column + 1, .. _days.Columns];

    private IEnumerable<(int Row, ClockSpan Span)> Spans => _bands.SelectMany(band => band.Spans.Select(span => (band.Row, span)));

    public static bool IsName(string text) => Name().IsMatch(Labels.Fold(text));

    public static bool IsOtherHours(string text) => Otherwise().IsMatch(Labels.Fold(text));

    /// <summary>Null unless the rows have spans of hours that are not simply one after another and of one length.</summary>
    public static HourBands? Find(RowSource source)
    {
        var table = source.Table;
        var rows = table.Indexed.Take(Sheet.SampleRows).Where(row => source.HasValue(row.Line) && !row.Line.IsTotal).ToArray();
        foreach (var (column, spansIn) in BandColumns.Of(table, [.. source.Others.Except(new BandDays(table).Columns)]))
        {
            (int Row, ClockSpan[] Spans)[] bands = [.. rows.Select(row => (row.Index, spansIn(row.Line)))];
            var spans = bands.SelectMany(band => band.Spans).Distinct().OrderBy(span => span.Start).ToArray();
            var stated = bands.Count(band => band.Spans.Length > 0);
            if (stated * 2 < bands.Length || stated == 0 || (spans.Length == 1 && stated == bands.Length))
            {
                continue;
            }

            var isEven = bands.All(band => band.Spans is [var only] && only.Seconds == spans[0].Seconds)
                && spans.Count(span => spans.All(other => other.Start != span.End % SecondsInDay)) <= 1;
            var isOneDay = bands.Length * spans[0].Seconds == SecondsInDay && spans[0].Seconds > SecondsInHour;
            return isEven && (!isOneDay || Shift().IsMatch(table.Headings)) ? null : new(table, column, bands);
        }

        return null;
    }

    /// <summary>Refuses a row for each of Peak, Flat and Valley, with nothing to say when these are.</summary>
    public static void RequireNoBareNames(RowSource source)
    {
        var rows = Array.FindAll(source.Table.Sample, row => source.HasValue(row) && !row.IsTotal);
        foreach (var cells in source.Others.Select(position => Array.ConvertAll(rows, row => row[position])))
        {
            if (cells.Length > 1 && cells.All(cell => IsName(cell.Text)) && cells.DistinctBy(cell => cell.Text).Count() == cells.Length)
            {
                throw cells[0].Refuse("these are the bands of a time-of-use tariff, but their hours are missing; "
                    + "add a column of hours such as 08:00-11:00, or number the rows under the heading Period");
            }
        }
    }

    /// <param name="horizon">The plant's periods.</param>
    /// <param name="isLabelled">Whether the rows also carry the numbers of periods.</param>
    /// <param name="addsUp">Whether the values are amounts.</param>
    /// <param name="what">What the values are.</param>
    /// <param name="notices">Are told how the table is read.</param>
    public RowShares Place(Horizon horizon, bool isLabelled, bool addsUp, string what, Notices notices)
    {
        var first = _table.Sheet.Rows[_bands[0].Row][_column];
        if (ArePeriods(horizon) && (horizon.Calendar is null || addsUp || Spans.Sum(band => band.Span.Seconds) != SecondsInDay))
        {
            var isFromMidnight = _bands[0].Spans[0].Start == 0 || Spans.Sum(band => band.Span.Seconds) != SecondsInDay;
            if (!isFromMidnight && !isLabelled && horizon.Hours is not null)
            {
                throw first.Refuse("these bands of hours may be the periods in turn, or a time-of-use tariff for a day from midnight; "
                    + "number the rows under the heading Period, or begin the table at 00:00");
            }

            return new([.. _bands.Select(band => band.Row)], horizon.Hours);
        }

        if (addsUp || horizon.Hours is not { } hours || hours.Sum() > Tariff.LongestHorizon)
        {
            throw first.Refuse($"this is a table of time-of-use bands, which cannot give {what}; give a row for each period");
        }

        var times = horizon.Calendar ?? new(hours, calendar: null);
        var bands = Bands(times.IsDated);
        var tariff = new Tariff([.. bands.Select(band => band.Band)]);
        List<(int Row, double Hours)> rows = [];
        foreach (var (band, from, length) in Enumerable.Range(0, times.Count).SelectMany(period => tariff.In(times, period)))
        {
            if (band == Tariff.NoBand)
            {
                throw Fault(_bands[0].Row, Tariff.Show(times, from), "is in none of");
            }

            rows.Add((bands[band].Row, length));
        }

        notices.Add(first.Notice(
            $"{what} follows these time-of-use bands{(times.IsDated ? " by the clock" : " on every day, and period 1 begins at 00:00")}"));
        return new([.. rows.Select(row => row.Row)], hours, [.. rows.Select(row => row.Hours)]) { IsTariff = times.IsDated };
    }

    private bool ArePeriods(Horizon horizon) =>
        _bands.Length == horizon.Count && _bands.All(band => band.Spans.Length == 1)
        && Spans.Zip(Spans.Skip(1)).All(pair => pair.First.Span.End % SecondsInDay == pair.Second.Span.Start)
        && (horizon.Hours ?? []).Zip(Spans).All(pair => RowLength.IsSame((double)pair.Second.Span.Seconds / SecondsInHour, pair.First));

    // Bands for some days override those for all, and stated hours override "all other hours".
    private (int Row, Band Band)[] Bands(bool hasCalendar)
    {
        // Hours that are counted from 1 include their last: 1-6, 7-9.
        var areCounted = Spans.Any(band => band.Span.Start == SecondsInHour) && Spans.All(band => band.Span.Start > 0)
            && Spans.Sum(band => (band.Span.Seconds + SecondsInHour) % (SecondsInDay + 1)) == SecondsInDay;
        (int, int) Minutes(ClockSpan span) => (span.Start / 60 - (areCounted ? 60 : 0), span.End / 60);
        List<(int Row, Band Band, bool IsRest)> bands = [];
        HashSet<(string Days, int Minute)> taken = [];
        foreach (var (row, spans) in _bands)
        {
            var line = _table.Sheet.Rows[row];
            var band = _days.BandOf(line, spans.Length == 0 ? [(0, SecondsInDay / 60)] : Array.ConvertAll(spans, Minutes));
            RequireReadableDays(line, band, hasCalendar);
            var days = $"{string.Join(' ', band.Months ?? [])}/{string.Join(' ', band.Weekdays ?? [])}";
            if (spans.Length == 0 && !(IsOtherHours(line[_column].Text) && taken.Add((days, -1))))
            {
                throw line[_column].Refuse(
                    $"{line[_column].Quoted} is no span of hours, as the other time-of-use bands have; write it like 08:00-11:00");
            }

            if (spans.Length > 0 && band.EachMinute().FirstOrDefault(minute => !taken.Add((days, minute)), -1) is >= 0 and var twice)
            {
                throw Fault(row, $"{twice / 60:00}:{twice % 60:00}", "is in two of");
            }

            bands.Add((row, band, spans.Length == 0));
        }

        return [.. bands.OrderBy(band => (!band.IsRest, band.Band.NeedsCalendar)).Select(band => (band.Row, band.Band))];
    }

    private void RequireReadableDays(Line row, Band band, bool hasCalendar)
    {
        var cells = hasCalendar ? row.Cells.Where(cell => !_days.Columns.Contains(cell.Column)) : row.Cells;
        var days = cells.FirstOrDefault(cell => SomeDays().IsMatch(Labels.Fold(cell.Text)))
            ?? (band.NeedsCalendar && !hasCalendar ? _days.Columns.Select(column => row[column]).First(cell => !cell.IsEmpty) : null);
        if (days is not null)
        {
            throw days.Refuse($"{days.Quoted}: these time-of-use bands hold on some days only, " + (hasCalendar
                ? "which must stand in columns headed Months and Weekdays"
                : $"and the plant has no calendar; give periods.start, or {Advice}"));
        }
    }

    private InputException Fault(int row, string time, string fault) =>
        _table.Sheet.Rows[row][_column].Refuse($"{time} {fault} the time-of-use bands; give {Advice}");

    [GeneratedRegex(@"^((super|critical|on|off|mid|semi|part)?[- ]?peak|shoulder|valley|flat|standard|normal|ht|nt|hochtarif|niedertarif"
        + "|[尖高深低]?[峰谷](时?段)?|尖|平(时?段)?)$")]
    private static partial Regex Name();

    [GeneratedRegex("other|remain|rest|otherwise|übrig|sonst|其[余他它]")]
    private static partial Regex Otherwise();

    [GeneratedRegex(@"\b(mon|tue|wed|thu|fri|sat|sun)(day)?\b|\bmo ?- ?(fr|sa)\b|week(day|end)|work(ing )?day|werktag|wochenend"
        + "|summer|winter|sommer"
        + @"|\b(jan|apr|jun|jul|sep|oct|nov|dec)\b|工作日|周[末一六]|节假日|[夏冬]季|[0-9]月")]
    private static partial Regex SomeDays();

    [GeneratedRegex("shift|schicht|班", RegexOptions.IgnoreCase)]
    private static partial Regex Shift();
}
