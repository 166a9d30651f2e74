using PvcPlan.Time;

namespace PvcPlan.PlantFiles;

/// <summary>
/// Finds overhauls that a sector's crews cannot all do. The question is hard in general, so the search is cut short. What it then
/// lets pass, planning reports as a plant with no plan.
/// </summary>
internal sealed class CrewCheck(IEnumerable<Unit> units, int crews, PeriodTimes times)
{
    private const int MostSteps = 5_000_000;
    private const int MostSearched = 500;
    private const int MostNamed = 6;

    // Those that must end first come first, and like ones stand together.
    private readonly Job[] _jobs =
    [
        .. units.Where(unit => unit.Overhaul is not null).Select(unit => new Job(unit.Name, unit.PossibleOverhauls(times.Hours)))
            .Where(job => job.Spans.Count > 0).OrderBy(job => (job.Last, job.First, job.Spans.Count)),
    ];

    private readonly int[] _busy = new int[times.Count];
    private int _steps;

    public string? Objection() => _jobs.Length <= crews ? null : Overload() ?? NoOrder();

    private static string Names(IReadOnlyCollection<Job> jobs) =>
        string.Join(", ", jobs.Take(MostNamed).Select(job => job.Name))
        + (jobs.Count > MostNamed ? $" and {jobs.Count - MostNamed} more" : "");

    // Overhauls that must all lie in a stretch of periods need more of them than the crews have.
    private string? Overload()
    {
        foreach (var first in _jobs.Select(job => job.First).Distinct().OrderDescending())
        {
            var needed = 0L;
            foreach (var job in _jobs.Where(job => job.First >= first))
            {
                needed += job.Shortest;
                if (needed > (long)crews * (job.Last - first + 1))
                {
                    Job[] within = [.. _jobs.Where(other => other.First >= first && other.Last <= job.Last)];
                    return $"the crews cannot do the overhauls of {Names(within)}: these take at least "
                        + $"{within.Sum(other => other.Shortest)} periods in all, but {crews} at once gives "
                        + $"{(long)crews * (job.Last - first + 1)} from {times.Name(first)} to {times.Name(job.Last)}";
                }
            }
        }

        return null;
    }

    private string? NoOrder() => _jobs.Length > MostSearched || MayFit(0, 0)
        ? null
        : $"the crews cannot do the overhauls of {Names(_jobs)}: in no order do they all fit their windows with {crews} at once";

    private bool MayFit(int next, int startOfLast)
    {
        if (next == _jobs.Length || _steps > MostSteps)
        {
            return true;
        }

        var spans = _jobs[next].Spans;
        _steps += spans.Count;
        for (var start = next > 0 && spans.SequenceEqual(_jobs[next - 1].Spans) ? startOfLast : 0; start < spans.Count; start++)
        {
            var (first, length) = (spans[start].First, spans[start].Last - spans[start].First + 1);
            _steps += length;
            if (_busy.AsSpan(first, length).Contains(crews))
            {
                continue;
            }

            Book(first, length, 1);
            if (MayFit(next + 1, start))
            {
                return true;
            }

            Book(first, length, -1);
        }

        return false;
    }

    private void Book(int first, int length, int change)
    {
        foreach (ref var busy in _busy.AsSpan(first, length))
        {
            busy += change;
        }
    }

    private sealed record Job(string Name, List<(int First, int Last)> Spans)
    {
        public int First => Spans[0].First;

        public int Last => Spans[^1].Last;

        public int Shortest => field > 0 ? field : field = Spans.Min(span => span.Last - span.First + 1);
    }
}
