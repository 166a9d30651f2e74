using PvcPlan.Tables.FileTypes;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>
/// A sheet that is yet to be written. Its first row holds the headings, and a cell is null, text, a double, a date or a bool.
/// </summary>
/// <param name="Name">The sheet's name.</param>
/// <param name="Rows">From row 1 on.</param>
/// <param name="LabelColumns">The columns that stay in view.</param>
internal sealed record DraftSheet(string Name, IReadOnlyList<object?[]> Rows, int LabelColumns)
{
    private const int MostColumns = 16_384;
    private const int MostRows = 1_048_576;
    private const int MostCharacters = 32_767;

    /// <summary>Columns, from 0, that are formatted as text, so that a spreadsheet does not turn <c>3-5</c> into a date.</summary>
    public IReadOnlyCollection<int> TextColumns { get; init; } = [];

    /// <summary>Whether the cells beside the labels are sentences, and not values that line up on the right.</summary>
    public bool IsProse { get; init; }

    public bool FitsSpreadsheet =>
        Rows.Count <= MostRows
            && Rows.All(row => row.Length <= MostColumns && row.OfType<string>().All(text => text.Length <= MostCharacters));

    /// <summary>A sheet whose English name and headings are put into a language.</summary>
    public static DraftSheet Of(Terms terms, string name, IEnumerable<string> headings, IEnumerable<object?[]> rows, int labelColumns) =>
        new(terms.Sheet(name), [[.. headings.Select(terms.Word)], .. rows], labelColumns);

    public Sheet AsRead(string file) => SheetBuilder.Of(new(file, Name), Rows);
}
