using NodaTime;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Time;

namespace PvcPlan.Tables.Calendars;

/// <summary>Reads cells as dates in the plant file's form. Whether 03/04/2027 is in March is settled by the dates read with it.</summary>
/// <param name="cells">Every cell that will be read.</param>
internal sealed class DateCells(IEnumerable<Cell> cells)
{
    private static readonly LabelStyle DayFirst = new(Grain.Date), MonthFirst = new(Grain.Date, IsMonthFirst: true);

    /// <summary>The ways of reading under which no cell is lost that the other way can read.</summary>
    private LabelStyle[] Styles => field ??=
    [
        .. new[] { (Own: DayFirst, Other: MonthFirst), (Own: MonthFirst, Other: DayFirst) }
            .Where(way => cells.All(cell => LabelText.Read(cell, way.Own) is not null || LabelText.Read(cell, way.Other) is null))
            .Select(way => way.Own),
    ];

    /// <summary>A date cell if that reads back as the same text, and otherwise the text.</summary>
    public static object CellOf(string text) =>
        WrittenTime.Parse(text) is { Offset: null } time && WrittenTime.Of(time.Local) == text ? time.Local.ToDateTimeUnspecified() : text;

    /// <summary>A date cell at midnight has no time of day.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="what">What it should hold, such as "the order's date".</param>
    public string Read(Cell cell, string what)
    {
        if (cell.Value is string text && WrittenTime.Parse(text) is not null)
        {
            return text;
        }

        var (dayFirst, monthFirst) = (LabelText.Read(cell, DayFirst), LabelText.Read(cell, MonthFirst));

        // Dates with points have the day first.
        var readsTwoWays = dayFirst is not null && monthFirst is not null && dayFirst != monthFirst && !cell.Text[..3].Contains('.');
        if (readsTwoWays && Styles.Length != 1)
        {
            throw cell.Refuse(
                $"{cell.Quoted} can be read with the day or the month first, and the other dates do not show which; "
                    + "write it like 2027-01-31");
        }

        return (readsTwoWays ? LabelText.Read(cell, Styles[0]) : dayFirst ?? monthFirst) switch
        {
            { Grain: Grain.Month, Year: >= WrittenTime.FirstYear and { } year } month => $"{year}-{month.Count:00}",
            { Grain: Grain.Date, Year: >= WrittenTime.FirstYear and <= WrittenTime.LastYear and { } year } date =>
                Written(new LocalDate(year, date.Month, date.Count), date.Second),
            _ => throw cell.Refuse(cell.IsEmpty
                ? $"the cell is empty, but should hold {what}"
                : $"{cell.Quoted} is not a date with a year; the cell should hold {what}, like 2027-01-31"),
        };
    }

    private static string Written(LocalDate date, int? second) =>
        second is { } time ? WrittenTime.WithTime(date.AtMidnight().PlusSeconds(time), 'T') : WrittenTime.Of(date);
}
