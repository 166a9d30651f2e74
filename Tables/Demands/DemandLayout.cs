using System.Text.RegularExpressions;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Demands;

/// <summary>The cells that give one grade's demand in one period.</summary>
internal sealed record DemandEntry(Cell Grade, Cell Period, Cell Amount);

/// <summary>Finds out how a demand table is laid out: grades in rows, grades in columns, or a row for each grade and period.</summary>
internal sealed partial class DemandLayout(Sheet sheet, Grades grades, int periods)
{
    /// <summary>Unknown grades and unreadable periods are among the entries, for the caller to name.</summary>
    public IEnumerable<DemandEntry> Entries()
    {
        var columns = Line.ColumnsOf(sheet.Rows);
        var headed = columns.FirstOrDefault(column => column.Cells.SkipWhile(cell => !IsGradeHeading(cell)).Any(grades.IsGrade));
        var (row, down) = (sheet.Rows.Take(Sheet.HeadingSearchRows).MaxBy(CountGrades)!, headed ?? columns.MaxBy(CountGrades)!);
        foreach (var heading in down.Cells.Where(IsGradeHeading))
        {
            RequireTonnes(heading, Labels.SplitUnit(heading.Text).Unit);
        }

        var firstGrade = down.Cells.First(grades.IsGrade);
        var above = sheet.Rows.TakeWhile(line => line.Index < firstGrade.Row).ToArray();
        if (above.LastOrDefault(line => IsListHeader(line, down.Index)) is { } header)
        {
            return InList(new(sheet, header), down.Index);
        }

        return headed is not null || AreInRows(row, down) ? InRows(above, down.Index) : InColumns(new(sheet, row));
    }

    private static bool IsGradeHeading(Cell cell) => GradeHeading().IsMatch(Labels.Key(Labels.SplitUnit(cell.Text).Name));

    private static bool IsAmountHeading(Cell cell) => AmountHeading().IsMatch(Labels.Key(Labels.SplitUnit(cell.Text).Name));

    private static bool IsListHeader(Line row, int gradeColumn) =>
        row.Cells.Any(cell => cell.Column != gradeColumn && PeriodLabels.IsHeading(cell))
        && row.Cells.Any(cell => cell.Column != gradeColumn && IsAmountHeading(cell))
        && !row.Cells.Any(PeriodLabels.IsLabel);

    private static Cell[] LabelsIn(Line row, int gradeColumn) =>
        [.. row.Cells.Where(cell => cell.Column != gradeColumn && PeriodLabels.IsLabel(cell))];

    private static void RequireTonnes(Cell place, string? unit)
    {
        if (!string.IsNullOrEmpty(unit) && !Grades.IsTonnes(unit))
        {
            throw place.Refuse($"the unit is {unit}, but demand is in tonnes (t) per period");
        }
    }

    private int CountGrades(Line line) => line.Cells.Where(grades.IsGrade).DistinctBy(cell => cell.Text).Count();

    private bool AreInRows(Line row, Line column)
    {
        var (across, down) = (CountGrades(row), CountGrades(column));
        if (across != down)
        {
            return down > across;
        }

        var grade = row.Cells.First(grades.IsGrade);
        return across > 1
            ? throw sheet.Origin.Refuse(
                $"both row {row.Index} and column {Cell.Letters(column.Index)} name grades; write Grade above their column")
            : row.Cells.Count(cell => cell.IsNumber) > column.Cells.Count(cell => cell.Row > grade.Row && cell.IsNumber);
    }

    // Notes and totals are no data, unless a grade has that name.
    private bool HasData(Line row, int gradeColumn) => grades.IsGrade(row[gradeColumn]) || (row.HasNumber && !row.IsTotal);

    private IEnumerable<DemandEntry> InList(Table table, int gradeColumn)
    {
        var period = PeriodColumn(table, [.. table.Header!.Cells.Where(PeriodLabels.IsHeading)])!.Value;
        var amounts = table.Header.Cells.Where(IsAmountHeading).ToArray();
        var amount = amounts.Length == 1
            ? amounts[0]
            : throw amounts[1].Refuse($"both this column and {amounts[0].Quoted} could be the demand");
        RequireTonnes(amount, Labels.SplitUnit(amount.Text).Unit ?? table.Units?[amount.Column].Text);
        foreach (var row in table.Rows.Where(row => HasData(row, gradeColumn)))
        {
            table.CheckWidth(row);
            yield return new(row[gradeColumn], row[period], row[amount.Column]);
        }
    }

