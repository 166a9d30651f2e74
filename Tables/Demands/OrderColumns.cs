using System.Text.RegularExpressions;
using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;

namespace PvcPlan.Tables.Demands;

/// <summary>The headings of a table that lists orders.</summary>
internal sealed partial record OrderColumns(Table Table, Grades Grades, Cell Date, Cell Grade, Cell Amount)
{
    public static readonly ImmutableArray<string> Headings = ["Date", "Grade", "Tonnes"];

    /// <summary>The rows that are no notes or totals.</summary>
    public IEnumerable<Line> Orders => Table.Rows.Where(row => Grades.IsGrade(row[Grade.Column])
        || ((row.HasNumber || row.Count > 1) && !row.IsTotal && !Totals.IsLabel(row[Grade.Column].Text)));

    /// <summary>Whether the amounts have a heading such as Demand, which suits a forecast as well.</summary>
    public bool MayBeForecast => Forecast().IsMatch(Labels.Fold(Amount.Text));

    /// <summary>Null unless the sheet has columns of dates, grades and amounts, and is no forecast in even steps.</summary>
    public static OrderColumns? Find(Sheet sheet, Grades grades) =>
        sheet.Top.TakeWhile(row => !row.Cells.Any(grades.IsGrade))
            .Where(row => row.Count >= Headings.Length && !row.Cells.Any(cell => cell.IsNumber || LabelText.IsNamed(cell)))
            .Select(header => Under(new(sheet, header), grades)).OfType<OrderColumns>().FirstOrDefault() is { } found
        && !(found.MayBeForecast && found.HasEachGradeInEvenSteps())
            ? found
            : null;

    private static OrderColumns? Under(Table table, Grades grades)
    {
        Cell[] headings = [.. table.Header!.Cells];
        bool Holds(Cell heading, Func<Cell, bool> fits) => table.Sample.Count(row => fits(row[heading.Column])) * 2 > table.Sample.Length;
        var grade = Array.Find(headings, DemandHeadings.IsGrade) ?? Array.Find(headings, heading => Holds(heading, grades.IsGrade));
        var dates = Array.FindAll(headings, heading => HoldsDates(table, heading));
        var amounts = Array.FindAll(headings, DemandHeadings.IsAmount);
        if (amounts.Length == 0)
        {
            amounts = [.. headings.Except(dates).Where(other => other != grade && IsUnknown(other) && Holds(other, cell => cell.IsNumber))];
        }

        return grade is not null && amounts is [var amount] && dates.Length > 0 ? new(table, grades, DueDate(dates), grade, amount) : null;
    }

    private static bool IsUnknown(Cell heading) =>
        TimeHeadings.GrainOf(heading.Text) is null && !Identifier().IsMatch(Labels.Fold(heading.Text));

    // Under Week or Month, a date names a period.
    private static bool HoldsDates(Table table, Cell heading) =>
        TimeHeadings.GrainOf(heading.Text) is null or Grain.Date or Grain.Day or Grain.Clock && (table.Sample.Length == 0
            ? TimeHeadings.GrainOf(heading.Text) == Grain.Date
            : LabelColumn.At(heading.Column, heading.Text, table.Sample)?.Grain == Grain.Date);

    private static Cell DueDate(Cell[] dates)
    {
        Func<Cell, bool>[] signs = [_ => true, date => Due().IsMatch(Labels.Fold(date.Text)), date => !TimeHeadings.IsDealDate(date.Text)];
        return signs.Select(sign => Array.FindAll(dates, date => sign(date))).FirstOrDefault(left => left.Length == 1)?[0]
            ?? throw dates[1].Refuse($"both this column and {dates[0].Quoted} could say when an order is due; head that one Due date");
    }

    private bool HasEachGradeInEvenSteps()
    {
        const int leapYear = 2004;
        var column = LabelColumn.At(Date.Column, Date.Text, Table.Sample);
        var rows = Orders.Select(row => (Date: column?.Read(row[Date.Column]), Grade: row[Grade.Column].Text)).ToArray();
        DateTime[] dates =
        [
            .. rows.Select(row => row.Date).OfType<TimeLabel>().Where(label => label.Grain == Grain.Date)
                .Select(label => new DateTime(label.Year ?? leapYear, label.Month, label.Count).AddSeconds(label.Second ?? 0))
                .Distinct().Order(),
        ];
        double[] gaps = [.. dates.Zip(dates.Skip(1), (earlier, later) => (later - earlier).TotalHours)];
        var isFull = rows.Distinct().Count() == rows.Length && rows.Length == dates.Length * rows.DistinctBy(row => row.Grade).Count();
        return isFull && gaps.Length > 0 && (gaps.All(gap => RowLength.IsAbout(gap, RowLength.Month)) || gaps.All(gap => gap == gaps[0]));
    }

    [GeneratedRegex("due|deliver|ship|request|liefer|fällig|交货|交付|发货|需求")]
    private static partial Regex Due();

    [GeneratedRegex("demand|forecast|bedarf|nachfrage|需求|预测")]
    private static partial Regex Forecast();

    [GeneratedRegex(@"\b(no|nr|id|number|nummer|order|price|preis)\b|#|号|价")]
    private static partial Regex Identifier();
}
