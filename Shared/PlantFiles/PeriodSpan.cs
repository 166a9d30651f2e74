using System.Text.Json.Nodes;
using PvcPlan.Time;

namespace PvcPlan.PlantFiles;

/// <summary>An entry <c>{ from, to }</c> in a list of periods. Each end is a date, a time or the number of a period.</summary>
internal static class PeriodSpan
{
    public static readonly Field From = new("from", FieldType.Date, "", "When it begins.");

    public static readonly Field To = new("to", FieldType.Date, "", "When it ends. With no time of day, it includes that day.");

    /// <summary>Its hours from the start of period 1, which may lie outside the horizon. Nothing after a mistake.</summary>
    public static IEnumerable<(double From, double To)> Read(Fields span)
    {
        if ((Edge(span, From), Edge(span, To)) is not ({ } from, { } to))
        {
            return [];
        }

        if (to <= from)
        {
            span.Reject(To, $"{span.Json[To.Key]} must lie after {From.Key}, which is {span.Json[From.Key]}");
            return [];
        }

        return [(from, to)];
    }

    /// <summary>An hour that lies in two spans counts once.</summary>
    public static List<(double From, double To)> Joined(IEnumerable<(double From, double To)> spans)
    {
        List<(double From, double To)> joined = [];
        foreach (var span in spans.Order())
        {
            if (joined is [.., var last] && span.From <= last.To + PeriodTimes.SameEdge)
            {
                joined[^1] = (last.From, Math.Max(last.To, span.To));
            }
            else
            {
                joined.Add(span);
            }
        }

        return joined;
    }

    /// <summary>Periods that count from 0, as a file lists them.</summary>
    public static JsonArray Numbers(IEnumerable<int> periods) => new([.. periods.Select(period => JsonValue.Create(period + 1))]);

    /// <summary>Runs of periods that count from 0, as a file lists them.</summary>
    public static JsonArray Pairs(IEnumerable<(int First, int Last)> runs) => new([.. runs.Select(run => Numbers([run.First, run.Last]))]);

    /// <summary>The hour of <see cref="From"/> or <see cref="To"/>. Null after a mistake.</summary>
    public static double? Edge(Fields span, Field end)
    {
        var times = span.Times;
        if (span.IsText(end.Key))
        {
            return span.HasCalendarFor(end.Key) && span.Time(end.Key, times!.Clock) is { } time
                ? times.HourOf(end == From ? times.Clock.StartOf(time) : times.Clock.EndOf(time))
                : null;
        }

        var period = span.Number(end.Key, Allowed.AnySign);
        if (times is null || double.IsNaN(period))
        {
            return null;
        }

        if (!double.IsInteger(period) || period < 1 || period > times.Count)
        {
            span.Reject(end, $"there is no period {period}; give a whole number from 1 to {times.Count}, or a date in quotes");
            return null;
        }

        return times.Edge((int)period - (end == From ? 1 : 0));
    }
}
