using NodaTime;
using PvcPlan.Tables.Timelines;
using PvcPlan.Time;
using static PvcPlan.Tables.Timelines.ClockText;

namespace PvcPlan.Tables.Calendars;

/// <summary>Meets a table's rows with the periods of a calendar by date. Rows outside the horizon may have any fault.</summary>
/// <param name="source">The table.</param>
/// <param name="timeline">Its labels.</param>
/// <param name="times">The plant's periods.</param>
/// <param name="what">What the values are, such as "the demand for A".</param>
/// <param name="notices">Receives what the user has to be told.</param>
internal sealed class DatedRows(RowSource source, Timeline timeline, PeriodTimes times, string what, List<string> notices)
{
    /// <summary>So many equal gaps of an hour or less are a new length of row, and no holes.</summary>
    private const int SteadyGaps = 8;

    private const int FewestToBeUneven = 3;

    private static readonly Duration Slack = Duration.FromSeconds(59);

    private List<TimedRow> _rows = [];

    /// <summary>Whether a table's labels say which days or hours its rows are for.</summary>
    public static bool CanPlace(Timeline timeline) =>
        timeline.Axis.Grain is < Grain.Slot and not Grain.Day && (timeline.Slots is null || timeline.RowHours is not null);

    /// <exception cref="InputException">Some time of the horizon has no value, or two.</exception>
    public RowShares Place(double? statedHours)
    {
        var starts = new RowStarts(source, timeline, times, notices);
        if (statedHours is null && OneForEachPeriod(starts) is { } each)
        {
            return new(each, [.. times.Hours]) { Run = new(each, [.. Enumerable.Range(0, times.Count + 1).Select(times.StartOf)]) };
        }

        var length = LengthOfRow(starts.Spacing, statedHours);
        _rows = starts.Rows(length);
        var run = Walk(length);
        var used = Array.FindIndex(run.Edges, edge => edge >= times.End);
        if (used < timeline.Count)
        {
            notices.Add(source.Table.Origin.Notice(
                $"{what} takes {used:N0} of the {timeline.Count:N0} rows by date; the others lie outside the horizon"));
        }

        var isOneEach = used == times.Count && Enumerable.Range(0, used + 1).All(edge => run.Edges[edge] == times.StartOf(edge));
        return new(run.Rows[..used], [.. times.Hours], isOneEach ? null : run.Hours[..used], -times.HourOf(run.Edges[0])) { Run = run };
    }

    private Spacing LengthOfRow(Spacing? spacing, double? statedHours)
    {
        if (statedHours is { } stated)
        {
            return new((long)Math.Clamp(Math.Round(stated * SecondsInHour), 1, int.MaxValue));
        }

        spacing ??= new(timeline.Axis.HasTimeOfDay ? SecondsInHour : SecondsInDay);
        return timeline.Slots is { } slots ? new(Math.Max(1, spacing.Step / slots.Count)) : spacing;
    }

    // Periods that grow are as uneven as the labels that name them. Even rows in a file have the length that their labels show.
    private int[]? OneForEachPeriod(RowStarts starts)
    {
        var stamps = starts.Labelled;
        var first = stamps.FindIndex(stamp => stamp.Time == RowStarts.SecondOf(times.LocalStart(0)));
        var sayOnlyStarts = timeline is { Slots: null, Axis.Grain: Grain.Date } && RowEnds.SecondsOf(timeline, stamps[^1], null, 0) is null;
        if (first < 0 || first + times.Count != stamps.Count || !sayOnlyStarts || (source.IsFile && times.Count < FewestToBeUneven))
        {
            return null;
        }

        var own = stamps[first..];
        var areEven = own.Zip(own.Skip(1)).All(pair => starts.Spacing!.After(pair.First.Time) == pair.Second.Time);
        var edges = Enumerable.Range(0, times.Count).Select(period => (Period: period, Time: RowStarts.SecondOf(times.LocalStart(period))))
            .OrderBy(edge => edge.Time).ToArray();
        if ((areEven && (source.IsFile || first > 0)) || !own.Select(stamp => stamp.Time).SequenceEqual(edges.Select(edge => edge.Time)))
        {
            return null;
        }

        return [.. edges.Zip(own).OrderBy(pair => pair.First.Period).Select(pair => pair.Second.Row)];
    }

