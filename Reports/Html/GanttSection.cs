using System.Text.Json;
using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Html;

/// <summary>The Gantt chart: a row for each unit and reactor, with its runs, overhauls, outages and batches.</summary>
internal static class GanttSection
{
    /// <summary>About 2 MB of the page. A year in hours of 20 reactors that change their grade in every batch has 30,000.</summary>
    public const int MostBars = 80_000;

    private const int RowsOnPage = 80, LeastSamples = 4;
    private const int AxisHeight = 100, RoomyRow = 26, TightRow = 14, RoomyHeight = 420;
    private const int HourDecimals = 4;

    // gantt.js has the same numbers. The grades follow them.
    private const int Running = 0, Overhaul = 1, Outage = 2, FirstGrade = 3;

    public static string Title => Say($"Units, overhauls and batches");

    public static void Add(Markup page, PlanView view)
    {
        List<string> grades = [.. view.Sectors.SelectMany(sector => sector.Grades).Select(runs => runs.Key).Distinct()];
        List<Row> rows = [.. view.Sectors.SelectMany(sector => RowsOf(sector, grades, view.Times))];
        if (rows.Count == 0)
        {
            return;
        }

        var isSampled = rows.Sum(row => (long)row.Bars().Count()) > MostBars;
        var mostInRow = isSampled ? Math.Max(LeastSamples, MostBars / rows.Count) : MostBars;
        page.Section("schedule", Say($"Schedule"), () =>
        {
            page.Heading(
                Say($"Schedule"),
                Prose.Sentences(
                    Say($"A reactor with a rhythm shows its batches in their slots. Any other shares each period among them."),
                    Say($"The sheet Events of plan.xlsx lists every start, stop and charge."),
                    isSampled ? Say($"This plan has too many to draw, so its busiest rows show only samples.") : ""));
            var data = page.Data(json =>
            {
                json.WriteNumber("rowsOnPage", RowsOnPage);
                json.WriteNumbers("edges", [.. Enumerable.Range(0, view.Periods + 1).Select(t => Rounded(view.Times.Edge(t)))]);
                json.WriteStrings("grades", grades);
                json.WriteObjects("rows", rows, row => Write(json, row, mostInRow, view.Times.Length));
            });
            page.Chart(Title, "gantt", data, Height(Math.Min(rows.Count, RowsOnPage)));
        });
    }

    private static int Height(int rows) => AxisHeight + Math.Max(rows * TightRow, Math.Min(rows * RoomyRow, RoomyHeight));

    private static double Rounded(double hour) => Math.Round(hour, HourDecimals);

    private static IEnumerable<Row> RowsOf(SectorView sector, List<string> grades, PeriodTimes times) =>
    [
        .. sector.Units.Select(run => new Row(run.Unit.Name, sector.Name, IsTimed: true, () => Joined(BarsOf(run, times)))),
        .. sector.Reactors.Select(run =>
            new Row(run.Reactor.Name, sector.Name, IsTimed: run.Reactor.Rhythm is not null, () => Joined(BarsOf(run, grades)))),
    ];

    private static IEnumerable<Bar> BarsOf(UnitRun run, PeriodTimes times) =>
        from t in Enumerable.Range(0, times.Count)
        where run.On[t] || run.IsInOverhaul(t) || run.IsInOutage(t)
        select new Bar(times.Edge(t), times.Edge(t + 1), run.On[t] ? Running : run.IsInOverhaul(t) ? Overhaul : Outage, Batches: 0);

    private static IEnumerable<Bar> BarsOf(ReactorRun run, List<string> grades)
    {
        int KindOf(GradeRun grade) => FirstGrade + grades.IndexOf(grade.Grade);
        Bar[] inProgress = run.InProgress is { } batch ? [new(0, run.Reactor.Rhythm!.FirstStartHour, KindOf(batch.Grade), -1)] : [];
        return Enumerable.Range(0, run.Times.Count).SelectMany(run.Slots.ChargedIn)
            .Select(row => new Bar(row.From, row.To, KindOf(row.Grade), row.Count))
            .Concat(run.Slots.Outages().Select(outage => new Bar(outage.From, outage.To, Outage, Batches: 0)))
            .Concat(inProgress)
            .OrderBy(bar => bar.From);
    }

    private static IEnumerable<Bar> Joined(IEnumerable<Bar> bars)
    {
        Bar? open = null;
        foreach (var bar in bars)
        {
            if (open is { Batches: >= 0 } last && last.Kind == bar.Kind && bar.From - last.To < PeriodTimes.SameEdge)
            {
                open = last with { To = bar.To, Batches = last.Batches + bar.Batches };
                continue;
            }

            if (open is { } closed)
            {
                yield return closed;
            }

            open = bar;
        }

        if (open is { } final)
        {
            yield return final;
        }
    }

    // Equal slices of the horizon, each as it is in its middle. The overhaul stays exact, and comes last so that it is drawn on top.
    private static IEnumerable<Bar> Sampled(List<Bar> bars, int slices, double length)
    {
        var width = length / slices;
        var samples =
            from bar in bars
            let first = Math.Ceiling(bar.From / width - 0.5)
            let end = Math.Min(slices, Math.Ceiling(bar.To / width - 0.5))
            where end > first && bar.Kind != Overhaul
            select new Bar(first * width, end * width, bar.Kind, Batches: 0);
        return Joined(samples).Concat(bars.Where(bar => bar.Kind == Overhaul));
    }

    private static void Write(Utf8JsonWriter json, Row row, int mostBars, double length)
    {
        List<Bar> bars = [.. row.Bars()];
        var isSampled = bars.Count > mostBars;
        json.WriteString("name", row.Name);
        json.WriteString("sector", ShownNames.Sector(row.Sector));
        json.WriteBoolean("timed", row.IsTimed);
        json.WriteBoolean("sampled", isSampled);
        json.WriteNumbers("bars",
        [
            .. (isSampled ? Sampled(bars, mostBars, length) : bars)
                .SelectMany(bar => new[] { Rounded(bar.From), Rounded(bar.To), bar.Kind, bar.Batches }),
        ]);
    }

    /// <summary>From one hour to another. <c>Batches</c> is -1 for a batch in progress, and 0 where there is no count.</summary>
    private readonly record struct Bar(double From, double To, int Kind, long Batches);

    /// <summary>Its bars are made when they are asked for, so that a large plant never holds them all.</summary>
    private sealed record Row(string Name, string Sector, bool IsTimed, Func<IEnumerable<Bar>> Bars);
}
