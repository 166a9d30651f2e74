using NodaTime;

namespace PvcPlan.Time;

/// <summary>
/// Where a plant's periods lie in time. Hours count from the start of period 1, as they pass and not as the clock shows them.
/// </summary>
internal sealed class PeriodTimes
{
    /// <summary>Edges that are nearer than this many hours are the same edge. Sums of hours such as 1/3 are not exact.</summary>
    public const double SameEdge = 1e-6;

    private readonly double[] _edges;

    public PeriodTimes(IEnumerable<double> hours, PlantCalendar? calendar)
    {
        Hours = [.. hours];
        Calendar = calendar;
        _edges = new double[Hours.Length + 1];
        for (var period = 0; period < Hours.Length; period++)
        {
            _edges[period + 1] = _edges[period] + Hours[period];
        }
    }

    public ImmutableArray<double> Hours { get; }

    /// <summary>Null where periods have only numbers. The members that speak of instants need one.</summary>
    public PlantCalendar? Calendar { get; }

    public bool IsDated => Calendar is not null;

    public int Count => Hours.Length;

    public double Length => _edges[^1];

    public PlantClock Clock => field ??= Calendar is null ? PlantClock.Unchanging : PlantClock.Of(Calendar);

    public Instant Start => Instant.FromDateTimeOffset(Calendar!.Start);

    public Instant End => StartOf(Count);

    public LocalDate FirstDay => Clock.LocalAt(Start).Date;

    public static PeriodTimes Of(Plant plant) => new(plant.Hours, plant.Calendar);

    /// <summary>The hour at which a period begins. The one after the last begins at the horizon's end.</summary>
    public double Edge(int period) => _edges[period];

    public Instant StartOf(int period) => InstantAt(_edges[period]);

    public Instant InstantAt(double hour) => Start + Duration.FromSeconds(Math.Round(hour * NodaConstants.SecondsPerHour));

    public LocalDateTime LocalStart(int period) => Clock.LocalAt(StartOf(period));

    public DateTimeOffset ZonedStart(int period) => StartOf(period).InZone(Clock.Zone).ToDateTimeOffset();

    public double HourOf(Instant instant) => (instant - Start).TotalSeconds / NodaConstants.SecondsPerHour;

    /// <summary>The period that holds an hour: -1 before the horizon, and the count after it.</summary>
    public int PeriodAt(double hour) => Array.BinarySearch(_edges, hour + SameEdge) is var found && found >= 0 ? found : ~found - 1;

    /// <summary>The period in which something ends at an hour: the earlier one on an edge, and the count after the horizon.</summary>
    public int PeriodEnding(double hour) =>
        Array.BinarySearch(_edges, 1, Count, hour - Tolerance.Hours) is var found && found >= 0 ? found - 1 : ~found - 1;

    /// <summary>
    /// The period that begins at an hour, or the count at the horizon's end. Null inside a period or outside the horizon.
    /// </summary>
    public int? PeriodFrom(double hour) => PeriodAt(hour) is >= 0 and var period && hour - _edges[period] < SameEdge ? period : null;

    /// <summary>The periods that a stretch of hours touches, each with the hours that they share.</summary>
    public IEnumerable<(int Period, double Hours)> Overlaps(double from, double to)
    {
        for (var period = Math.Max(0, PeriodAt(from)); period < Count && _edges[period] < to - SameEdge; period++)
        {
            var shared = Math.Min(to, _edges[period + 1]) - Math.Max(from, _edges[period]);
            yield return (period, Hours[period] - shared < SameEdge ? Hours[period] : shared);
        }
    }

    /// <summary>
    /// The stretches that the clock shows during a period, in hours from midnight of the first day. There is one more for each clock
    /// change. With no calendar, period 1 begins at midnight.
    /// </summary>
    public IEnumerable<(double From, double To)> ClockSpans(int period)
    {
        if (!IsDated)
        {
            yield return (_edges[period], _edges[period + 1]);
            yield break;
        }

        var midnight = FirstDay.AtMidnight().InUtc().ToInstant();
        var hour = _edges[period];
        for (var interval = Clock.Zone.GetZoneInterval(StartOf(period)); ; interval = Clock.Zone.GetZoneInterval(interval.End))
        {
            var ahead = (Start - midnight).TotalHours + (double)interval.WallOffset.Seconds / NodaConstants.SecondsPerHour;
            var end = interval.HasEnd ? Math.Min(HourOf(interval.End), _edges[period + 1]) : _edges[period + 1];
            yield return (hour + ahead, end + ahead);
            if (end > _edges[period + 1] - SameEdge)
            {
                yield break;
            }

            hour = end;
        }
    }
}