    // Goes on past the horizon for as long as the rows follow each other.
    private DatedRun Walk(Spacing length)
    {
        var first = _rows.FindLastIndex(row => row.Start <= times.Start);
        if (first < 0)
        {
            var label = _rows.Count > 0 ? timeline.LabelOf(_rows[0].Stamp) : timeline.LabelAt(0);
            var begins = _rows.Count > 0 ? $" begins at {Show(_rows[0].Start)}" : " has no values";
            throw label.Refuse($"{what}{begins}, but period 1 begins at {Show(times.Start)}");
        }

        first = _rows.FindIndex(row => row.Start == _rows[first].Start);
        List<int> rows = [];
        List<Instant> edges = [_rows[first].Start];
        HashSet<int> taken = [];

        // Only a file is a pattern: the plant's own tables give each row once.
        for (var index = first; source.IsFile || taken.Add(_rows[index].Stamp.Row); index++)
        {
            var end = EndOf(index, length);
            var next = index + 1 < _rows.Count ? _rows[index + 1].Start : (Instant?)null;
            if (next < end && next < times.End)
            {
                throw Twice(_rows[index], _rows[index + 1]);
            }

            rows.Add(_rows[index].Stamp.Row);
            edges.Add(end);
            if (next != end)
            {
                break;
            }
        }

        if (edges[^1] < times.End)
        {
            throw Shortfall(first + rows.Count - 1, edges[^1]);
        }

        return new([.. rows], [.. edges]);
    }

    private Instant EndOf(int index, Spacing length)
    {
        var row = _rows[index];
        var usual = length.After(row.Stamp.Time) - row.Stamp.Time;
        Instant After(long seconds) => seconds >= SecondsInDay
            ? times.Clock.InstantOf(RowStarts.LocalOf(row.Stamp.Time + seconds))
            : row.Start + Duration.FromSeconds(seconds);

        TimedRow? following = index + 1 < _rows.Count ? _rows[index + 1] : null;
        if (following is { } next && next.Start > row.Start
            && (IsNear(After(usual), next.Start) || (usual > SecondsInHour && next.Stamp.Time == row.Stamp.Time + usual)))
        {
            return next.Start;
        }

        if (RowEnds.SecondsOf(timeline, row.Stamp, following?.Stamp.Time, usual) is { } stated)
        {
            return following is { } after && after.Start > row.Start && IsNear(After(stated), after.Start) ? after.Start : After(stated);
        }

        return SteadyGap(index) is { } gap ? row.Start + gap : After(usual);
    }

    private static bool IsNear(Instant one, Instant other) => one - other <= Slack && other - one <= Slack;

    private Duration? SteadyGap(int index)
    {
        Duration? GapAfter(int row) => row >= 0 && row + 1 < _rows.Count ? _rows[row + 1].Start - _rows[row].Start : null;
        var at = Math.Min(index, _rows.Count - 2);
        var gap = GapAfter(at);
        int RunLength(int direction) => Enumerable.Range(1, SteadyGaps).TakeWhile(steps => GapAfter(at + direction * steps) == gap).Count();
        return gap > Duration.Zero && gap <= Duration.FromHours(1) && 1 + RunLength(1) + RunLength(-1) >= SteadyGaps ? gap : null;
    }

    private string Show(Instant instant) => times.Clock.Show(instant);

    private InputException Twice(TimedRow row, TimedRow next) =>
        Zones.Twice(timeline, row.Stamp, next.Stamp, what, Show(Instant.Max(next.Start, times.Start)) + ClockChangeHint(next));

    private InputException Shortfall(int last, Instant end)
    {
        if (last + 1 == _rows.Count || _rows[last + 1].Start == end)
        {
            return timeline.LabelOf(_rows[last].Stamp)
                .Refuse($"{what} ends at {Show(end)} with this row, but the horizon runs to {Show(times.End)}");
        }

        var next = _rows[last + 1];
        return timeline.LabelOf(next.Stamp).Refuse(
            $"{what} has a hole: there is no value from {Show(end)} to {Show(next.Start)}{ClockChangeHint(next)}; "
            + "add the rows that are missing, or correct this one");
    }

    private string ClockChangeHint(TimedRow row)
    {
        var time = TimeAxis.ToDate(row.Stamp.Time);
        var mayChange = time.Hour <= ClockChanges.NightEnds && (ClockChanges.MayGoForward(time) || ClockChanges.MayGoBack(time));
        return mayChange && timeline.Axis.HasTimeOfDay && times.Clock.ZoneName is null
            ? " (if the clocks change then, give periods.timeZone)"
            : "";
    }
}
