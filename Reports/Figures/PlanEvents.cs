using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Figures;

/// <summary>What is done, in the order in which things that fall on the same hour are listed.</summary>
internal enum EventKind
{
    Stop,
    OverhaulEnds,
    OverhaulBegins,
    Start,
    BatchInProgressEnds,
    Charge,
}

/// <summary>Something that the control room does at an hour of the horizon.</summary>
internal sealed record PlanEvent(double Hour, EventKind Kind, string Sector, string Equipment)
{
    public string Product { get; init; } = "";

    public int? Batches { get; init; }

    /// <summary>The rate at a start or before a stop, or the tonnes that are charged or come out.</summary>
    public double? Amount { get; init; }

    public string Unit { get; init; } = "";

    /// <summary>The hour at which the run, rest, overhaul or batch ends. Null for one that outlasts the horizon.</summary>
    public double? Until { get; init; }

    public string Note { get; init; } = "";
}

/// <summary>A plan's starts, stops, overhauls and charges.</summary>
internal sealed class PlanEvents(PlanView view)
{
    /// <summary>Beyond this, a row stands for a period's batches of a grade, as nobody could read one for each.</summary>
    private const int MostSingleCharges = 200_000;

    // Slots of several reactors that begin together may differ by binary rounding.
    private const int HourDecimals = 6;

    private readonly bool _listsEachBatch = view.Sectors.SelectMany(sector => sector.Reactors).Where(run => run.Reactor.Rhythm is not null)
        .SelectMany(run => run.Grades).Sum(grade => grade.Batches.Sum(batches => (long)batches)) <= MostSingleCharges;

    private PeriodTimes Times => view.Times;

    /// <summary>Each with its period. They are made as they are read.</summary>
    public IEnumerable<(int Period, PlanEvent Event)> InOrder() =>
        from period in Enumerable.Range(0, view.Periods)
        from next in In(period).OrderBy(one => Math.Round(one.Hour, HourDecimals)).ThenBy(one => one.Kind)
        select (period, next);

    private IEnumerable<PlanEvent> In(int period) => view.Sectors.SelectMany(sector =>
        sector.Units.SelectMany(run => OfUnit(sector.Name, run, period))
            .Concat(sector.Reactors.SelectMany(run => OfReactor(sector.Name, run, period))));

    private IEnumerable<PlanEvent> OfUnit(string sector, UnitRun run, int period)
    {
        var unit = run.Unit;
        if (run.Switches(period))
        {
            var rateBefore = period == 0 ? unit.InitialRate : run.Rate[period - 1];
            var rate = run.On[period] ? run.Rate[period] : rateBefore;
            yield return new(Times.Edge(period), run.On[period] ? EventKind.Start : EventKind.Stop, sector, unit.Name)
            {
                Product = unit.Product,
                Amount = rate,
                Unit = rate is null ? "" : Measure.Rate(unit.Product),
                Until = run.NextSwitch(period) is var next && next < Times.Count ? Times.Edge(next) : null,
                Note = run.IsInOutage(period) ? Say($"for an outage") : "",
            };
        }

        if (run.Overhaul is not var (first, last))
        {
            yield break;
        }

        if (period == first)
        {
            yield return new(Times.Edge(period), EventKind.OverhaulBegins, sector, unit.Name)
            {
                Amount = unit.Overhaul!.Hours,
                Unit = "h",
                Until = Times.Edge(last + 1),
            };
        }

        if (period == Math.Min(last + 1, Times.Count - 1))
        {
            yield return new(Times.Edge(last + 1), EventKind.OverhaulEnds, sector, unit.Name);
        }
    }

    private IEnumerable<PlanEvent> OfReactor(string sector, ReactorRun run, int period)
    {
        // A batch that ends on a boundary yields in the earlier period, but is listed among what else happens at that hour.
        if (run is { InProgress: { } batch, Reactor.Rhythm.FirstStartHour: var end }
            && batch.Last < Times.Count && period == Math.Min(Times.PeriodAt(end), Times.Count - 1))
        {
            yield return new(end, EventKind.BatchInProgressEnds, sector, run.Reactor.Name)
            {
                Product = batch.Grade.Grade,
                Batches = 1,
                Amount = batch.Grade.Output,
                Unit = "t",
            };
        }

        foreach (var row in run.Slots.ChargedIn(period).SelectMany(row => Listed(run, row, period)))
        {
            yield return new(row.From, EventKind.Charge, sector, run.Reactor.Name)
            {
                Product = row.Grade.Grade,
                Batches = row.Count,
                Amount = row.Count * row.Grade.Charge,
                Unit = "t",
                Until = row.To,
                Note = NoteOn(run, row, period),
            };
        }
    }

    private IEnumerable<BatchRow> Listed(ReactorRun run, BatchRow row, int period)
    {
        if (run.Reactor.Rhythm is not { CycleHours: var cycle })
        {
            var last = EndsLater(row, period) ? run.CarriedFrom(period)!.Last : period;
            return [row with { From = Times.Edge(period), To = Times.Edge(last + 1) }];
        }

        return _listsEachBatch
            ? Enumerable.Range(0, row.Count).Select(k => new BatchRow(row.Grade, 1, row.From + k * cycle, row.From + (k + 1) * cycle))
            : [row];
    }

    private static string NoteOn(ReactorRun run, BatchRow row, int period) => run.Reactor.Rhythm switch
    {
        null => Say($"at any time in the period"),
        _ when run.Slots.LostWithin(period) is > 0 and var lost => (int)lost == 1
            ? Say($"hours out take 1 slot of this period; move the charges around them")
            : Say($"hours out take {Wording.Number((int)lost)} slots of this period; move the charges around them"),
        var rhythm when row.Count > 1 => Say($"one every {Wording.Number(rhythm.CycleHours)} h"),
        _ => "",
    };

    private bool EndsLater(BatchRow row, int period) => row.To > Times.Edge(period + 1) + PeriodTimes.SameEdge;
}
