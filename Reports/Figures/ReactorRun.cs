using PvcPlan.Time;

namespace PvcPlan.Reports.Figures;

/// <summary>One reactor's batches of one grade.</summary>
/// <param name="Grade">Its name.</param>
/// <param name="Charge">Tonnes of feed in a batch.</param>
/// <param name="Output">Tonnes of the grade from a batch.</param>
/// <param name="Batches">By the period of their charge.</param>
/// <param name="Finished">The same batches, by the period in which they yield.</param>
internal sealed record GradeRun(string Grade, double Charge, double Output, IReadOnlyList<int> Batches, IReadOnlyList<int> Finished);

/// <summary>A batch that yields in a later period than that of its charge.</summary>
/// <param name="Grade">What it makes.</param>
/// <param name="First">The period of its charge; -1 for a batch in progress.</param>
/// <param name="Last">The period of its yield; the count of periods for a batch in progress that outlasts the horizon.</param>
internal sealed record CarriedBatch(GradeRun Grade, int First, int Last);

/// <summary>A reactor with its batches of each grade that it can make.</summary>
internal sealed class ReactorRun
{
    private readonly Dictionary<int, CarriedBatch> _carried = [];

    public ReactorRun(Reactor reactor, SectorDecisions decisions, PeriodTimes times)
    {
        Reactor = reactor;
        Times = times;
        Grades = [.. reactor.Yields.Select(yield => Make(yield, decisions))];
        if (reactor.Rhythm is { } rhythm && Grades.Find(run => run.Grade == rhythm.InProgress) is { } grade)
        {
            InProgress = new(grade, -1, times.PeriodEnding(rhythm.FirstStartHour));
        }
    }

    public Reactor Reactor { get; }

    public PeriodTimes Times { get; }

    public List<GradeRun> Grades { get; }

    /// <summary>It is no decision of the plan, and so not among the batches of its grade.</summary>
    public CarriedBatch? InProgress { get; }

    /// <summary>In order, without the batch in progress.</summary>
    public IEnumerable<CarriedBatch> Carried => _carried.Values.OrderBy(batch => batch.First);

    public ReactorTimes Slots => field ??= new(this);

    /// <summary>The most batches that can take their charge in each period.</summary>
    public double[] MostCharged => field ??= Reactor.MostCharged(Times.Count);

    public CarriedBatch? CarriedFrom(int period) => _carried.GetValueOrDefault(period);

    /// <summary>Tonnes of feed.</summary>
    public double Charged(int period) => Reactor.Charge * Grades.Sum(grade => grade.Batches[period]);

    public double Capacity(int period) => Reactor.Charge * MostCharged[period];

    /// <summary>In each period, the tonnes of feed in the batches that are under way in it, and that all its slots would hold.</summary>
    public (double[] Used, double[] Room) Occupancy()
    {
        double[] used = [.. Enumerable.Range(0, Times.Count).Select(Charged)];
        double[] room = [.. Enumerable.Range(0, Times.Count).Select(Capacity)];
        foreach (var (first, last) in Reactor.Crossings)
        {
            Add(room, first, last);
        }

        foreach (var batch in _carried.Values)
        {
            Add(used, batch.First, batch.Last);
        }

        if (InProgress is not null)
        {
            Add(room, InProgress.First, InProgress.Last);
            Add(used, InProgress.First, InProgress.Last);
        }

        return (used, room);

        void Add(double[] tonnes, int charged, int last)
        {
            for (var period = charged + 1; period <= Math.Min(last, Times.Count - 1); period++)
            {
                tonnes[period] += Reactor.Charge;
            }
        }
    }

    private GradeRun Make(GradeYield yield, SectorDecisions decisions)
    {
        var batches = decisions.Batches.GetValueOrDefault(Reactor.Name)?.GetValueOrDefault(yield.Grade) ?? new int[Times.Count];
        var carried = decisions.Carried.GetValueOrDefault(Reactor.Name);
        var finished = carried is null ? batches : Reactor.Finished(yield.Grade, batches, carried);
        var run = new GradeRun(yield.Grade, Reactor.Charge, Reactor.Charge * yield.Share, batches, finished);
        foreach (var (first, last) in Reactor.CrossingsOf(yield.Grade, carried))
        {
            _carried[first] = new(run, first, last);
        }

        return run;
    }
}
