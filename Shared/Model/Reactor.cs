namespace PvcPlan;

/// <summary>Equipment that makes whole batches (4, 5, 6).</summary>
/// <param name="Name">Unique in its sector.</param>
/// <param name="Feed">The commodity that it is charged with.</param>
/// <param name="Charge">Tonnes of feed in a batch.</param>
/// <param name="Slots">The most batches that begin and end in a period, a whole number; 0 in an outage.</param>
/// <param name="Yields">The grades that it can make.</param>
public sealed record Reactor(string Name, string Feed, double Charge, Series Slots, ImmutableArray<GradeYield> Yields)
{
    /// <summary>Net outputs per tonne charged, on top of the feed and the grade. A use is negative. None may be left over.</summary>
    public ImmutableArray<ConversionFlow> Flows { get; init; } = [];

    /// <summary>
    /// Slots for one batch each, on top of <see cref="Slots"/>, that begin in one period and end in a later one. They are in order, and
    /// none begins in an earlier period than that in which the one before ends.
    /// </summary>
    public ImmutableArray<Crossing> Crossings { get; init; } = [];

    /// <summary>What a built-in reactor's slots follow from, for reports and for rolling. Planning does not need it.</summary>
    internal Rhythm? Rhythm { get; init; }

    /// <summary>Equal for reactors whose batches have the same flows.</summary>
    internal (string, double, string) Likeness => (Feed, Charge, string.Join('\n',
    [
        .. Yields.OrderBy(yield => yield.Grade, StringComparer.Ordinal),
        .. Flows.OrderBy(flow => flow.Commodity, StringComparer.Ordinal).Cast<object>(),
    ]));

    /// <summary>The most batches that take their charge in each period.</summary>
    internal double[] MostCharged(int periods) => SlotsWith(Crossings.Select(crossing => crossing.First), periods);

    /// <summary>The most batches that yield in each period.</summary>
    internal double[] MostFinished(int periods) => SlotsWith(Crossings.Select(crossing => crossing.Last), periods);

    /// <summary>A grade's batches by the period in which they yield, given those by the period of their charge.</summary>
    /// <param name="grade">What they make.</param>
    /// <param name="charged">Its batches in each period.</param>
    /// <param name="carried">As in <see cref="SectorDecisions.Carried"/>.</param>
    internal int[] Finished(string grade, IEnumerable<int> charged, IReadOnlyList<string?>? carried)
    {
        int[] finished = [.. charged];
        foreach (var (first, last) in CrossingsOf(grade, carried))
        {
            finished[first]--;
            finished[last]++;
        }

        return finished;
    }

    /// <summary>Those that hold a batch of a grade.</summary>
    internal IEnumerable<Crossing> CrossingsOf(string grade, IReadOnlyList<string?>? carried) =>
        Crossings.Where(crossing => carried?[crossing.First] == grade);

    private double[] SlotsWith(IEnumerable<int> more, int periods)
    {
        double[] most = [.. Enumerable.Range(0, periods).Select(period => Slots[period])];
        foreach (var period in more)
        {
            most[period]++;
        }

        return most;
    }
}

/// <summary>A slot whose batch takes its charge and its uses in one period, and yields in a later one. Periods count from 0.</summary>
public sealed record Crossing(int First, int Last);

/// <summary>The share of a reactor's charge that becomes the grade.</summary>
public sealed record GradeYield(string Grade, double Share);
