using NodaTime;
using PvcPlan.Languages;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Time;

/// <summary>How messages and outputs name periods, which count from 0 here. On a calendar every name has its date.</summary>
internal static class PeriodNames
{
    private const double ShortestDay = 23;
    private const int MostRuns = 6, MostDatedRuns = 3;

    /// <summary>"period 3", or "period 3 (2027-01-18)".</summary>
    public static string Name(this PeriodTimes? times, int period) => Name(period, times?.DateOf(period));

    public static string Name(int period, string? date) =>
        date is null ? Say($"period {period + 1}") : Say($"period {period + 1} ({date})");

    /// <summary>When a period begins: its day, and its time unless it is whole days from midnight. Null with no calendar.</summary>
    public static string? DateOf(this PeriodTimes times, int period) =>
        !times.IsDated || period < 0 || period >= times.Count ? null
        : times.Hours[period] < ShortestDay ? times.Clock.WriteWithTime(times.StartOf(period), ' ')
        : times.Clock.Show(times.StartOf(period));

    /// <summary>A run of periods: "3–5", "2027-01-18 to 2027-02-07" with the last day included, or "2027-01-18 08:00 to 16:00".</summary>
    public static string Stretch(this PeriodTimes times, int first, int last, char dash = '–')
    {
        if (!times.IsDated)
        {
            return first == last ? $"{first + 1}" : $"{first + 1}{dash}{last + 1}";
        }

        var (from, to) = (times.LocalStart(first), times.LocalStart(last + 1));
        if (from.TimeOfDay == LocalTime.Midnight && to.TimeOfDay == LocalTime.Midnight)
        {
            var lastDay = to.Date.PlusDays(-1);
            return from.Date >= lastDay ? WrittenTime.Of(from) : Say($"{WrittenTime.Of(from)} to {WrittenTime.Of(lastDay)}");
        }

        var end = times.Clock.WriteWithTime(times.StartOf(last + 1), ' ');
        return Say($"{times.Clock.WriteWithTime(times.StartOf(first), ' ')} to {(from.Date == to.Date ? end.Split(' ')[1] : end)}");
    }

    /// <summary>"periods 1–3, 7 and 9", or the same by date, for periods that are in order. A long list is cut short.</summary>
    public static string List(this PeriodTimes times, IReadOnlyCollection<int> periods)
    {
        if (periods.Count == 1)
        {
            return times.Name(periods.First());
        }

        var runs = Runs(periods).Take(times.IsDated ? MostDatedRuns : MostRuns).ToArray();
        List<string> names = [.. runs.Select(run => times.Stretch(run.First, run.Last))];
        if (periods.Count - runs.Sum(run => run.Last - run.First + 1) is > 0 and var more)
        {
            return Say($"{times.Periods(Prose.Commas(names))} and {more:N0} more", "periods");
        }

        return times.Periods(names.Count == 1 ? names[0] : Say($"{Prose.Commas(names[..^1])} and {names[^1]}", "numbers"));
    }

    /// <summary>Puts "periods" before some stretches. Chinese counts numbered periods with ordinals, which dates cannot take.</summary>
    public static string Periods(this PeriodTimes times, string stretches) =>
        times.IsDated ? Say($"periods {stretches}", "dates") : Say($"periods {stretches}");

    /// <summary>The runs of periods that follow each other, in a list that is in order.</summary>
    public static IEnumerable<(int First, int Last)> Runs(IEnumerable<int> periods) =>
        periods.Index().GroupBy(entry => entry.Item - entry.Index, entry => entry.Item).Select(run => (run.First(), run.Last()));
}
