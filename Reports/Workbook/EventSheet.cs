using PvcPlan.Languages;
using PvcPlan.Reports.Figures;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;
using static PvcPlan.Reports.Workbook.SheetCell;

namespace PvcPlan.Reports.Workbook;

/// <summary>The list for the control room: a row for each start, stop, overhaul and charge, in order of time.</summary>
internal static class EventSheet
{
    private const int HeadingRows = 2;
    private const double TimeWidth = 17, LeastNameWidth = 12, MostNameWidth = 40;

    /// <summary>None if nothing happens, and several if one would have too many rows.</summary>
    public static IEnumerable<Sheet> For(PlanView view, int mostRows = Sheet.MostRows)
    {
        var times = view.Times;
        var units = view.Sectors.SelectMany(sector => sector.Units).Select(run => run.Unit).ToList();
        var reactors = view.Plant.Sectors.SelectMany(sector => sector.Reactors).ToList();
        var grades = reactors.SelectMany(reactor => reactor.Yields).Select(yield => yield.Grade);
        var equipment = units.Select(unit => unit.Name).Concat(reactors.Select(reactor => reactor.Name));
        (SheetCell Heading, double Width)[] columns =
        [
            .. times.IsDated ? new[] { (Of(Say($"Time"), Look.Heading), TimeWidth) } : [],
            (Of(Say($"Hour", "of the horizon"), Look.FigureHeading), 10),
            (Of(Say($"Period"), Look.FigureHeading), 8),
            (Of(Say($"Sector"), Look.Heading), Width(view.Sectors.Select(sector => ShownNames.Sector(sector.Name)))),
            (Of(Say($"Equipment"), Look.Heading), Width(equipment)),
            (Of(Say($"Event"), Look.Heading), 22),
            (Of(Say($"Product"), Look.Heading), Width(grades.Concat(units.Select(unit => ShownNames.Commodity(unit.Product))))),
            (Of(Say($"Batches", "count"), Look.FigureHeading), 9),
            (Of(Say($"Amount"), Look.FigureHeading), 14),
            (Of(Say($"Unit", "of measure"), Look.Heading), 6),
            (times.IsDated ? Of(Say($"Until"), Look.Heading) : Of(Say($"Until hour"), Look.FigureHeading), TimeWidth),
            (Of(Say($"Note"), Look.Heading), 60),
        ];
        SheetCell[][] headings =
            [[Of(Say($"Starts, stops, overhauls and charges"), Look.Title)], [.. columns.Select(column => column.Heading)]];
        return new PlanEvents(view).InOrder().Chunk(mostRows - HeadingRows).Select(events => new Sheet(
            Say($"Events"),
            [.. columns.Select(column => column.Width)],
            headings.Concat(events.Select(one => Row(one.Period, one.Event, times))))
        {
            FrozenRows = HeadingRows,
        });
    }

    private static double Width(IEnumerable<string> names) =>
        Math.Clamp(names.Select(name => CellText.Width(name) + 2).DefaultIfEmpty().Max(), LeastNameWidth, MostNameWidth);

    private static SheetCell[] Row(int period, PlanEvent one, PeriodTimes times) =>
    [
        .. times.IsDated ? new[] { Time(one.Hour, times) } : [],
        Of(one.Hour, Look.Decimal),
        Of(period + 1, Look.Whole),
        Of(ShownNames.Sector(one.Sector)),
        Of(one.Equipment),
        Of(NameOf(one.Kind)),
        Of(ShownNames.Commodity(one.Product)),
        Of(one.Batches ?? double.NaN, Look.Whole),
        Of(one.Amount ?? double.NaN, Look.Decimal),
        Of(one.Unit),
        one.Until is { } until ? Time(until, times) : Empty,
        Of(one.Note),
    ];

    private static SheetCell Time(double hour, PeriodTimes times) => times.IsDated
        ? Of(times.Clock.LocalAt(times.InstantAt(hour)).ToDateTimeUnspecified().ToOADate(), Look.Time)
        : Of(hour, Look.Decimal);

    private static string NameOf(EventKind kind) => kind switch
    {
        EventKind.Stop => Say($"Stop", "event"),
        EventKind.OverhaulEnds => Say($"Overhaul ends"),
        EventKind.OverhaulBegins => Say($"Overhaul begins"),
        EventKind.Start => Say($"Start", "event"),
        EventKind.BatchInProgressEnds => Say($"Batch in progress ends"),
        _ => Say($"Charge", "event"),
    };
}
