using System.Text.Json.Nodes;
using NodaTime;
using PvcPlan.PlantFiles.SeriesForms;
using PvcPlan.Tables.Format;
using PvcPlan.Time;

namespace PvcPlan.Rolling;

/// <summary>Takes the past out of series that are written by date.</summary>
internal static class RolledDates
{
    /// <param name="form">A series <c>{ from, until }</c>.</param>
    /// <param name="next">The new periods.</param>
    /// <param name="isAmount">Whether its values are amounts.</param>
    /// <param name="fallsShort">Is called if it ends too early. Its last value then goes on, in steps of the same length.</param>
    public static JsonNode From(JsonObject form, PeriodTimes next, bool isAmount, Action fallsShort)
    {
        var clock = next.Clock;
        var values = form[DatedSeries.From.Key]!.AsObject();
        var starts = values.Select(value => (value.Key, Start: clock.StartOf(WrittenTime.Parse(value.Key)!))).OrderBy(value => value.Start).ToList();
        Instant? end = form[DatedSeries.Until.Key].AsText() is { } until ? clock.EndOf(WrittenTime.Parse(until)!) : null;
        if (end < next.End)
        {
            fallsShort();
            var (from, to) = (clock.LocalAt(starts[^1].Start), clock.LocalAt(end.Value));
            var step = from.Day == 1 && to.Day == 1 && to - from is { Ticks: 0, Seconds: 0, Minutes: 0, Hours: 0 } months && from.Date != to.Date
                ? months
                : Period.Between(from, to, PeriodUnits.Days | PeriodUnits.Seconds);
            var length = end.Value - starts[^1].Start;
            var last = values[starts[^1].Key].AsNumber()!.Value;
            while (end < next.End)
            {
                var after = step.Days + step.Months + step.Years > 0 ? clock.InstantOf(clock.LocalAt(end.Value) + step) : end.Value + length;
                starts.Add((clock.Write(end.Value), end.Value));
                values[starts[^1].Key] = last;
                end = isAmount || step.Days + step.Months > 0 ? after : next.End;
            }

            form[DatedSeries.Until.Key] = clock.WriteEnd(end.Value);
        }

        var kept = starts[starts.FindLastIndex(value => value.Start <= next.Start)..];
        if (end == next.End && kept.Select(value => value.Start).SequenceEqual(Enumerable.Range(0, next.Count).Select(next.StartOf)))
        {
            return JsonNodes.ListOf([.. kept.Select(value => values[value.Key].AsNumber()!.Value)]);
        }

        form[DatedSeries.From.Key] = new JsonObject(kept.Select(value => KeyValuePair.Create(value.Key, values[value.Key]?.DeepClone())));
        return form;
    }

    /// <param name="form">A series <c>{ orders }</c>.</param>
    /// <param name="horizon">The old and the new periods.</param>
    /// <param name="fallsShort">Is called if no order is due after the old plant's end.</param>
    public static JsonObject Orders(JsonObject form, RolledHorizon horizon, Action fallsShort)
    {
        var clock = horizon.New.Clock;
        bool IsDueAfter(string date, Instant start) =>
            WrittenTime.Parse(date) is { } due && (clock.StartOf(due) >= start || clock.EndOf(due) > start);
        var open = form[DatedSeries.Orders.Key]!.AsObject().Where(order => IsDueAfter(order.Key, horizon.New.Start)).ToArray();
        if (!open.Any(order => IsDueAfter(order.Key, horizon.Old.End)))
        {
            fallsShort();
        }

        form[DatedSeries.Orders.Key] = new JsonObject(open.Select(order => KeyValuePair.Create(order.Key, order.Value?.DeepClone())));
        return form;
    }
}
