using PvcPlan.Tables.Reading;
using static PvcPlan.Tables.Timelines.ClockText;

namespace PvcPlan.Tables.Timelines;

/// <summary>Goes through a timeline for as far as it is asked to, and refuses a row that is repeated or missing on the way.</summary>
/// <param name="timeline">The rows.</param>
/// <param name="what">What their values are, such as "the demand for A".</param>
internal sealed class RowWalk(Timeline timeline, string what)
{
    private const int ToleranceSeconds = 60;

    private DateTime _lastClockChange;

    /// <summary>Each row, with the hours that it covers; 0 where its label does not say.</summary>
    /// <param name="mayBeUneven">Set where the periods themselves are known to be as uneven as the labels.</param>
    public IEnumerable<(int Row, double Hours)> Rows(bool mayBeUneven = false)
    {
        var stamps = timeline.Stamps;
        for (var index = 0; index < stamps.Count; index++)
        {
            var row = stamps[index];
            var isLast = index + 1 == stamps.Count;
            var usual = (timeline.Spacing?.After(row.Time) ?? row.Time) - row.Time;
            var follows = !isLast && (Follows(row, stamps[index + 1], usual) || IsClockChange(row, stamps[index + 1], usual));
            if (!isLast && !follows && (stamps[index + 1].Time, stamps[index + 1].Slot) == (row.Time, row.Slot))
            {
                throw Zones.Twice(timeline, row, stamps[index + 1], what, timeline.NameAt(index));
            }

            var stated = follows ? null : RowEnds.SecondsOf(timeline, row, isLast ? null : stamps[index + 1].Time, usual);
            yield return (row.Row, (double)(stated ?? usual) / SecondsInHour / (timeline.Slots?.Count ?? 1));
            if (!isLast && !follows && !mayBeUneven && row.Time + stated != stamps[index + 1].Time)
            {
                throw Hole(index);
            }
        }
    }

    private bool Follows(Stamp row, Stamp next, long usual)
    {
        var tolerance = timeline.Axis.Grain >= Grain.Slot || usual <= ToleranceSeconds ? 0 : ToleranceSeconds;
        var isNext = usual > 0 && Math.Abs(next.Time - row.Time - usual) <= tolerance;
        return timeline.Slots is { } slots ? (isNext || next.Time == row.Time) && slots.Join(row, next, timeline.RowHours is null) : isNext;
    }

    // Hours that are only numbered run to 23 or 25, so there the change shows at the end of the day.
    private bool IsClockChange(Stamp row, Stamp next, long usual)
    {
        if (!timeline.Axis.IsDated || !(timeline.Axis.HasTimeOfDay || timeline.RowHours <= 1))
        {
            return false;
        }

        var (from, to) = (TimeAxis.ToDate(row.Time), TimeAxis.ToDate(next.Time));
        var sunday = to.Date.AddDays(-(int)to.DayOfWeek);
        var isNumbered = timeline.Slots is not null || timeline.Key.Time?.Grain == Grain.Hour;
        var shift = next.Time - row.Time - usual;
        var fits = timeline.Slots is null
            ? (shift == SecondsInHour && ClockChanges.MayGoForward(sunday)) || (shift == -SecondsInHour && ClockChanges.MayGoBack(sunday))
            : shift <= SecondsInHour && (ClockChanges.MayGoForward(sunday) || ClockChanges.MayGoBack(sunday));
        if (!fits || sunday == _lastClockChange || from > sunday.AddHours(isNumbered ? RowLength.Day : ClockChanges.NightEnds))
        {
            return false;
        }

        _lastClockChange = sunday;
        return true;
    }

    private InputException Hole(int index) => timeline.LabelAt(index + 1).Refuse(
        $"{what} is unevenly spaced: {timeline.NameAt(index + 1)} is the next after {timeline.NameAt(index)}; "
        + "a period is missing between them, or a label is wrong"
        + (timeline.Axis.Grain is Grain.Hour or Grain.Clock ? ". Write time-of-use bands with their ends, like 08:00-11:00" : ""));
}
