using System.Globalization;
using System.Text.RegularExpressions;
using PvcPlan.Languages;
using PvcPlan.PlantFiles;

namespace PvcPlan.Tables.Reading;

/// <summary>
/// A plant workbook's own words in one language. They are a file format, so each has a sense in the catalogue, and no
/// rewording of a report can change them. A reader takes both languages.
/// </summary>
internal sealed partial record Terms(Language Language)
{
    public static Terms English { get; } = new(Language.English);

    public static Terms Chinese { get; } = new(Language.Chinese);

    public static ImmutableArray<Terms> All { get; } = [English, Chinese];

    /// <summary>Whether a text is this heading or word, in either language.</summary>
    public static bool Is(string text, string english) =>
        Labels.Key(text) is var key && (key == Labels.Key(english) || (!IsAscii(text) && key == Labels.Key(Chinese.Word(english))));

    /// <summary>Whether a text is this unit of a field, in either language.</summary>
    public static bool IsUnit(string text, string english) =>
        Labels.Key(text) is var key && (key == Labels.Key(english) || (!IsAscii(text) && key == Labels.Key(Chinese.Unit(english))));

    /// <summary>The built-in kind whose Chinese name a text is. Otherwise null.</summary>
    public static string? KindCalled(string text) => IsAscii(text)
        ? null
        : Words.Chinese.Where(entry => entry.Key.EndsWith("|kind", StringComparison.Ordinal) && entry.Value == Labels.Key(text))
            .Select(entry => entry.Key[..^"|kind".Length]).FirstOrDefault();

    public string Sheet(string english) => Find("sheet", english);

    public string Kind(string key) => Find("kind", key);

    public string Word(string english) => Find("workbook", english);

    public string Phrase(FormattableString text) =>
        string.Format(CultureInfo.InvariantCulture, Word(text.Format), text.GetArguments());

    public string Meaning(Field field) =>
        Language == Language.Chinese ? Words.Chinese.GetValueOrDefault(field.Meaning, field.Meaning) : field.Meaning;

    /// <summary>A field's unit, such as <c>currency/t</c>, as a heading shows it.</summary>
    public string Unit(string english, string currency = Field.Money) =>
        UnitPart().Replace(english, part => Find("unit", part.Value))
            .Replace(Field.Money, currency == "CNY" ? Find("unit", currency) : currency);

    private static bool IsAscii(string text) => System.Text.Ascii.IsValid(text);

    private string Find(string sense, string english) =>
        Language == Language.Chinese ? Words.Chinese.GetValueOrDefault($"{english}|{sense}", english) : english;

    [GeneratedRegex(" per | or |[A-Za-z]+")]
    private static partial Regex UnitPart();
}
