using NodaTime;

namespace PvcPlan.Time;

/// <summary>A run of periods that each last a month, a week, a day or some hours.</summary>
/// <param name="Unit">One of <see cref="Units"/>; null for a number of hours.</param>
/// <param name="Hours">The length of each where there is no unit.</param>
/// <param name="Count">How many periods.</param>
internal sealed record Step(string? Unit, double Hours, int Count)
{
    public const string Month = "month", Week = "week", Day = "day";

    public static ImmutableArray<string> Units { get; } = [Month, Week, Day];

    /// <summary>The length of each period. Null if they run past the last year that dates may have.</summary>
    public static List<double>? Lengths(IEnumerable<Step> steps, Instant start, PlantClock clock)
    {
        List<double> hours = [];
        var latest = Instant.FromUtc(WrittenTime.LastYear, 1, 1, 0, 0);
        var end = start;
        foreach (var step in steps)
        {
            var first = end;
            for (var done = 1; done <= step.Count; done++)
            {
                if (step.Hours > (latest - end).TotalHours)
                {
                    return null;
                }

                var next = step.EndOf(done, first, clock);
                hours.Add(step.Unit is null ? step.Hours : (next - end).TotalSeconds / NodaConstants.SecondsPerHour);
                end = next;
            }
        }

        return hours;
    }

    // Counting from the run's start, and not from the last period's, keeps the time of day after a night on which the clocks skip it.
    private Instant EndOf(int periods, Instant first, PlantClock clock)
    {
        var local = clock.LocalAt(first);
        return Unit switch
        {
            Month => clock.InstantOf(local.Date.With(DateAdjusters.StartOfMonth).PlusMonths(periods).AtMidnight()),
            Week => clock.InstantOf(local.PlusWeeks(periods)),
            Day => clock.InstantOf(local.PlusDays(periods)),
            _ => first + Duration.FromSeconds(Math.Round(periods * Hours * NodaConstants.SecondsPerHour)),
        };
    }
}
