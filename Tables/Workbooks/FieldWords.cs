using System.Text.RegularExpressions;
using PvcPlan.Languages;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Reading;

namespace PvcPlan.Tables.Workbooks;

/// <summary>Turns the keys of fields into the words of headings.</summary>
internal static partial class FieldWords
{
    private static readonly Dictionary<string, string> Abbreviations =
        ((string[])["MW", "kW", "kWh", "HCl", "VCM", "C2H2", "CHP"]).ToDictionary(word => word.ToLowerInvariant());

    /// <summary><c>coalGramsPerKwh</c> is "coal grams per kWh".</summary>
    public static string Of(Field field) =>
        string.Join(' ', WordStart().Split(field.Key).Select(word => word.ToLowerInvariant())
            .Select(word => Abbreviations.GetValueOrDefault(word, word)));

    /// <summary>"Stock final min" or 期末库存下限, without a unit. For its meaning, see <see cref="Words.Translate"/>.</summary>
    /// <param name="language">The heading's.</param>
    /// <param name="path">The field, after all the groups in which it lies within the plant, its sector or its list's entry.</param>
    public static string Heading(Language language, params IReadOnlyList<Field> path) =>
        language == Language.Chinese && Words.Chinese.TryGetValue($"{string.Join('.', path.Select(field => field.Key))}|field", out var own)
            ? own
            : Capitalize(string.Join(' ', path.Select(Of)));

    /// <summary>Whether a text is the heading of a field that lies in no group, in either language.</summary>
    public static bool IsHeading(string text, Field field) =>
        Terms.All.Any(terms => Labels.Key(text) == Labels.Key(Heading(terms.Language, field)));

    public static string Capitalize(string words) =>
        words.StartsWith("kW", StringComparison.Ordinal) ? words : char.ToUpperInvariant(words[0]) + words[1..];

    [GeneratedRegex("(?=[A-Z])")]
    private static partial Regex WordStart();
}
