using System.Text.RegularExpressions;
using NodaTime;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Time;
using static PvcPlan.Tables.Timelines.ClockText;

namespace PvcPlan.Tables.Calendars;

/// <summary>Finds when each row of a labelled table begins, by the plant's clock.</summary>
internal sealed partial class RowStarts
{
    /// <summary>A file may turn from hours to quarter hours on the way, so the rows at the horizon's start say how long a row is.</summary>
    private const int RowsAsked = 200;

    private const int MostShiftsInDay = 4;

    private readonly RowSource _source;
    private readonly Timeline _timeline;
    private readonly PeriodTimes _times;
    private readonly List<string> _notices;

    // The rows whose labels say more than the clock does.
    private readonly Dictionary<int, Instant> _exact = [];

    /// <param name="source">The table.</param>
    /// <param name="timeline">Its labels.</param>
    /// <param name="times">The plant's periods, on a calendar.</param>
    /// <param name="notices">Receives what the user has to be told.</param>
    public RowStarts(RowSource source, Timeline timeline, PeriodTimes times, List<string> notices)
    {
        _source = source;
        _timeline = timeline;
        _times = times;
        _notices = notices;
        Labelled = timeline.Axis.IsDated ? OnPlantClock([.. timeline.Labelled]) : new UndatedLabels(timeline, times).Stamps();
        Labelled = [.. Labelled.OrderBy(stamp => stamp.Time)];
        var near = Math.Clamp(Labelled.FindLastIndex(stamp => stamp.Time <= FirstSecond), 0, Math.Max(0, Labelled.Count - RowsAsked));
        Spacing = Spacing.Of(timeline.Axis, Labelled.GetRange(near, Math.Min(RowsAsked, Labelled.Count - near)), isStrict: false);
    }

    /// <summary>The rows at the times that their labels name, in order.</summary>
    public List<Stamp> Labelled { get; }

    /// <summary>How far apart the labels are, as a rule. Null for a single date or time.</summary>
    public Spacing? Spacing { get; }

    private long FirstSecond => SecondOf(_times.LocalStart(0));

    public static LocalDateTime LocalOf(long time) => LocalDateTime.FromDateTime(TimeAxis.ToDate(time));

    public static long SecondOf(LocalDateTime local) => TimeAxis.ToTime(local.ToDateTimeUnspecified());

    /// <summary>The rows in the order of time, from one at or before the horizon's start.</summary>
    /// <param name="length">How long a row lasts, as a rule.</param>
    /// <exception cref="InputException">A row within the horizon has a value for a time that the clocks skip.</exception>
    public List<TimedRow> Rows(Spacing length)
    {
        var starts = Starts(length);

        // When clocks go back, a row with an earlier name may begin later.
        var from = starts.FindLastIndex(stamp => stamp.Time < FirstSecond - 2 * SecondsInHour);
        HashSet<long> repeated = [];
        List<TimedRow> rows = [];
        foreach (var stamp in starts.Skip(from))
        {
            if (StartOf(stamp, length, repeated) is { } start)
            {
                rows.Add(new(stamp, start));
            }
        }

        return [.. rows.OrderBy(row => row.Start)];
    }

    private Instant? StartOf(Stamp stamp, Spacing length, HashSet<long> repeated)
    {
        if (_exact.TryGetValue(stamp.Row, out var exact))
        {
            return exact;
        }

        var local = LocalOf(stamp.Time);
        var mapping = _times.Clock.Zone.MapLocal(local);
        if (mapping.Count > 0)
        {
            return (mapping.Count == 1 || repeated.Add(stamp.Time) ? mapping.First() : mapping.Last()).ToInstant();
        }

        // A day, or a shift, whose first hour is skipped still has its others.
        var later = _times.Clock.InstantOf(local);
        if (length.Hours > 1)
        {
            return later;
        }

        if (_timeline.Axis.IsDated && later >= _times.Start && later < _times.End && _source.HasValue(_timeline.LineOf(stamp)))
        {
            throw _timeline.LabelOf(stamp).Refuse($"{_times.Clock.WhySkipped(local)}; correct the row, or the plant's time zone");
        }

        return null;
    }

    private List<Stamp> Starts(Spacing length)
    {
        if (_timeline.Slots is not null || _timeline.Key.Time?.Grain == Grain.Hour)
        {
            return Numbered(length);
        }

        if (length.Months > 0 && RowEnds.SecondsOf(_timeline, Labelled[0], null, 0) is null)
        {
            return Labelled.ConvertAll(stamp =>
                stamp with { Time = SecondOf(LocalOf(stamp.Time).Date.With(DateAdjusters.StartOfMonth).AtMidnight()) });
        }

        if (length.Months > 0 || !AreEnds(length))
        {
            return Labelled;
        }

        var back = length.Step - (_timeline.Axis.HasTimeOfDay ? 0 : SecondsInDay);
        return Labelled.ConvertAll(stamp =>
        {
            var start = stamp with { Time = stamp.Time - back };

            // The interval before the clocks go forward may be named by the time that they then show.
            if (_exact.ContainsKey(stamp.Row) || (_times.Clock.Skips(LocalOf(start.Time)) && _source.HasValue(_timeline.LineOf(stamp))))
            {
                _exact[stamp.Row] =
                    _exact.GetValueOrDefault(stamp.Row, _times.Clock.InstantOf(LocalOf(stamp.Time))) - Duration.FromSeconds(back);
            }

            return start;
        });
    }

