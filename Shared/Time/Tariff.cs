using NodaTime;

namespace PvcPlan.Time;

/// <summary>When a band of a time-of-use tariff holds. Each hour goes by the month and the weekday that the clock shows in it.</summary>
/// <param name="Minutes">Stretches of the day, from midnight. One that ends before it starts runs over midnight.</param>
/// <param name="Months">From 1; null for all.</param>
/// <param name="Weekdays">From 1 for Monday; null for all.</param>
internal sealed record Band((int Start, int End)[] Minutes, int[]? Months = null, int[]? Weekdays = null)
{
    public bool NeedsCalendar => Months is not null || Weekdays is not null;

    public IEnumerable<int> EachMinute() => Minutes.SelectMany(span =>
        Enumerable.Range(span.Start, span.End - span.Start + (span.End > span.Start ? 0 : NodaConstants.MinutesPerDay))
            .Select(minute => minute % NodaConstants.MinutesPerDay));
}

/// <summary>Says which band holds when. A later band overrides an earlier one.</summary>
internal sealed class Tariff(IReadOnlyList<Band> bands)
{
    /// <summary>Stands for the hours that lie in no band.</summary>
    public const int NoBand = -1;

    /// <summary>In hours. Every day of the horizon is gone through.</summary>
    public const double LongestHorizon = 1e6;

    private readonly Dictionary<(int Month, int Weekday), (double End, int Band)[]> _days = [];

    /// <summary>The bands that hold in a period, in turn, each with the hour of the clock at which it begins and its length.</summary>
    public IEnumerable<(int Band, double From, double Hours)> In(PeriodTimes times, int period)
    {
        foreach (var (from, to) in times.ClockSpans(period))
        {
            for (var day = (int)Math.Floor(from / NodaConstants.HoursPerDay); day * NodaConstants.HoursPerDay < to; day++)
            {
                double midnight = day * NodaConstants.HoursPerDay, start = midnight;
                foreach (var (end, band) in Day(times.IsDated ? times.FirstDay.PlusDays(day) : null))
                {
                    var hours = Math.Min(to, midnight + end) - Math.Max(from, start);
                    if (hours > PeriodTimes.SameEdge * Math.Min(1, to - from))
                    {
                        yield return (band, Math.Max(from, start), hours);
                    }

                    start = midnight + end;
                }
            }
        }
    }

    /// <summary>An hour of the clock, counted from midnight of the first day, as messages show it.</summary>
    public static string Show(PeriodTimes times, double hour)
    {
        var local = (times.IsDated ? times.FirstDay : default).AtMidnight().PlusMinutes((long)Math.Round(hour * 60));
        return times.IsDated ? WrittenTime.WithTime(local, ' ') : $"{local.Hour:00}:{local.Minute:00}";
    }

    private (double End, int Band)[] Day(LocalDate? date)
    {
        var kind = (Month: date?.Month ?? 0, Weekday: (int?)date?.DayOfWeek ?? 0);
        if (_days.TryGetValue(kind, out var known))
        {
            return known;
        }

        var minutes = new int[NodaConstants.MinutesPerDay];
        Array.Fill(minutes, NoBand);
        foreach (var (index, band) in bands.Index())
        {
            if (band.Months?.Contains(kind.Month) != false && band.Weekdays?.Contains(kind.Weekday) != false)
            {
                band.EachMinute().ToList().ForEach(minute => minutes[minute] = index);
            }
        }

        return _days[kind] =
        [
            .. Enumerable.Range(1, minutes.Length).Where(end => end == minutes.Length || minutes[end] != minutes[end - 1])
                .Select(end => (end / 60.0, minutes[end - 1])),
        ];
    }
}
