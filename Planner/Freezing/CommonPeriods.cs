using NodaTime;
using PvcPlan.Time;

namespace PvcPlan.Freezing;

/// <summary>The periods of an old plan and of a plant that cover the same time.</summary>
internal sealed record Stretch(int[] Old, int[] New);

/// <summary>Matches an old plan's periods with a plant's: by date if both have dates, and otherwise by number.</summary>
internal static class CommonPeriods
{
    /// <summary>The stretches between the times at which both begin or end a period.</summary>
    public static Stretch[] Of(PeriodTimes times, IReadOnlyList<PlanPeriod>? old, int oldCount)
    {
        if (!GoByDate(times, old))
        {
            return [.. Enumerable.Range(0, Math.Min(oldCount, times.Count)).Select(period => new Stretch([period], [period]))];
        }

        var edges = old!.Select(period => HourOf(times, period)).Append(HourOf(times, old![^1]) + old[^1].Hours).Take(oldCount + 1);
        var shared = edges.Select((hour, index) => (Old: index, New: times.PeriodFrom(hour))).Where(edge => edge.New is not null).ToArray();
        return [.. shared.Zip(shared.Skip(1), (from, to) =>
            new Stretch(Between(from.Old, to.Old), Between(from.New!.Value, to.New!.Value)))];
    }

    /// <summary>The old decisions from the plant's period 1 on.</summary>
    /// <exception cref="InputException">The frozen periods begin at other times, or have other lengths, than the plant's.</exception>
    public static Decisions ToFreeze(PeriodTimes times, Freeze freeze)
    {
        if (freeze.Periods is not { } old)
        {
            return freeze.Decisions;
        }

        var first = GoByDate(times, old) ? old.ToList().FindIndex(period => times.PeriodFrom(HourOf(times, period)) == 0) : 0;
        if (first < 0)
        {
            throw new InputException("", "", $"cannot freeze: no period of the old plan begins with the plant's {times.Name(0)}");
        }

        foreach (var (period, (hours, _)) in old.Skip(first).Take(Math.Min(freeze.Through, times.Count)).Index())
        {
            if (Math.Abs(hours - times.Hours[period]) > PeriodTimes.SameEdge)
            {
                throw new InputException(
                    "", "", $"cannot freeze {times.Name(period)}: it lasts {hours} hours in the old plan, "
                        + $"but {times.Hours[period]} in the plant");
            }
        }

        int[][] later = [.. Between(first, old.Count).Select(period => new[] { period })];
        return first == 0 ? freeze.Decisions : new MergedDecisions(later, period => old[period].Hours).Of(freeze.Decisions);
    }

    private static int[] Between(int first, int end) => [.. Enumerable.Range(first, end - first)];

    private static bool GoByDate(PeriodTimes times, IReadOnlyList<PlanPeriod>? old) =>
        times.IsDated && old is { Count: > 0 } && old.All(period => period.Start is not null);

    private static double HourOf(PeriodTimes times, PlanPeriod period) => times.HourOf(Instant.FromDateTimeOffset(period.Start!.Value));
}
