using System.Globalization;
using PvcPlan.Tables.Reading;
using static PvcPlan.Tables.Timelines.ClockText;

namespace PvcPlan.Tables.Timelines;

/// <summary>A row's place in time.</summary>
/// <param name="Time">In seconds from the year 1 or, where rows are only numbered, the number.</param>
/// <param name="Slot">Its number among the rows of one time.</param>
/// <param name="Row">Its index in the sheet's list.</param>
internal readonly record struct Stamp(long Time, int Slot, int Row);

/// <summary>Turns a table's labels into times. Those without a year are put into one that starts on a Monday.</summary>
internal sealed class TimeAxis
{
    private const int PlainYear = 2001, LeapYear = 2004, MostMonths = 24_000;

    private readonly LabelKey _key;
    private readonly int _year;
    private readonly int _firstHour;

    public TimeAxis(LabelKey key, RowLabel[] sample)
    {
        _key = key;
        IsFiscal = sample.Any(row => row.IsFiscal) || (key.Year is not null && RunsOverNewYearInOne(sample));
        IsDated = sample.Length > 0 && (key.Main.Grain == Grain.Year || (key.Main.Grain <= Grain.Date && sample[0].StatedYear is not null
            && !IsFiscal && !sample.Any(row => row.Main.Grain == Grain.Week && row.Main.Count > WeeksIn(row.StatedYear))));
        _year = sample.Any(row => row.Main is { Grain: Grain.Date, Month: 2, Count: 29 }) ? LeapYear : PlainYear;
        _firstHour = sample.Any(row => (row.Time ?? row.Main).Count == 0) ? 0 : 1;
        Offset = sample.FirstOrDefault().Main.Offset;
        HasHour24 = sample.Any(row => (row.Time ?? row.Main) is { Grain: Grain.Clock, Count: SecondsInDay } or { Second: SecondsInDay });
        HasTimeOfDay = key.Time is not null || key.Main.Grain is Grain.Hour or Grain.Clock
            || sample.Any(row => row.Main.Second is not null);
    }

    /// <summary>Whether each row has its year.</summary>
    public bool IsDated { get; }

    public bool IsFiscal { get; }

    public bool HasTimeOfDay { get; }

    /// <summary>Whether a time is written as 24:00.</summary>
    public bool HasHour24 { get; }

    /// <summary>By how many seconds the first row says that it is ahead of UTC. All times are then counted in that offset.</summary>
    public int? Offset { get; }

    /// <summary>What the rows count, apart from their time of day and their slot.</summary>
    public Grain Grain => _key.Day is null ? _key.Main.Grain : _key.Main.Grain == Grain.Week && !IsDated ? Grain.Weekday : Grain.Date;

    public static DateTime ToDate(long time) =>
        new(Math.Clamp(time, 0, DateTime.MaxValue.Ticks / TimeSpan.TicksPerSecond / 2) * TimeSpan.TicksPerSecond);

    public static long ToTime(DateTime date) => date.Ticks / TimeSpan.TicksPerSecond;

    /// <summary>The time of the first of January, of Monday or of the first day, in labels that have no year.</summary>
    public static long Origin { get; } = ToTime(new(PlainYear, 1, 1));

    /// <exception cref="InputException">A label names a time that does not exist, such as month 0.</exception>
    public List<Stamp> Stamps(IEnumerable<RowLabel> rows, Table table)
    {
        var stamps = new List<Stamp>(table.Sheet.Rows.Count);
        var year = _year;
        RowLabel? before = null;
        var isAscending = true;
        foreach (var row in rows)
        {
            year = IsDated ? row.StatedYear ?? year + YearsOn(before, row) : _year;
            before = row;
            if (DayOf(row, year) is not { } day)
            {
                var label = table.Sheet.Rows[row.Row][(_key.Day ?? _key.Main).Position];
                throw label.Refuse($"{label.Quoted} is not a {Grain.ToString().ToLowerInvariant()} that the calendar has");
            }

            var time = day + SecondOf(row);
            time += isAscending && EndsDay(stamps, time) ? SecondsInDay : 0;
            isAscending &= stamps.Count == 0 || time >= stamps[^1].Time;
            stamps.Add(new(time, row.Slot?.Count ?? 0, row.Row));
        }

        return stamps;
    }

    private static int WeeksIn(int? year) => year is >= 1 and <= 9999 ? ISOWeek.GetWeeksInYear(year.Value) : 53;

    private static int YearsOn(RowLabel? before, RowLabel row)
    {
        var last = row.Main.Grain switch { Grain.Half => 2, Grain.Quarter => 4, Grain.Week => 52, _ => 12 };
        return before?.InYear >= last && row.InYear == 1 ? 1 : before?.InYear == 1 && row.InYear >= last && last > 2 ? -1 : 0;
    }

    // A year over April to March is a fiscal one.
    private static bool RunsOverNewYearInOne(RowLabel[] rows)
    {
        var steps = rows.Zip(rows.Skip(1)).Where(pair => pair.Second.InYear - pair.First.InYear is not (0 or 1)).ToArray();
        return steps.Length > 0 && steps.All(pair => YearsOn(pair.First, pair.Second) == 1)
            && steps.Any(pair => pair.First.StatedYear is not null && pair.First.StatedYear == pair.Second.StatedYear);
    }

    // A table that names intervals by their ends may write 00:00 for 24:00, under the date of the day that ends.
    private bool EndsDay(List<Stamp> stamps, long time) =>
        HasTimeOfDay && Grain == Grain.Date && time % SecondsInDay == 0 && stamps is [var first, _, .., var last]
        && stamps[1].Time - first.Time == first.Time % SecondsInDay && last.Time + first.Time % SecondsInDay == time + SecondsInDay;

    private long? DayOf(RowLabel row, int year)
    {
        var count = row.Main.Count;
        year = year < 100 ? year + 2000 : Math.Min(year, 2999);
        long? Months(long months) => months is >= 0 and < MostMonths ? ToTime(new DateTime(year, 1, 1).AddMonths((int)months)) : null;
        long? Date(int month, int day) =>
            month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? ToTime(new(year, month, day)) : null;

        return row.Main.Grain switch
        {
            Grain.Year => ToTime(new(year, 1, 1)),
            Grain.Half => Months(6 * (count - 1L)),
            Grain.Quarter => Months(3 * (count - 1L)),
            Grain.Month => row.Day is { } day ? Date(count, day.Count) : Months(count - 1L),
            Grain.Week =>
                (IsDated ? ToTime(ISOWeek.GetYearStart(year)) : Origin) + (7 * (count - 1L) + (row.Day?.Count ?? 1) - 1) * SecondsInDay,
            Grain.Date => Date(row.Main.Month, count),
            Grain.Day or Grain.Weekday => Origin + (count - 1L) * SecondsInDay,
            Grain.Hour or Grain.Clock => Origin,
            _ => count,
        };
    }

    private long SecondOf(RowLabel row) => (row.Time ?? row.Main) switch
    {
        { Grain: Grain.Hour } hour => (long)(hour.Count - _firstHour) * SecondsInHour,
        { Grain: Grain.Clock } clock => clock.Count,
        var date => (date.Second ?? 0) + (Offset - date.Offset ?? 0),
    };
}