    private IEnumerable<DemandEntry> InRows(Line[] above, int gradeColumn)
    {
        var table = new Table(sheet, above.Where(row => LabelsIn(row, gradeColumn).Length > 0)
            .OrderByDescending(row => IsGradeHeading(row[gradeColumn]))
            .ThenByDescending(row => LabelsIn(row, gradeColumn).Length)
            .FirstOrDefault());
        Cell[] labels = table.Header is null ? [] : LabelsIn(table.Header, gradeColumn);
        Array.ForEach(labels, label => RequireTonnes(label, table.Units?[label.Column].Text));
        foreach (var row in table.Rows.Where(row => HasData(row, gradeColumn) || LabelsIn(row, gradeColumn).Length > 0 && !row.IsTotal))
        {
            if (!grades.IsGrade(row[gradeColumn]) && Continues(labels, LabelsIn(row, gradeColumn)))
            {
                labels = LabelsIn(row, gradeColumn);
            }
            else if (HasData(row, gradeColumn))
            {
                table.CheckWidth(row);
                foreach (var label in table.Header is null ? Counted([.. row.Cells.Where(cell => cell.Column != gradeColumn)]) : labels)
                {
                    yield return new(row[gradeColumn], label, row[label.Column]);
                }
            }
        }
    }

    // A wide table may go on below itself, as the paper's Table 1 does from week 7.
    private static bool Continues(Cell[] labels, Cell[] next) =>
        labels.Length > 0 && next.Length > 0 && PeriodLabels.NumberOf(labels[^1]) is { } last
        && next.Index().All(label => PeriodLabels.NumberOf(label.Item) == last + 1 + label.Index);

    private IEnumerable<DemandEntry> InColumns(Table table)
    {
        Cell[] known = [.. table.Header!.Cells.Where(grades.IsGrade)];
        Line[] rows = [.. table.Rows.Where(row => !row.IsTotal && (row.HasNumber || row.Cells.Any(PeriodLabels.IsLabel)))];
        Cell[] others = [.. Line.ColumnsOf(rows).Where(column => column.Cells.Any(cell => cell.IsNumber || PeriodLabels.IsLabel(cell)))
            .Select(column => table.Header[column.Index]).Except(known)];
        Array.ForEach(rows, table.CheckWidth);
        Array.ForEach(known, grade => RequireTonnes(grade, table.Units?[grade.Column].Text));
        var period = PeriodColumn(table, others);
        var labels = period is { } column ? [.. rows.Select(row => row[column])] : Counted([.. rows.Select(row => row[known[0].Column])]);
        var unknown = others.Where(heading => heading.Column != period && rows.Any(row => row[heading.Column].IsNumber)
            && !PeriodLabels.IsHeading(heading) && !Labels.IsTotal(heading.Text) && !Labels.IsNote(heading.Text));
        return known.Concat(unknown)
            .SelectMany(grade => rows.Zip(labels, (row, label) => new DemandEntry(grade, label, row[grade.Column])));
    }

    // Of a week, a month and a date, the column that numbers the most periods is meant.
    private int? PeriodColumn(Table table, Cell[] headings) =>
    (
        from heading in headings
        let cells = table.Rows.Select(row => row[heading.Column]).ToArray()
        let numbered = cells.Select(PeriodLabels.NumberOf).Distinct().Count(number => number >= 1 && number <= periods)
        where PeriodLabels.IsHeading(heading) || numbered == periods || (cells.Length > 0 && Timestamps.IsDate(cells[0]))
            || (heading.IsEmpty && numbered > 0)
        orderby PeriodLabels.IsHeading(heading) descending, numbered descending
        select (int?)heading.Column
    ).FirstOrDefault();

    // Without labels, only an exact count shows that nothing is missing.
    private Cell[] Counted(Cell[] amounts) => amounts.Length == periods
        ? [.. amounts.Select((cell, period) => cell with { Value = period + 1.0 })]
        : throw sheet.Origin.Refuse($"the table does not number its periods, and has {amounts.Length} values for the plant's {periods}; "
            + "label them 1, 2, 3 and so on");

    [GeneratedRegex("^((pvc)?(grade|product)s?(name)?|牌号|型号|品种|产品)$")]
    private static partial Regex GradeHeading();

    [GeneratedRegex("^(demands?|amount|quantity|qty|tonnes|tons|value|需求量?|数量)t?$")]
    private static partial Regex AmountHeading();
}