    private bool AreEnds(Spacing length)
    {
        var label = _timeline.LabelOf(Labelled[0]);
        var heading = _timeline.Table.HeadingAt(_timeline.Key.Columns[^1].Position);
        var isSaid = (TimeHeadings.IsEnd(heading) && !TimeHeadings.IsStart(heading)) || Ending().IsMatch($"{heading} {label.Text}");
        if (_timeline.Axis.Grain == Grain.Hour || (!isSaid && length.Step >= SecondsInDay))
        {
            return false;
        }

        if (isSaid || _timeline.Axis.HasHour24)
        {
            _notices.Add(label.Notice("each label is read as the end of its row's interval"));
            return true;
        }

        var (first, last) = (_timeline.Labelled[0].Time % SecondsInDay, _timeline.Labelled[^1].Time % SecondsInDay);
        if (_timeline.Axis.Offset is not null || first != length.Step || last != 0 || Spans(label).Length > 0
            || RowEnds.SecondsOf(_timeline, Labelled[0], null, length.Step) is not null)
        {
            return false;
        }

        _notices.Add(label.Warning("the times run from the end of a day's first interval to midnight, so each is read as its row's end"));
        return true;
    }

    // Numbered hours and slots run to 23 or 25 hours on the day of a clock change, and then count the hours as they pass.
    private List<Stamp> Numbered(Spacing length)
    {
        var slots = _timeline.Slots;
        if (slots?.Count <= MostShiftsInDay && length.Step > SecondsInHour && FirstSecond % SecondsInDay != 0)
        {
            _notices.Add(_timeline.LabelOf(Labelled[0]).Warning(
                "the first shift of each day is taken to begin at midnight; if it does not, give each row its time of day"));
        }

        List<Stamp> starts = [];
        var runOn = slots is not null && Labelled.Max(stamp => stamp.Slot) - slots.First >= 2 * slots.Count * slots.Step;
        foreach (var day in Labelled.GroupBy(DayOf))
        {
            long Ahead(Stamp stamp) => slots is null ? 0 : (stamp.Slot - slots.First) / slots.Step % (runOn ? slots.Count : int.MaxValue);
            Stamp[] rows = [.. day.Select(stamp => stamp with { Time = stamp.Time + Ahead(stamp) * length.Step })];
            var midnight = _times.Clock.InstantOf(LocalOf(day.Key));
            var seconds = (long)(_times.Clock.InstantOf(LocalOf(day.Key + SecondsInDay)) - midnight).TotalSeconds;
            if (seconds != SecondsInDay && rows.Max(stamp => stamp.Time) + length.Step - day.Key == seconds)
            {
                Array.ForEach(rows, stamp => _exact[stamp.Row] = midnight + Duration.FromSeconds(stamp.Time - day.Key));
            }

            starts.AddRange(rows);
        }

        return [.. starts.OrderBy(stamp => stamp.Time)];
    }

    // Hour 25 has the time of the next midnight.
    private long DayOf(Stamp stamp)
    {
        var second = stamp.Time % SecondsInDay;
        var hours = _timeline.Key.Time;
        var isExtra = second == 0 && hours?.Grain == Grain.Hour && hours.Read(_timeline.LineOf(stamp)[hours.Position])?.Count > 1;
        return stamp.Time - second - (isExtra ? SecondsInDay : 0);
    }

    // Labels that state their offset from UTC are counted in that of the table's first row.
    private List<Stamp> OnPlantClock(List<Stamp> stamps)
    {
        var main = _timeline.Key.Main;
        var isUtc =
            _timeline.Axis.HasTimeOfDay && _timeline.Key.Columns.Any(column => Utc().IsMatch(_timeline.Table.HeadingAt(column.Position)));
        if ((_timeline.Axis.Offset ?? (isUtc ? 0 : null)) is not { } offset)
        {
            return stamps;
        }

        if (_times.Clock.ZoneName is not null)
        {
            stamps.ForEach(stamp => _exact[stamp.Row] = LocalOf(stamp.Time - offset).InUtc().ToInstant());
            return stamps.ConvertAll(stamp => stamp with { Time = SecondOf(_times.Clock.LocalAt(_exact[stamp.Row])) });
        }

        var first = stamps[Math.Max(0, stamps.FindLastIndex(stamp => stamp.Time <= FirstSecond))];
        var atStart = main.Read(_timeline.LineOf(first)[main.Position])?.Offset ?? offset;
        if (atStart == 0)
        {
            _notices.Add(_timeline.LabelOf(first).Warning(
                "the times are in UTC, which is taken for the plant's clock; if that differs, give periods.timeZone"));
        }

        return stamps.ConvertAll(stamp => stamp with { Time = stamp.Time + atStart - offset });
    }

    [GeneratedRegex(@"\bending\b|\bw/e\b", RegexOptions.IgnoreCase)]
    private static partial Regex Ending();

    [GeneratedRegex(@"(?<![a-z])(utc|gmt)(?![a-z]| ?[+-])", RegexOptions.IgnoreCase)]
    private static partial Regex Utc();
}
