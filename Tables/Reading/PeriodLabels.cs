using System.Text.RegularExpressions;

namespace PvcPlan.Tables.Reading;

/// <summary>Reads the cells that say which period a value is for: 3, W3, Week 3, 第3周, or the date on which it starts.</summary>
internal static partial class PeriodLabels
{
    // Months have 28 to 31 days.
    private const double MostUnevenness = 1.15;

    public static bool IsLabel(Cell cell) => NumberOf(cell) is not null || Timestamps.IsDate(cell);

    /// <summary>The heading of a column of such labels.</summary>
    public static bool IsHeading(Cell cell) => Heading().IsMatch(Labels.Key(Labels.SplitUnit(cell.Text).Name));

    public static int? NumberOf(Cell cell) =>
        Numbered().Match(Labels.Fold(cell.Text)) is { Success: true } match
        && NumberText.Parse(match.Groups["number"].Value).Certain is <= int.MaxValue and var number && double.IsInteger(number)
            ? (int)number
            : null;

    /// <summary>The value cell for each period in order. Those for later periods are left out.</summary>
    /// <param name="entries">At least one.</param>
    /// <param name="periods">How many the plant has.</param>
    /// <param name="what">What the values are, such as "the demand for A".</param>
    public static Cell[] Arrange(IReadOnlyList<(Cell Label, Cell Value)> entries, int periods, string what)
    {
        if (entries.All(entry => Timestamps.IsDate(entry.Label)))
        {
            return ByDate(entries, periods, what);
        }

        var values = new Dictionary<int, Cell>();
        foreach (var (label, value) in entries)
        {
            var period = NumberOf(label) is > 0 and var number
                ? number
                : throw label.Refuse(
                    $"{(label.IsEmpty ? "the period is missing" : $"{label.Quoted} is not a period")}; number the periods from 1");
            if (!values.TryAdd(period, value))
            {
                throw value.Refuse($"{what} in period {period} is given twice, first in {values[period].Place}");
            }
        }

        var missing = Enumerable.Range(1, periods).Where(period => !values.ContainsKey(period)).Select(period => $"{period}").ToArray();
        return missing.Length == 0
            ? [.. Enumerable.Range(1, periods).Select(period => values[period])]
            : throw entries[0].Value.Origin.Refuse(
                $"{what} is missing for period{(missing.Length > 1 ? "s" : "")} {Labels.List(missing)}; the plant has {periods} periods");
    }

    // A plant has no calendar, so dates stand for its periods only if they leave no choice.
    private static Cell[] ByDate(IReadOnlyList<(Cell Label, Cell Value)> entries, int periods, string what)
    {
        var dates = Timestamps.Readings([.. entries.Select(entry => entry.Label)]).FirstOrDefault(AreEvenlySpaced);
        return dates is not null && entries.Count == periods
            ? [.. entries.Zip(dates).OrderBy(pair => pair.Second).Select(pair => pair.First.Value)]
            : throw entries[0].Label.Refuse(
                $"{what} has {entries.Count} {(dates is null ? "unevenly spaced " : "")}dates, and the plant has "
                + $"{periods} periods; give a date for each period, or number the periods from 1");
    }

    private static bool AreEvenlySpaced(DateTime[] dates)
    {
        double[] steps = [.. dates.Order().Zip(dates.Order().Skip(1), (earlier, later) => (later - earlier).TotalHours)];
        return steps.Length == 0 || (steps.Min() > 0 && steps.Max() <= MostUnevenness * steps.Min());
    }

    [GeneratedRegex("^(([0-9]{4}-?)?w|week|wk|[ck]w|woche|period|p|t|day|d|shift|month|m|第)?[ _.#]*"
        + @"(?<number>[0-9][0-9.,e+]*) ?(周|天|日|期|月|班)?( ?[(\[](t|吨)[)\]])?$")]
    private static partial Regex Numbered();

    [GeneratedRegex("^((period|week|wk|kw|woche|day|shift|month)(s|no|number)?|date|周次?|周期|期间?|时段|日期)$")]
    private static partial Regex Heading();
}
