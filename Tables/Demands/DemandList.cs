using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Timelines;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Demands;

/// <summary>A demand table with a row for each grade and period.</summary>
internal sealed class DemandList : DemandLayout
{
    private readonly Table _table;
    private readonly int _gradeColumn;
    private readonly Cell _amount;
    private readonly int[] _others;

    private DemandList(DemandSheet demand, Line header, int gradeColumn, Cell amount) : base(demand)
    {
        _gradeColumn = gradeColumn;
        _amount = amount;

        // A row that only carries a year or a date for those below it stays, and a total goes.
        _table = new(demand.Sheet, header, row => !row.HasNumber || HasData(row, gradeColumn));
        _others = _table.ColumnsBut([gradeColumn, amount.Column]);
        Periods = new(new(_table, _others, row => HasData(row, gradeColumn)) { SharesLabels = true }, demand.Horizon);
    }

    /// <summary>Null unless the row heads such a list.</summary>
    public static DemandList? Under(Line header, Cell firstGrade, DemandSheet demand)
    {
        Cell[] headings = [.. header.Cells.Where(cell => cell.Column != firstGrade.Column)];
        if (headings.Any(cell => cell.IsNumber || LabelText.IsNamed(cell))
            || headings.All(cell => TimeHeadings.GrainOf(cell.Text) is null or Grain.Serial))
        {
            return null;
        }

        var row = demand.Sheet.Rows.First(line => line.Index == firstGrade.Row);
        Cell[] amounts = [.. headings.Where(DemandHeadings.IsAmount)];
        Cell[] numbers = [.. headings.Where(cell => TimeHeadings.GrainOf(cell.Text) is null && row[cell.Column].IsNumber)];
        return (amounts, numbers) switch
        {
            ([var amount], _) => new(demand, header, firstGrade.Column, amount),
            ([var first, var second, ..], _) => throw second.Refuse($"both this column and {first.Quoted} could be the demand"),
            (_, [var only]) when DemandHeadings.IsGrade(header[firstGrade.Column]) => new(demand, header, firstGrade.Column, only),
            _ => null,
        };
    }

    /// <summary>The unit of a list's amounts, by all that its table says.</summary>
    public static ColumnUnit UnitOf(Table table, DemandSheet demand, int gradeColumn, Cell amount, bool hasOneField)
    {
        StatedUnit[] stated =
        [
            .. DemandHeadings.UnitIn(table.Header![gradeColumn]), .. DemandHeadings.UnitIn(amount),
            .. ColumnUnit.Around(table, amount.Column, Certainty.Sure),
        ];
        var units = UnitColumns(table, table.ColumnsBut([gradeColumn, amount.Column]));
        return new(table, new(table, hasOneField, demand.Notices), demand.Tonnes, stated,
            ColumnUnit.Beside(table, units, amount.Column, hasOneField));
    }

    public override IEnumerable<DemandLine> Lines()
    {
        var units = UnitColumns(_table, _others);
        var unused = _others.Except(units).Except(Periods.LabelPositions)
            .Where(column => _table.Sample.Any(row => row[column].IsNumber)).ToList();
        unused.ForEach(column => WarnOfUnused(_table.Header![column]));

        var unit = UnitOf(_table, Demand, _gradeColumn, _amount, hasOneField: unused.Count == 0);
        return ByGrade().Select(line => new DemandLine(line.Grade, _ => Entries(line.Grade, line.Members, unit)));
    }

    // A pivot table writes a grade only in the first of its rows. If a name is just missing, a period is given twice.
    private List<(Cell Grade, List<(int Row, int First)> Members)> ByGrade()
    {
        var lines = new OrderedDictionary<string, (Cell Grade, List<(int Row, int First)> Members)>();
        Cell? above = null;
        foreach (var member in Periods.Members)
        {
            var row = _table.Sheet.Rows[member.Row];
            if (!row[_gradeColumn].IsEmpty || !row[_amount.Column].IsEmpty)
            {
                above = row[_gradeColumn].IsEmpty && above is not null ? above : row[_gradeColumn];
                lines.TryAdd(above.Text, (above, []));
                lines[above.Text].Members.Add(member);
            }
        }

        return [.. lines.Values];
    }

    private IEnumerable<DemandEntry> Entries(Cell grade, List<(int Row, int First)> members, ColumnUnit unit)
    {
        var named = new Dictionary<CellUnit, CellUnit>();
        foreach (var (index, label) in members)
        {
            var row = _table.Sheet.Rows[index];
            _table.CheckWidth(row);
            var outer = unit.In(row);
            var own = named.GetValueOrDefault(outer) ?? (named[outer] = outer.Restate(Demand.Grades.UnitIn(grade)));
            yield return new(label, row[_amount.Column], () => own);
        }
    }
}
