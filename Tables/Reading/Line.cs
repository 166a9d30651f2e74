namespace PvcPlan.Tables.Reading;

/// <summary>A row or a column that is not empty. Positions run along it, so one piece of code reads a table either way round.</summary>
internal sealed class Line
{
    private readonly bool _isColumn;

    /// <param name="filled">The cells that are not empty, in order; at least one.</param>
    /// <param name="isColumn">Whether the cells stand below each other.</param>
    public Line(IEnumerable<Cell> filled, bool isColumn = false)
    {
        _isColumn = isColumn;
        Cells = [.. filled];
        Positions = [.. Cells.Select(PositionOf)];
    }

    public ImmutableArray<Cell> Cells { get; }

    public ImmutableArray<int> Positions { get; }

    /// <summary>The number of the row or column in its sheet.</summary>
    public int Index => _isColumn ? Cells[0].Column : Cells[0].Row;

    public string Place => Cells[0].Origin.Within(_isColumn ? $"column {Cell.Letters(Index)}" : $"row {Index}");

    public bool HasNumber => Cells.Any(cell => cell.IsNumber);

    /// <summary>A sum or a mean of other lines, known by its first words.</summary>
    public bool IsTotal => Cells.TakeWhile(cell => !cell.IsNumber && !Timestamps.IsDate(cell)).Any(cell => Labels.IsTotal(cell.Text));

    public Cell this[int position] => Positions.BinarySearch(position) switch
    {
        >= 0 and var found => Cells[found],
        _ when _isColumn => Cells[0] with { Row = position, Value = null },
        _ => Cells[0] with { Column = position, Value = null },
    };

    public int PositionOf(Cell cell) => _isColumn ? cell.Row : cell.Column;

    public static ImmutableArray<Line> ColumnsOf(IEnumerable<Line> rows) =>
    [
        .. rows.SelectMany(row => row.Cells).GroupBy(cell => cell.Column).OrderBy(column => column.Key)
            .Select(column => new Line(column, isColumn: true)),
    ];
}
