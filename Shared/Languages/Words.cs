using System.Globalization;
using System.Text.Json;

namespace PvcPlan.Languages;

/// <summary>
/// Puts our own words into the reader's language. The English text is the key, as in gettext, and the files in <c>zh/</c> hold the
/// Chinese. Users' text goes in only as an argument, so it is never translated.
/// </summary>
internal static class Words
{
    private const string ChineseFiles = "zh/";

    private static readonly AsyncLocal<Language> Chosen = new();
    private static readonly Lazy<Dictionary<string, string>> Catalogue = new(ReadChinese);

    /// <summary>English, unless the caller is within <see cref="In"/>.</summary>
    public static Language Language => Chosen.Value;

    /// <summary>The language's tag in HTML.</summary>
    public static string Tag => Language == Language.Chinese ? "zh-CN" : "en";

    public static IReadOnlyDictionary<string, string> Chinese => Catalogue.Value;

    /// <summary>Sets the language of this flow of control, until the result is disposed of.</summary>
    public static Scope In(Language language)
    {
        var outer = new Scope(Chosen.Value);
        Chosen.Value = language;
        return outer;
    }

    /// <summary>What a function gives in each language, to recognise a file that was written in any.</summary>
    public static T[] InEach<T>(Func<T> make) => Array.ConvertAll(Enum.GetValues<Language>(), language =>
    {
        using var _ = In(language);
        return make();
    });

    /// <summary>The key of <c>$"Supply of {name}"</c> is "Supply of {0}".</summary>
    public static string Say(FormattableString text) =>
        string.Format(CultureInfo.InvariantCulture, Translate(text.Format), text.GetArguments());

    /// <summary>For a word with several senses. The key of <c>Say($"Unit", "equipment")</c> is "Unit|equipment".</summary>
    public static string Say(FormattableString text, string sense)
    {
        var format = Language == Language.Chinese ? Chinese.GetValueOrDefault($"{text.Format}|{sense}", text.Format) : text.Format;
        return string.Format(CultureInfo.InvariantCulture, format, text.GetArguments());
    }

    /// <summary>For words of ours that are not written at the call, such as a field's meaning.</summary>
    public static string Translate(string english) => Language == Language.Chinese ? Chinese.GetValueOrDefault(english, english) : english;

    private static Dictionary<string, string> ReadChinese()
    {
        var assembly = typeof(Words).Assembly;
        var entries = new Dictionary<string, string>();
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(ChineseFiles, StringComparison.Ordinal)))
        {
            using var file = JsonDocument.Parse(assembly.GetManifestResourceStream(name)!);
            foreach (var entry in file.RootElement.EnumerateObject())
            {
                entries[entry.Name] = entry.Value.GetString()!;
            }
        }

        return entries;
    }

    internal readonly struct Scope(Language outer) : IDisposable
    {
        public void Dispose() => Chosen.Value = outer;
    }
}
