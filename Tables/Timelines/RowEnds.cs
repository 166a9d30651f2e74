using System.Text.RegularExpressions;
using PvcPlan.Tables.Reading;
using static PvcPlan.Tables.Timelines.ClockText;

namespace PvcPlan.Tables.Timelines;

/// <summary>Reads where a row says that it ends, in its label or under a heading such as "To". Such rows may differ in length.</summary>
internal static partial class RowEnds
{
    /// <summary>How long the row lasts by its stated end. Null if it states none.</summary>
    /// <param name="timeline">The rows.</param>
    /// <param name="row">Which of them.</param>
    /// <param name="nextTime">When the next begins, if there is one.</param>
    /// <param name="usual">How long most rows last.</param>
    public static long? SecondsOf(Timeline timeline, Stamp row, long? nextTime, long usual)
    {
        var line = timeline.LineOf(row);
        var start = row.Time;
        if (timeline.Slots is not null || !(timeline.Axis.HasTimeOfDay || timeline.Axis.IsDated))
        {
            return null;
        }

        var label = timeline.LabelOf(row);
        if (Spans(label) is [var span] && !DateText.IsDate(label))
        {
            return span.Seconds;
        }

        var ends = line.Cells.Where(cell => cell != label && TimeHeadings.IsEnd(timeline.Table.HeadingAt(line.PositionOf(cell))))
            .Concat(Joint().Split(label.Text).Skip(1).Select(text => label with { Value = text.Trim() }));
        var end = ends.Select(cell => LabelText.Read(cell, timeline.Key.Main.Style)).FirstOrDefault(end => end is not null);
        long? seconds = end switch
        {
            { Grain: Grain.Clock } clock when timeline.Axis.HasTimeOfDay => Between((int)(start % SecondsInDay), clock.Count).Seconds,
            { Grain: Grain.Date, Year: { } year } date => TimeAxis.ToTime(new(year, date.Month, date.Count)) + (date.Second ?? 0) - start,
            _ => null,
        };

        // A last day is part of its row, unless the next row starts on it.
        var next = nextTime - start ?? usual;
        seconds += end?.Grain == Grain.Date && !timeline.Axis.HasTimeOfDay && seconds != next ? SecondsInDay : 0;
        return seconds > 0 ? seconds : null;
    }

    [GeneratedRegex(" - |[–~至到]| to | bis ")]
    private static partial Regex Joint();
}
