using System.Globalization;
using PvcPlan.Tables.Timelines;
using PvcPlan.Time;
using static PvcPlan.Tables.Timelines.ClockText;

namespace PvcPlan.Tables.Calendars;

/// <summary>Puts labels without a year on the plant's calendar: months, weeks, weekdays and times of day.</summary>
internal sealed class UndatedLabels(Timeline timeline, PeriodTimes times)
{
    private const long SecondsInWeek = 7L * SecondsInDay;

    private readonly DateTime _start = times.LocalStart(0).ToDateTimeUnspecified();

    /// <summary>Labels that take up a whole day, week or year come round again for as long as the horizon lasts.</summary>
    public List<Stamp> Stamps()
    {
        var start = TimeAxis.ToTime(_start);
        if (timeline.Use is not (CycleUse.Whole or CycleUse.Shuffled))
        {
            var earlier = Turn(-1);
            var beganEarlier = timeline.Use == CycleUse.Part && Turn(0)[0].Time > start
                && (timeline.Spacing?.After(earlier[^1].Time) ?? earlier[^1].Time) > start;
            return beganEarlier ? earlier : Turn(0);
        }

        var end = TimeAxis.ToTime(times.LocalStart(times.Count).ToDateTimeUnspecified());
        List<Stamp> stamps = [];
        for (var turn = -1; stamps.Count == 0 || stamps[^1].Time <= end; turn++)
        {
            stamps.AddRange(Turn(turn));
        }

        return stamps;
    }

    // Turn 0 begins in the day, the week or the year in which period 1 does.
    private List<Stamp> Turn(int turn)
    {
        var stamps = timeline.Labelled;
        if (timeline.Key.Main.Grain == Grain.Week)
        {
            return InWeeks(ISOWeek.GetYear(_start) + turn);
        }

        if (timeline.Axis.Grain <= Grain.Date)
        {
            var years = _start.Year + turn - TimeAxis.ToDate(stamps[0].Time).Year;
            return stamps.ConvertAll(stamp => stamp with { Time = TimeAxis.ToTime(TimeAxis.ToDate(stamp.Time).AddYears(years)) });
        }

        var origin = timeline.Axis.Grain == Grain.Weekday
            ? _start.Date.AddDays(7 * turn - ((int)_start.DayOfWeek + 6) % 7)
            : _start.Date.AddDays(turn);
        return stamps.ConvertAll(stamp => stamp with { Time = stamp.Time - TimeAxis.Origin + TimeAxis.ToTime(origin) });
    }

    private List<Stamp> InWeeks(int year)
    {
        var (column, before) = (timeline.Key.Main, 0);
        return timeline.Labelled.ConvertAll(stamp =>
        {
            var week = column.Read(timeline.LineOf(stamp)[column.Position])?.Count ?? before;
            year += week < before ? 1 : 0;
            before = week;
            var monday = TimeAxis.ToTime(ISOWeek.GetYearStart(year)) + (week - 1) * SecondsInWeek;
            return stamp with { Time = monday + (stamp.Time - TimeAxis.Origin) % SecondsInWeek };
        });
    }
}
