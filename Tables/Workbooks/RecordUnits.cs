using PvcPlan.Tables.Reading;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Workbooks;

/// <summary>The units of a sheet of records: in its headings, in a row or column of units, or in its title.</summary>
internal sealed class RecordUnits
{
    private readonly Table _table;
    private readonly Headings _headings;
    private readonly Line? _units;
    private readonly Notices _notices;
    private readonly TableNotes _notes;
    private readonly Dictionary<(Cell Heading, string Measure), ColumnUnit> _columns = [];

    /// <summary>For each column of units, the field on its left if the units are that one's.</summary>
    private readonly Dictionary<int, Cell?> _owners = [];

    /// <param name="table">The records, as rows.</param>
    /// <param name="headings">Reads the headings.</param>
    /// <param name="fields">The fields' columns.</param>
    /// <param name="units">The line that has a unit for each heading, if there is one.</param>
    /// <param name="notices">Are told of each conversion.</param>
    public RecordUnits(Table table, Headings headings, ImmutableArray<(Column Column, Cell Heading)> fields, Line? units, Notices notices)
    {
        _table = table;
        _headings = headings;
        _units = units;
        _notices = notices;
        _notes = new(table, hasOneField: false, notices, isFootnote: RecordRows.IsRemark);
        var header = table.Header!;
        var headed = header.Positions.Where(position => !header.IsColumn && headings.Find(header[position]) is null
            && !Terms.Is(header[position].Text, SheetLayout.SectorHeading));
        foreach (var position in ColumnUnit.ColumnsOfUnits(table, headed))
        {
            Cell[] cells = [.. table.Sample.Select(row => row[position]).Where(cell => !cell.IsEmpty && !Labels.IsGap(cell.Text))];
            bool Fits(Column column, Cell cell) => column.Field.Unit.Length > 0
                && (Restatement.Fits(cell.Text, new(column.Field, null))
                    || Restatement.Fits(cell.Text, FieldMeasures.OfMassOrEnergy(column.Field, null)));
            if (!Labels.IsNote(table.HeadingAt(position))
                && Array.Find(cells, cell => !fields.Any(field => Fits(field.Column, cell))) is { } odd)
            {
                throw odd.Refuse($"the unit is {odd.Text}, but no field of this sheet is of that kind");
            }

            _owners[position] = fields.FirstOrDefault(field => field.Heading.Column == position - 1 && Fits(field.Column, cells[0]))
                .Heading;
        }
    }

    /// <summary>The columns that hold a unit for each record.</summary>
    public IEnumerable<int> Positions => _owners.Keys;

    public CellUnit Of(Column column, Cell heading, Measure measure, Line record)
    {
        if (!_columns.TryGetValue((heading, measure.Name), out var unit))
        {
            var position = _table.Header!.PositionOf(heading);
            StatedUnit[] stated =
            [
                .. _headings.UnitIn(heading), .. ColumnUnit.InUnitsLine(_units, position, Certainty.Sure),
                .. ColumnUnit.Above(_table, position),
            ];
            int[] beside = [.. _owners.Where(owner => owner.Value is null || owner.Value == heading || stated.Length == 0)
                .Select(owner => owner.Key)];
            unit = new(_table, _notes, new(measure, column.Label, _notices), stated,
                [.. ColumnUnit.Beside(_table, beside, position, hasOneField: false)
                    .Select(units => _owners[units.Position] == heading ? units : units with { Certainty = Certainty.IfOfKind })]);
            _columns[(heading, measure.Name)] = unit;
        }

        return unit.In(record);
    }
}
