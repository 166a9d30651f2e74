using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace PvcPlan.Tables.Reading;

/// <summary>Reads text whose cells are parted by commas, semicolons, tabs or bars, or by spaces in a .dat, .prn or .txt file.</summary>
internal static partial class DelimitedText
{
    private const int SampleRows = 200;

    public static Sheet Read(string file, byte[] bytes)
    {
        var (text, codePage) = TextDecoding.Decode(bytes);
        var stated = SeparatorLine().Match(text);
        var body = text[stated.Length..];
        var separator = stated.Success ? stated.Groups[1].Value[0] : Detect(file, body);
        var origin = new Origin(file, Separator: separator) { CodePage = codePage };
        var sheet = Sheet.Of(origin, Split(body, separator).Where(row => !IsComment(row.Values)));

        // A quotation mark that is never closed would take the rest of the file into one cell.
        var last = sheet.Rows.LastOrDefault()?.Cells[^1];
        return last is not null && last.Text.AsSpan().ContainsAny('\r', '\n') && body.AsSpan().Count('"') % 2 == 1
            ? throw last.Refuse("a quotation mark opens here and is never closed")
            : sheet;
    }

    // The right separator frees the most numbers. A comma also stands inside numbers, so it loses a tie.
    private static char? Detect(string file, string text)
    {
        var mayUseSpaces = Path.GetExtension(file).ToLowerInvariant() is ".dat" or ".prn" or ".txt";
        var trials = (mayUseSpaces ? "\t;|, " : "\t;|,")
            .Select(separator => (Separator: separator, Rows: Sample(text, separator)))
            .Where(trial => trial.Rows.Count(row => row.Length > 1) >= Math.Min(2, trial.Rows.Length))
            .Where(trial => trial.Separator is not (',' or ' ') || !IsOneColumn(trial.Rows, trial.Separator))
            .ToArray();
        var plausible =
            trials.Where(trial => trial.Separator != ' ' || trials.All(other => other.Separator == ' ' || !SplitsLastRow(other.Rows)));
        return plausible.OrderByDescending(trial => trial.Rows.Sum(row => row.Count(IsNumber)))
            .Select(trial => (char?)trial.Separator)
            .FirstOrDefault();
    }

    private static bool SplitsLastRow(string[][] rows) => rows is [.., { Length: > 1 }];

    // Under a heading that is not parted, "12,5" is one number.
    private static bool IsOneColumn(string[][] rows, char separator)
    {
        bool IsOneNumber(string[] row) => IsNumber(string.Join(separator, row));
        return rows.Any(IsOneNumber)
            && rows.TakeWhile(row => !IsOneNumber(row)).LastOrDefault() is { Length: 1 }
            && rows.SkipWhile(row => !IsOneNumber(row)).All(row => row.Length == 1 || IsOneNumber(row));
    }

    private static bool IsNumber(string text) => NumberText.Parse(Labels.Trim(text)).IsNumber;

    private static bool IsComment(IReadOnlyList<object?> row) =>
        row is [string first, ..] && first.StartsWith("# ", StringComparison.Ordinal) && row.Skip(1).All(value => value is "");

    private static string[][] Sample(string text, char separator) =>
    [
        .. Split(text, separator).Select(row => row.Values.Cast<string>().ToArray())
            .Where(row => !row.All(string.IsNullOrWhiteSpace)).Take(SampleRows),
    ];

    private static IEnumerable<(int Number, IReadOnlyList<object?> Values)> Split(string text, char? separator) =>
        separator == ' ' ? SplitAtSpaces(text) : SplitAt(text, separator ?? '\u001F');

    private static IEnumerable<(int, IReadOnlyList<object?>)> SplitAt(string text, char separator)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = null,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            yield return (line, parser.Record ?? []);
        }
    }

    // In such files a "#" or a word with a colon in front of the headings is no column.
    private static IEnumerable<(int, IReadOnlyList<object?>)> SplitAtSpaces(string text) =>
        text.ReplaceLineEndings("\n").Split('\n')
            .Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .Select((words, line) => (line + 1, (IReadOnlyList<object?>)(words is ["#" or [.., ':'], .. var rest] ? rest : words)));

    [GeneratedRegex(@"\A""?sep=([,;|\t])""?[,;\t ]*(?=[\r\n])", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();
}
