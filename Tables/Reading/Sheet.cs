namespace PvcPlan.Tables.Reading;

/// <summary>A sheet of a workbook, or a whole text file, without its empty rows.</summary>
internal sealed record Sheet(Origin Origin, IReadOnlyList<Line> Rows, bool IsHidden = false)
{
    /// <summary>Headings are looked for in this many rows from the top.</summary>
    public const int HeadingSearchRows = 100;

    /// <summary>What a column holds is judged by this many of its cells.</summary>
    public const int SampleRows = 1000;

    /// <summary>The lines of a text file that start with <c>#</c>.</summary>
    public IReadOnlyList<Cell> Comments { get; init; } = [];

    public IEnumerable<Line> Top => Rows.Take(HeadingSearchRows);

    public bool IsNamed(string name) => Origin.Sheet is not null && Labels.Key(Origin.Sheet) == Labels.Key(name);

    /// <summary>Whether it has the name of one of a plant workbook's sheets, in either language.</summary>
    public bool IsCalled(string english) => IsNamed(english) || IsNamed(Terms.Chinese.Sheet(english));
}
