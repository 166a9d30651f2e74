using System.Text.Json;
using System.Text.RegularExpressions;
using PvcPlan.Languages;

namespace PvcPlan.Reports.Html;

/// <summary>The texts that some scripts give to <c>say</c> in words.js, for the page to carry in the reader's language.</summary>
internal sealed partial class ScriptWords(IEnumerable<string> scripts)
{
    public string[] Keys { get; } = [.. scripts.SelectMany(script => Call().Matches(script), (_, call) => call.Groups[1].Value).Distinct()];

    /// <summary>It must stand before words.js. English needs none.</summary>
    public string Element()
    {
        if (Words.Language == Language.English)
        {
            return "";
        }

        // The default encoder escapes angle brackets, so no text can end the element.
        var json = JsonSerializer.Serialize(Keys.Where(Words.Chinese.ContainsKey).ToDictionary(key => key, Words.Translate));
        return $"""<script type="application/json" id="words">{json}</script>""" + "\n";
    }

    [GeneratedRegex("""\bsay\(\s*"([^"]*)["]""")]
    private static partial Regex Call();
}
