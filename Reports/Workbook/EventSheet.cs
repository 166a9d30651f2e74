using PvcPlan.Reports.Figures;
using PvcPlan.Time;
using static PvcPlan.Reports.Workbook.SheetCell;

namespace PvcPlan.Reports.Workbook;

/// <summary>The list for the control room: a row for each start, stop, overhaul and charge, in order of time.</summary>
internal static class EventSheet
{
    private const string Name = "Events", Title = "Starts, stops, overhauls and charges";
    private const int HeadingRows = 2;
    private const double TimeWidth = 17, LeastNameWidth = 12, MostNameWidth = 40;

    /// <summary>None if nothing happens, and several if one would have too many rows.</summary>
    public static IEnumerable<Sheet> For(PlanView view, int mostRows = Sheet.MostRows)
    {
        var times = view.Times;
        var units = view.Sectors.SelectMany(sector => sector.Units).Select(run => run.Unit).ToList();
        var reactors = view.Plant.Sectors.SelectMany(sector => sector.Reactors).ToList();
        var grades = reactors.SelectMany(reactor => reactor.Yields).Select(yield => yield.Grade);
        (SheetCell Heading, double Width)[] columns =
        [
            .. times.IsDated ? new[] { (Of("Time", Look.Heading), TimeWidth) } : [],
            (Of("Hour", Look.FigureHeading), 10),
            (Of("Period", Look.FigureHeading), 8),
            (Of("Sector", Look.Heading), Width(view.Sectors.Select(sector => sector.Name))),
            (Of("Equipment", Look.Heading), Width(units.Select(unit => unit.Name).Concat(reactors.Select(reactor => reactor.Name)))),
            (Of("Event", Look.Heading), 22),
            (Of("Product", Look.Heading), Width(grades.Concat(units.Select(unit => unit.Product)))),
            (Of("Batches", Look.FigureHeading), 9),
            (Of("Amount", Look.FigureHeading), 14),
            (Of("Unit", Look.Heading), 6),
            (times.IsDated ? Of("Until", Look.Heading) : Of("Until hour", Look.FigureHeading), TimeWidth),
            (Of("Note", Look.Heading), 60),
        ];
        SheetCell[][] headings = [[Of(Title, Look.Title)], [.. columns.Select(column => column.Heading)]];
        return new PlanEvents(view).InOrder().Chunk(mostRows - HeadingRows).Select(events => new Sheet(
            Name, [.. columns.Select(column => column.Width)], headings.Concat(events.Select(one => Row(one.Period, one.Event, times))))
        {
            FrozenRows = HeadingRows,
        });
    }

    private static double Width(IEnumerable<string> names) =>
        Math.Clamp(names.Select(name => name.Length + 2).DefaultIfEmpty().Max(), LeastNameWidth, MostNameWidth);

    private static SheetCell[] Row(int period, PlanEvent one, PeriodTimes times) =>
    [
        .. times.IsDated ? new[] { Time(one.Hour, times) } : [],
        Of(one.Hour, Look.Decimal),
        Of(period + 1, Look.Whole),
        Of(one.Sector),
        Of(one.Equipment),
        Of(Words(one.Kind)),
        Of(one.Product),
        Of(one.Batches ?? double.NaN, Look.Whole),
        Of(one.Amount ?? double.NaN, Look.Decimal),
        Of(one.Unit),
        one.Until is { } until ? Time(until, times) : Empty,
        Of(one.Note),
    ];

    private static SheetCell Time(double hour, PeriodTimes times) => times.IsDated
        ? Of(times.Clock.LocalAt(times.InstantAt(hour)).ToDateTimeUnspecified().ToOADate(), Look.Time)
        : Of(hour, Look.Decimal);

    private static string Words(EventKind kind) => kind switch
    {
        EventKind.Stop => "Stop",
        EventKind.OverhaulEnds => "Overhaul ends",
        EventKind.OverhaulBegins => "Overhaul begins",
        EventKind.Start => "Start",
        EventKind.BatchInProgressEnds => "Batch in progress ends",
        _ => "Charge",
    };
}
