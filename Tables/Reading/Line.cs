using PvcPlan.Tables.Timelines;

namespace PvcPlan.Tables.Reading;

/// <summary>
/// A row or a column that is not empty. Positions run along it, so one piece of code reads a table either way round.
/// Its cells are made when they are asked for, since a large table has no room for them all.
/// </summary>
/// <param name="origin">The file and sheet.</param>
/// <param name="index">The number of the row or column in its sheet.</param>
/// <param name="isColumn">Whether the cells stand below each other.</param>
internal abstract class Line(Origin origin, int index, bool isColumn)
{
    public Origin Origin => origin;

    public int Index => index;

    public bool IsColumn => isColumn;

    /// <summary>Those of the cells that are not empty, in order.</summary>
    public abstract IEnumerable<int> Positions { get; }

    public abstract int LastPosition { get; }

    /// <summary>The cells that are not empty.</summary>
    public IEnumerable<Cell> Cells => Positions.Select(position => this[position]);

    /// <summary>What a <see cref="StoredLine"/> of these cells keeps.</summary>
    public IEnumerable<(int Position, object Value)> Stored => Positions.Select(position => (position, ValueAt(position)!));

    public Cell First => this[Positions.First()];

    public int Count => Positions.Count();

    public virtual string Place => origin.Within(isColumn ? $"column {Cell.Letters(index)}" : $"row {index}");

    public bool HasNumber => Cells.Any(cell => cell.IsNumber);

    /// <summary>A sum or a mean of other lines, known by its first words. Numbers and dates are slow to tell, so they come last.</summary>
    public bool IsTotal => MayHaveWords && Cells.Any(IsTotalsLabel)
        && Cells.TakeWhile(cell => !cell.IsNumber && !DateText.IsDate(cell)).Any(IsTotalsLabel);

    /// <summary>False only if no cell has a word. Most rows of a long table have none, and need no closer look.</summary>
    protected virtual bool MayHaveWords => true;

    public virtual Cell this[int position]
    {
        get
        {
            var (row, column) = isColumn ? (position, index) : (index, position);
            var value = ValueAt(position);
            return value is Cell model ? model with { Row = row, Column = column } : new(origin, row, column, value);
        }
    }

    public static ImmutableArray<Line> ColumnsOf(IEnumerable<Line> rows) =>
    [
        .. from row in rows
           from cell in row.Stored
           group (row.Index, cell.Value) by (cell.Position, row.Origin, row.IsColumn) into column
           orderby column.Key.Position
           select new StoredLine(column.Key.Origin, column.Key.Position, [.. column], !column.Key.IsColumn),
    ];

    public virtual int PositionOf(Cell cell) => isColumn ? cell.Row : cell.Column;

    /// <summary>A cell's value or, for one that has more to it than that, a cell to copy.</summary>
    protected abstract object? ValueAt(int position);

    private static bool IsTotalsLabel(Cell cell) => Totals.IsLabel(cell.Text);
}
