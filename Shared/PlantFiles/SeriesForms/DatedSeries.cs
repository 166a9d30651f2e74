using NodaTime;
using PvcPlan.Time;

namespace PvcPlan.PlantFiles.SeriesForms;

/// <summary>Values by date: <c>{ from: { DATE: value }, until }</c> and <c>{ orders: { DATE: amount } }</c>.</summary>
internal static class DatedSeries
{
    public static readonly Field From = new("from", FieldType.Number, "", "The value that holds from each date on.")
    {
        For = "date",
        Allowed = Allowed.AnySign,
    };

    public static readonly Field Until = new("until", FieldType.Date, "", "When the last value ends. A day is included whole.")
    {
        IfLeftOut = "a price or rate holds for ever",
    };

    public static readonly Field Orders = new("orders", FieldType.Number, "", "The amount that is due on each date.") { For = "date" };

    public static double[]? ReadFrom(SeriesForm form)
    {
        var (fields, times, _, isAmount) = form;
        if (Entries(form, From) is not { } entries || End(fields, times) is not { } end)
        {
            return null;
        }

        if (Objection(entries, end, times, isAmount) is var (field, cause))
        {
            fields.Reject(field, cause);
            return null;
        }

        var ends = entries.Skip(1).Select(entry => entry.Start).Append(end);
        return SeriesForm.Spread(
            entries.Zip(ends, (entry, to) => (times.HourOf(entry.Start), times.HourOf(to), entry.Value)), times, isAmount);
    }

    public static double[]? ReadOrders(SeriesForm form)
    {
        if (Entries(form, Orders) is not { } orders)
        {
            return null;
        }

        if (!form.IsAmount)
        {
            form.Fields.Reject(Orders, $"orders are amounts, but this is a price or a rate; give it as \"{From.Key}\"");
            return null;
        }

        return OfOrders(orders.Select(order => (order.Time, order.Value)), form.Times);
    }

    /// <summary>An order is shared out over its day. One with a time of day is due in the period that holds it.</summary>
    public static double[] OfOrders(IEnumerable<(WrittenTime Date, double Amount)> orders, PeriodTimes times)
    {
        var stretches =
            from order in orders
            let start = times.Clock.StartOf(order.Date)
            let end = order.Date.HasTimeOfDay ? start + Duration.FromSeconds(1) : times.Clock.EndOf(order.Date)
            select (times.HourOf(start), times.HourOf(end), order.Amount);
        return SeriesForm.Spread(stretches, times, isAmount: true);
    }

    private static (Field Field, string Cause)? Objection(Entry[] entries, Instant end, PeriodTimes times, bool isAmount)
    {
        var clock = times.Clock;
        if (isAmount && end == Instant.MaxValue)
        {
            return (From, $"an amount is shared out up to the next date, so the last one needs \"{Until.Key}\"");
        }

        if (entries is [] || entries[0].Start > times.Start)
        {
            return (From, $"no value holds at {clock.Show(times.Start)}, where period 1 begins");
        }

        if (entries.Zip(entries.Skip(1)).FirstOrDefault(pair => pair.First.Start == pair.Second.Start).First is { } twice)
        {
            return (From, $"there are two values for {clock.Show(twice.Start)}; keep one");
        }

        return end <= entries[^1].Start ? (Until, $"must lie after the last date, {clock.Show(entries[^1].Start)}")
            : end < times.End ? (Until, $"the values end at {clock.Show(end)}, but the horizon runs to {clock.Show(times.End)}")
            : null;
    }

    private static Instant? End(Fields fields, PeriodTimes times) => !fields.Has(Until) ? Instant.MaxValue
        : fields.Time(Until.Key, times.Clock) is { } until ? times.Clock.EndOf(until)
        : null;

    private static Entry[]? Entries(SeriesForm form, Field field)
    {
        var clock = form.Times.Clock;
        var isDated = form.Fields.HasCalendarFor(field.Key);
        if (form.Fields.Section(field.Key, required: true) is not { } dates)
        {
            return null;
        }

        List<Entry?> entries = [];
        foreach (var key in dates.Json.Select(pair => pair.Key))
        {
            var value = dates.Number(key, form.Allowed);
            var time = WrittenTime.Parse(key);
            var objection = time is null ? $"this is not a date; {WrittenTime.Example}" : clock.Objection(time);
            if (objection is not null)
            {
                dates.Reject(key, objection);
            }

            entries.Add(objection is not null || double.IsNaN(value) ? null : new(time!, clock.StartOf(time!), value));
        }

        return isDated && !entries.Contains(null) ? [.. entries.OfType<Entry>().OrderBy(entry => entry.Start)] : null;
    }

    private sealed record Entry(WrittenTime Time, Instant Start, double Value);
}
