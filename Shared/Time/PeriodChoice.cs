using System.Globalization;

namespace PvcPlan.Time;

/// <summary>Finds the period that a flag names by its number or its date.</summary>
internal static class PeriodChoice
{
    /// <summary>The period, counted from 0, that begins then. A day stands for the first period that begins on it.</summary>
    /// <param name="mayBeEnd">Whether it may be the one after the last.</param>
    public static int First(PeriodTimes times, string text, bool mayBeEnd)
    {
        var period = Number(text) - 1 ?? Beginning(times, text);
        if (period < 0 || period > times.Count || (period == times.Count && !mayBeEnd))
        {
            var advice = period == times.Count ? "; to go on from its end, keep the length" : "";
            var dates = times.IsDated ? $", {times.Stretch(0, times.Count - 1)}" : "";
            throw Refuse(text, $"the plant has periods 1 to {times.Count}{dates}{advice}");
        }

        return period;
    }

    /// <summary>
    /// The number, from 1, of the period that ends then. A day stands for the last period that ends within it or at its end.
    /// </summary>
    public static int Last(PeriodTimes times, string text)
    {
        if (Number(text) is { } number)
        {
            return number;
        }

        var time = Time(times, text);
        var count = Math.Clamp(times.PeriodAt(times.HourOf(times.Clock.EndOf(time))), 0, times.Count);
        var isWithin =
            time.HasTimeOfDay ? times.StartOf(count) == times.Clock.StartOf(time) : times.StartOf(count) > times.Clock.StartOf(time);
        var nearest = Math.Min(count, times.Count - 1);
        return count > 0 && isWithin ? count : throw Refuse(text, $"no period ends then; the nearest is {times.Stretch(nearest, nearest)}");
    }

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static int Beginning(PeriodTimes times, string text)
    {
        var time = Time(times, text);
        var hour = times.HourOf(times.Clock.StartOf(time));
        if (times.PeriodFrom(hour) is { } exact)
        {
            return exact;
        }

        var next = times.PeriodAt(hour) + 1;
        if (next <= times.Count && times.StartOf(next) < times.Clock.EndOf(time))
        {
            return next;
        }

        if (next == 0 || next > times.Count)
        {
            return -1;
        }

        var (before, after) = (times.Clock.Show(times.StartOf(next - 1)), times.Clock.Show(times.StartOf(next)));
        throw Refuse(text, $"no period begins then; the nearest begin at {before} and {after}");
    }

    private static WrittenTime Time(PeriodTimes times, string text)
    {
        var time = WrittenTime.Parse(text) ?? throw Refuse(text, $"this is neither a period's number nor a date; {WrittenTime.Example}");
        var objection = times.IsDated ? times.Clock.Objection(time) : "the plant has no calendar, so give the period's number";
        return objection is null ? time : throw Refuse(text, objection);
    }

    private static InputException Refuse(string text, string cause) => new("", $"period \"{text}\"", cause);
}
