using System.Buffers;
using System.Text.RegularExpressions;
using PvcPlan.Tables.Units;

namespace PvcPlan.Tables.Reading;

/// <summary>Compares names and headings as people mean them, and knows the words that tables use.</summary>
internal static partial class Labels
{
    private const int MostListed = 20;

    private static readonly SearchValues<char> NumbersAndDates = SearchValues.Create("0123456789 .,:/+-");

    /// <summary>False for a bare number or date. Most cells of a long table are, and need no closer look.</summary>
    public static bool HasWords(ReadOnlySpan<char> text) => text.ContainsAnyExcept(NumbersAndDates);

    /// <summary>Removes spaces at both ends, also the invisible ones that pasting leaves.</summary>
    public static string Trim(string text) => text.Trim().Trim('\u200B', '\uFEFF', '\0').Trim();

    /// <summary>Turns what Chinese keyboards and word processors type into ASCII: full-width forms, dashes, spaces, apostrophes.</summary>
    public static string Plain(string text) => System.Text.Ascii.IsValid(text) ? text : string.Concat(text.Select(letter => letter switch
    {
        >= '\uFF01' and <= '\uFF5E' => (char)(letter - '\uFF01' + '!'),
        (>= '\u2010' and <= '\u2015') or '\u2212' => '-',
        '\u2019' => '\'',
        _ => char.IsWhiteSpace(letter) ? ' ' : letter,
    }));

    /// <summary>Equal for names that differ only in letter case, width or the kind and number of spaces.</summary>
    public static string Fold(string text) => Spaces().Replace(Plain(text), " ").Trim().ToLowerInvariant();

    /// <summary>Equal for headings that differ only in how their words are joined, such as <c>minRate</c> and <c>Min rate</c>.</summary>
    public static string Key(string text) => Joints().Replace(Fold(text), "");

    /// <summary>Parts <c>Min rate [t/h]</c> or <c>Min rate (t/h)</c> into the name and the unit.</summary>
    public static (string Name, string? Unit) SplitUnit(string heading) =>
        WithUnit().Match(heading) is { Success: true } match
            ? (match.Groups[1].Value.Trim(), match.Groups[2].Value.Trim())
            : (heading, null);

    /// <summary>The same for the square brackets of a Chinese keyboard, <c>最小负荷【吨/小时】</c>. Null without them.</summary>
    public static (string Name, string Unit)? SplitWideUnit(string heading) =>
        WithWideUnit().Match(heading) is { Success: true } match ? (match.Groups[1].Value.Trim(), match.Groups[2].Value.Trim()) : null;

    public static bool IsNote(string heading) => Note().IsMatch(Fold(heading));

    /// <summary>The heading of a row or column of units.</summary>
    public static bool IsUnitHeading(string heading) => UnitHeading().IsMatch(Fold(heading));

    /// <summary>A unit of measure, known or not, as it stands in a row of units under the headings.</summary>
    public static bool IsUnit(string text) => !IsGap(text) && (Unit().IsMatch(Fold(text)) || UnitText.Parse(text) is not null);

    /// <summary>What exports write where they have no value.</summary>
    public static bool IsGap(string text) => Gap().IsMatch(Fold(text));

    public static string List(IEnumerable<string> names)
    {
        string[] all = [.. names];
        return string.Join(", ", all.Take(MostListed)) + (all.Length > MostListed ? $" and {all.Length - MostListed} more" : "");
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"[ _.\-]")]
    private static partial Regex Joints();

    [GeneratedRegex(@"^(.+)[\[(（]([^\[\]()（）]*)[\])）]$", RegexOptions.Singleline)]
    private static partial Regex WithUnit();

    [GeneratedRegex("^(.+)[【［]([^【】［］]*)[】］]$", RegexOptions.Singleline)]
    private static partial Regex WithWideUnit();

    [GeneratedRegex("^(notes?|comments?|remarks?|(an|be)merkung(en)?|kommentar|notiz(en)?|备注|说明)$")]
    private static partial Regex Note();

    [GeneratedRegex(@"^(\[\D+\]|\(\D+\)|[\p{L}\p{Sc}]{1,5}( ?/ ?\p{L}{1,5})+|[kmg]wh?|k?g|t|tonnes?|tons?|h|%|吨|元|\p{Sc})$")]
    private static partial Regex Unit();

    [GeneratedRegex(@"^((\w+ )?units?( of measure(ment)?)?|uom|per|\w*einheit|me|(计量|价格|数量)?单位) ?:?$")]
    private static partial Regex UnitHeading();

    [GeneratedRegex(@"^(-+|\?+|#.*|n/[ae]|n\.?a\.?|nan|null|none|missing)$")]
    private static partial Regex Gap();
}
