using System.Text.RegularExpressions;
using PvcPlan.Tables.Reading;
using PvcPlan.Time;

namespace PvcPlan.Tables.Timelines;

/// <summary>The columns of a time-of-use table that say in which months, and on which weekdays, a band holds.</summary>
internal sealed partial class BandDays(Table table)
{
    private readonly int? _months = table.Header?.Cells.FirstOrDefault(cell => IsMonths(cell.Text))?.Column;
    private readonly int? _weekdays = table.Header?.Cells.FirstOrDefault(cell => Weekdays().IsMatch(Labels.Fold(cell.Text)))?.Column;

    public IEnumerable<int> Columns => new[] { _months, _weekdays }.OfType<int>();

    /// <summary>Whether a row is for several weekdays, as the rows of a table that runs over the week are not.</summary>
    public bool GroupsWeekdays => _weekdays is { } column && table.Sample.Any(row => BandText.Weekdays(row[column].Text)?.Length > 1);

    public static bool IsMonths(string heading) => Months().IsMatch(Labels.Fold(heading));

    public Band BandOf(Line row, (int Start, int End)[] minutes) => new(
        minutes,
        Read(row, _months, BandText.Months, "months, like 1, 11-12"),
        Read(row, _weekdays, BandText.Weekdays, "weekdays, like Mon-Fri"));

    private static int[]? Read(Line row, int? column, Func<string, int[]?> parse, string what)
    {
        var cell = column is { } position ? row[position] : null;
        return cell is null || cell.IsEmpty || All().IsMatch(Labels.Fold(cell.Text))
            ? null
            : parse(Labels.Plain(cell.Text)) ?? throw cell.Refuse($"{cell.Quoted} is not a list of {what}");
    }

    [GeneratedRegex("^(months?|monate?|.{0,2}月份)$")]
    private static partial Regex Months();

    [GeneratedRegex("^((week ?)?days|weekday|day type|(wochen)?tage|星期|日期类型)$")]
    private static partial Regex Weekdays();

    [GeneratedRegex("^(-|all|every|alle|全年|全部|每[天日月]|((all )?other|remaining|其[余他它]).*|all (year|months|days)|every day)$")]
    private static partial Regex All();
}
