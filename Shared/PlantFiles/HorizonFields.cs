using NodaTime;
using PvcPlan.Time;

namespace PvcPlan.PlantFiles;

/// <summary>The fields of <c>periods</c>, and how they are read.</summary>
internal static class HorizonFields
{
    public static readonly Field Count = new("count", FieldType.Whole, "", "The number of periods.")
    {
        Allowed = Allowed.Positive,
        IfLeftOut = "needed without steps",
    };

    public static readonly Field Hours =
        new("hours", FieldType.Series, "h", "The length of a period.") { Allowed = Allowed.Positive, Default = 168 };

    public static readonly Field Start = new("start", FieldType.Date, "", "When period 1 begins.") { IfLeftOut = "there is no calendar" };

    public static readonly Field Every = new("every", FieldType.Text, "", "month, week, day, or a number of hours.");

    public static readonly Field StepCount = Count with { IfLeftOut = null };

    public static readonly Field Steps = new("steps", FieldType.Steps, "", "Runs of periods from the start, in place of count and hours.")
    {
        IfLeftOut = Field.None,
    };

    public static readonly Field TimeZone = new("timeZone", FieldType.Text, "", "An IANA name, such as Asia/Shanghai.")
    {
        IfLeftOut = "the clock never changes",
    };

    public static readonly Field HoursBefore = new("hoursBefore", FieldType.Number, "h", "The length of the period before the first.")
    {
        Allowed = Allowed.Positive,
        IfLeftOut = "that of the first",
        Details = "Ramps into period 1 count with it. `roll` writes it.",
    };

    public static readonly Field Periods = Field.Group("periods", "The horizon.", [Count, Hours, Start, Steps, TimeZone, HoursBefore]);

    /// <summary>Gives the reading its periods, as far as the fields have no mistakes.</summary>
    /// <returns>The length of the period before the first, if it is stated.</returns>
    public static double? Read(Fields periods, Reading reading)
    {
        var mistakes = reading.Mistakes;
        var clock = ReadClock(periods);
        var start = periods.Has(Start) ? periods.Time(Start.Key, clock) : null;
        foreach (var field in new[] { Steps, TimeZone }.Where(field => periods.Has(field) && !periods.Has(Start)))
        {
            periods.Reject(field, $"this needs {Start.Key}, the date on which period 1 begins");
        }

        Instant? first = start is null ? null : clock.StartOf(start);
        if (periods.Has(Steps))
        {
            ReadSteps(periods, reading, first, clock);
        }
        else
        {
            ReadCount(periods, reading);
        }

        if (reading.Mistakes == mistakes && reading.Periods is not null)
        {
            reading.Times = first is { } instant ? OnCalendar(periods, reading.Hours, instant, clock) : new(reading.Hours, calendar: null);
        }

        return periods.Has(HoursBefore) ? periods.Number(HoursBefore) : null;
    }

    private static PeriodTimes? OnCalendar(Fields periods, ImmutableArray<double> hours, Instant start, PlantClock clock)
    {
        if (Step.Lengths([new(null, hours.Sum(), 1)], start, clock) is null)
        {
            periods.Reject(Start, TooLate);
            return null;
        }

        return new(hours, new(start.InZone(clock.Zone).ToDateTimeOffset(), clock.ZoneName));
    }

    // Null if one has a mistake.
    private static Step[]? StepsIn(Fields periods)
    {
        var steps = periods.Objects(Steps.Key).Select(ReadStep).ToArray();
        return steps.Contains(null) ? null : [.. steps.OfType<Step>()];
    }

    private static string TooLate => $"the horizon must end before the year {WrittenTime.LastYear}";

    private static PlantClock ReadClock(Fields periods)
    {
        if (!periods.Has(TimeZone) || periods.Text(TimeZone) is not { Length: > 0 } name)
        {
            return PlantClock.Unchanging;
        }

        var clock = PlantClock.Named(name);
        if (clock is null)
        {
            periods.Reject(TimeZone, PlantClock.WhyUnknown(name));
        }

        return clock ?? PlantClock.Unchanging;
    }

    private static void ReadCount(Fields periods, Reading reading)
    {
        reading.Periods = WholeCount(periods);
        var hours = periods.Series(Hours);
        if (reading.Periods is { } count)
        {
            reading.Hours = [.. Enumerable.Range(0, count).Select(period => hours[period])];
        }
    }

    private static void ReadSteps(Fields periods, Reading reading, Instant? start, PlantClock clock)
    {
        foreach (var field in new[] { Count, Hours }.Where(periods.Has))
        {
            periods.Reject(field, $"{Steps.Key} already say how many periods there are and how long; give only one of the two");
        }

        var mistakes = reading.Mistakes;
        var steps = StepsIn(periods);
        if (steps is [] && reading.Mistakes == mistakes)
        {
            periods.Reject(Steps, "must have at least one step, such as { \"every\": \"week\", \"count\": 13 }");
        }

        if (steps is null or [] || start is null)
        {
            return;
        }

        RequireFewEnough(periods, Steps, steps.Sum(step => (double)step.Count));
        if (Step.Lengths(steps, start.Value, clock) is not { } hours || !hours.TrueForAll(length => length > 0))
        {
            periods.Reject(Steps, $"{TooLate}, and hold no day that the clocks skip");
            return;
        }

        reading.Periods = hours.Count;
        reading.Hours = [.. hours];
    }

    private static Step? ReadStep(Fields step)
    {
        var count = WholeCount(step);
        if (!step.IsText(Every.Key))
        {
            var hours = step.Number(Every.Key, Allowed.Positive);
            return count is null || double.IsNaN(hours) ? null : new(null, hours, count.Value);
        }

        var unit = step.Text(Every);
        if (unit.Length > 0 && !Step.Units.Contains(unit))
        {
            step.Reject(Every, $"must be \"month\", \"week\", \"day\" or a number of hours, but is \"{FieldPath.Shorten(unit)}\"");
        }

        return count is null || !Step.Units.Contains(unit) ? null : new(unit, 0, count.Value);
    }

    private static int? WholeCount(Fields owner)
    {
        var count = owner.Whole(Count);
        RequireFewEnough(owner, Count, count);
        if (!double.IsInteger(count) && !double.IsNaN(count))
        {
            owner.Reject(Count, $"must be a whole number, but is {count}");
        }

        return double.IsInteger(count) ? (int)count : null;
    }

    private static void RequireFewEnough(Fields owner, Field field, double count)
    {
        if (count > PlantLimits.Periods)
        {
            throw owner.Stop($"{count:N0} periods are more than the limit of {PlantLimits.Periods:N0}", field);
        }
    }
}
