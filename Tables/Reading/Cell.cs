using System.Globalization;

namespace PvcPlan.Tables.Reading;

/// <summary>Where cells come from.</summary>
/// <param name="File">As the user gave it.</param>
/// <param name="Sheet">Null in a text file.</param>
/// <param name="Separator">What parts the cells of a text file; null in a workbook, or where there is one column.</param>
internal sealed record Origin(string File, string? Sheet = null, char? Separator = null)
{
    /// <summary>The code page that was assumed for a text file that is not Unicode.</summary>
    public string? CodePage { get; init; }

    public string Place => Sheet is null ? "" : $"sheet {Sheet}";

    public InputException Refuse(string cause) => new(File, Place, cause);

    /// <summary>A line for the user that is no mistake.</summary>
    public string Notice(string text, string? place = null) => new InputProblem(File, place ?? Place, text).ToString();

    public string Within(string place) => Sheet is null ? place : $"{Place}, {place}";
}

/// <summary>A cell that shows no value although it is not empty, such as <c>#DIV/0!</c>.</summary>
internal sealed record CellFault(string Description);

/// <summary>One cell. Rows and columns count from 1, as a spreadsheet shows them.</summary>
/// <param name="Origin">Its file and sheet.</param>
/// <param name="Row">In a text file, the line on which its row starts.</param>
/// <param name="Column">Shown as letters.</param>
/// <param name="Value">Null, trimmed text, a double, a bool, a <see cref="DateTime"/> or a <see cref="CellFault"/>.</param>
internal sealed record Cell(Origin Origin, int Row, int Column, object? Value)
{
    private const int Alphabet = 26;
    private const int MostQuotedCharacters = 60;

    public bool IsEmpty => Value is null;

    public string Text => Value switch
    {
        null => "",
        bool flag => flag ? "TRUE" : "FALSE",
        DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
        CellFault fault => fault.Description,
        _ => Convert.ToString(Value, CultureInfo.InvariantCulture)!,
    };

    /// <summary>The text as a message shows it.</summary>
    public string Quoted => Value is CellFault
        ? Text
        : $"\"{(Text.Length > MostQuotedCharacters ? Text[..MostQuotedCharacters] + "..." : Text).ReplaceLineEndings(" ")}\"";

    public bool IsNumber => Value is double || (Value is string text && NumberText.Parse(text).IsNumber);

    public string Place => Origin.Within($"row {Row}, column {Letters(Column)}");

    public static string Letters(int column) =>
        column == 0 ? "" : Letters((column - 1) / Alphabet) + (char)('A' + (column - 1) % Alphabet);

    /// <summary>The column of an address such as <c>AB12</c>.</summary>
    public static int ColumnOf(string address) =>
        address.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (column, letter) => column * Alphabet + letter - 'A' + 1);

    public InputException Refuse(string cause) => new(Origin.File, Place, cause);
}
