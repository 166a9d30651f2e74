namespace PvcPlan.Reports.Workbook;

/// <summary>Fits users' text to what a workbook can hold.</summary>
internal static class CellText
{
    private const int MostInCell = 32_767;

    // From here on, Unicode holds mostly the scripts of East Asia and their punctuation.
    private const int FirstWide = 0x2E80;

    /// <summary>In the unit of a column's width, a digit. A Chinese character is as wide as two.</summary>
    public static int Width(string text) => text.EnumerateRunes().Sum(sign => sign.Value >= FirstWide ? 2 : 1);

    public static string Fit(string text) => Cut(text, MostInCell);

    /// <summary>Never cuts between the halves of a surrogate pair, which would not be valid XML.</summary>
    public static string Cut(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)];
}
