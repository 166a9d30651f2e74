using PvcPlan.Time;

namespace PvcPlan.Reports.Figures;

/// <summary>Batches of one grade that follow each other, between two hours of the horizon.</summary>
internal sealed record BatchRow(GradeRun Grade, int Count, double From, double To);

/// <summary>
/// When a reactor's batches run. A plan sets only how many a period has, so they fill its slots from the first on, grade by grade.
/// With a rhythm, the slots have their true hours. Without one, they share their period equally.
/// </summary>
internal sealed class ReactorTimes
{
    private readonly ReactorRun _run;
    private readonly PeriodTimes _times;
    private readonly Rhythm? _rhythm;
    private readonly Dictionary<int, (long First, long Last)> _slots;
    private readonly HashSet<int> _crossingsFrom, _crossingsInto;

    public ReactorTimes(ReactorRun run)
    {
        _run = run;
        _times = run.Times;
        _rhythm = run.Reactor.Rhythm;
        _slots = (_rhythm?.SlotsByPeriod(_times) ?? []).ToDictionary(slots => slots.Period, slots => (slots.First, slots.Last));
        _crossingsFrom = [.. run.Reactor.Crossings.Select(crossing => crossing.First)];
        _crossingsInto = [.. run.Reactor.Crossings.Select(crossing => crossing.Last)];
    }

    /// <summary>The batches that are charged in a period, in order.</summary>
    public IEnumerable<BatchRow> ChargedIn(int period)
    {
        var carried = _run.CarriedFrom(period);
        var done = 0;
        foreach (var grade in _run.Grades)
        {
            if (grade.Batches[period] - (ReferenceEquals(carried?.Grade, grade) ? 1 : 0) is > 0 and var count)
            {
                yield return new(grade, count, StartOf(period, done), StartOf(period, done + count));
                done += count;
            }
        }

        if (carried is not null)
        {
            yield return _rhythm is null
                ? new(carried.Grade, 1, StartOf(period, _run.Reactor.Slots[period]), StartOf(carried.Last, 0))
                : new(carried.Grade, 1, _rhythm.StartOf(_slots[period].Last), _rhythm.StartOf(_slots[period].Last + 1));
        }
    }

    /// <summary>How many of the rhythm's slots within a period are lost to hours out. The plan does not say which.</summary>
    public double LostWithin(int period) => _slots.TryGetValue(period, out var slots)
        ? slots.Last - slots.First + (EndsLater(period) ? 0 : 1) - _run.Reactor.Slots[period]
        : 0;

    /// <summary>The hours in which it is known to have no slot because it is out, in order.</summary>
    public IEnumerable<(double From, double To)> Outages() => _rhythm is null ? PeriodsWithoutSlots() : LostSlots(_rhythm);

    /// <summary>The periods that those hours touch, and in which nothing can be charged.</summary>
    public IEnumerable<int> PeriodsOut() => Outages().SelectMany(outage => _times.Overlaps(outage.From, outage.To))
        .Select(part => part.Period).Where(period => _run.MostCharged[period] == 0).Distinct();

    private IEnumerable<(double From, double To)> PeriodsWithoutSlots()
    {
        var room = _run.Occupancy().Room;
        return Enumerable.Range(0, _times.Count).Where(t => room[t] == 0).Select(t => (_times.Edge(t), _times.Edge(t + 1)));
    }

    private IEnumerable<(double From, double To)> LostSlots(Rhythm rhythm)
    {
        foreach (var (period, (first, last)) in _slots.OrderBy(slots => slots.Key))
        {
            if (_run.Reactor.Slots[period] == 0 && LostWithin(period) is > 0 and var lost)
            {
                yield return (rhythm.StartOf(first), rhythm.StartOf(first + (long)lost));
            }

            if (EndsLater(period) && !_crossingsFrom.Contains(period))
            {
                yield return (rhythm.StartOf(last), rhythm.StartOf(last + 1));
            }
        }
    }

    private bool EndsLater(int period) =>
        Math.Min(_times.PeriodEnding(_rhythm!.StartOf(_slots[period].Last + 1)), _times.Count - 1) > period;

    // When the slot begins that has so many before it within the period.
    private double StartOf(int period, double before)
    {
        if (_rhythm is not null)
        {
            return _rhythm.StartOf(_slots[period].First + (long)before);
        }

        var arriving = _crossingsInto.Contains(period) ? 1 : 0;
        return _times.Edge(period) + _times.Hours[period] * (arriving + before) / (arriving + _run.MostCharged[period]);
    }
}
