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
    /// <param name="fallsShort">Is called if it ends too early. Its last value then goes on, in steps of the same length.</param>
    public static JsonNode From(JsonObject form, PeriodTimes next, Action fallsShort)
    {
        var clock = next.Clock;
        var values = form[DatedSeries.From.Key]!.AsObject();
        var starts =
            values.Select(value => (value.Key, Start: clock.StartOf(WrittenTime.Parse(value.Key)!))).OrderBy(value => value.Start).ToList();
        Instant? end = form[DatedSeries.Until.Key].AsText() is { } until ? clock.EndOf(WrittenTime.Parse(until)!) : null;
        if (end < next.End)
        {
            fallsShort();
            var last = values[starts[^1].Key].AsNumber()!.Value;
            var after = StepLike(starts[^1].Start, end.Value, clock);
            for (; end < next.End; end = after(end.Value))
            {
                starts.Add((clock.Write(end.Value), end.Value));
                values[starts[^1].Key] = last;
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

    // Months and days go on by the clock, and shorter steps by the hours that pass.
    private static Func<Instant, Instant> StepLike(Instant start, Instant end, PlantClock clock)
    {
        var (from, to) = (clock.LocalAt(start), clock.LocalAt(end));
        if (from.TimeOfDay != to.TimeOfDay || from.Date == to.Date)
        {
            return instant => instant + (end - start);
        }

        var step = Period.Between(from.Date, to.Date, from.Day == 1 && to.Day == 1 ? PeriodUnits.Months : PeriodUnits.Days);
        return instant => clock.InstantOf(clock.LocalAt(instant) + step);
    }
}
