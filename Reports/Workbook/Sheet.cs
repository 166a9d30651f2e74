namespace PvcPlan.Reports.Workbook;

/// <summary>How a cell looks. <see cref="CellStyles"/> has a style for each.</summary>
internal enum Look
{
    Text,
    Title,
    Heading,
    FigureHeading,
    PeriodHeading,
    DateHeading,
    TimeHeading,
    Time,
    Note,
    Strong,
    Whole,
    Decimal,
    Percent,
    FinePercent,
    StrongWhole,
    StrongDecimal,
    Sparse,
    Alert,
    Off,
    Outage,
    Overhaul,
    LowLoad,
    MiddleLoad,
    FullLoad,
}

/// <summary>A text, a number or nothing; never a formula.</summary>
internal readonly record struct SheetCell(string? Text, double Number, Look Look)
{
    public static SheetCell Empty => new(null, double.NaN, Look.Text);

    public static SheetCell Of(string text, Look look = Look.Text) => new(text, double.NaN, look);

    /// <summary>A number that is not finite, such as a limit that is not set, leaves the cell empty.</summary>
    public static SheetCell Of(double number, Look look) => new(null, number, look);
}

/// <summary>A worksheet. Its rows are made as they are written.</summary>
internal sealed record Sheet(string Name, double[] Widths, IEnumerable<SheetCell[]> Rows)
{
    /// <summary>Excel's limit.</summary>
    public const int MostRows = 1_048_576;

    /// <summary>The width of the columns after those in <see cref="Widths"/>.</summary>
    public double? OtherWidth { get; init; }

    public int FrozenRows { get; init; }

    public int FrozenColumns { get; init; }
}
