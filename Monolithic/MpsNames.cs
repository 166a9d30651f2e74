using System.Globalization;
using System.Text;
using PvcPlan.Monolithic.Model;

namespace PvcPlan.Monolithic;

/// <summary>
/// Names that every solver reads, such as <c>on.utility.CHP1.t3</c>: short, unique, and of ASCII letters, digits and <c>_.</c> alone.
/// </summary>
internal sealed class MpsNames
{
    private const int LongestPart = 32;

    private readonly Dictionary<string, string> _parts = [];
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The plant's names that had to be spelled otherwise, with their spelling.</summary>
    public IEnumerable<KeyValuePair<string, string>> Respelled => _parts.Where(part => part.Key != part.Value);

    public string Of(Label label) =>
        string.Join('.', label.Owner.Select(Part).Prepend(label.Kind)) + (label.Period is { } t ? $".t{t + 1}" : "")
        + (label.Part is { } part ? $".{part + 1}" : "");

    public string Part(string name)
    {
        if (!_parts.TryGetValue(name, out var part))
        {
            var spelled = Spell(name);
            part = spelled;
            for (var copy = 2; !_taken.Add(part); copy++)
            {
                part = $"{spelled}_{copy}";
            }

            _parts[name] = part;
        }

        return part;
    }

    private static string Spell(string name)
    {
        var text = new StringBuilder();
        foreach (var letter in name.TakeWhile(_ => text.Length < LongestPart))
        {
            text.Append(
                char.IsAsciiLetterOrDigit(letter) ? letter.ToString()
                : char.IsAscii(letter) ? "_"
                : "u" + ((int)letter).ToString("X4", CultureInfo.InvariantCulture));
        }

        return text.Length == 0 ? "_" : text.ToString();
    }
}
