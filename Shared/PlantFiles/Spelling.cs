using Fastenshtein;

namespace PvcPlan.PlantFiles;

/// <summary>Finds what a mistyped name was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 100;
    private const int LettersPerEdit = 3;
    private const int ShortestPart = 3;

    /// <summary>The nearest known name, or null if none is near.</summary>
    public static string? Nearest(string given, IEnumerable<string> known)
    {
        if (given.Length > LongestCompared)
        {
            return null;
        }

        var typed = given.Trim().ToUpperInvariant();
        return known.Where(name => name != given && name.Length <= LongestCompared)
            .Select(name => (Name: name, Upper: name.ToUpperInvariant()))
            .Select(name => (name.Name, name.Upper, Edits: Levenshtein.Distance(typed, name.Upper)))
            .Where(name => IsSlip(typed, name.Upper, name.Edits) || IsPart(typed, name.Upper))
            .OrderBy(name => name.Edits)
            .Select(name => name.Name)
            .FirstOrDefault();
    }

    /// <summary>A question to end a message with, or nothing.</summary>
    public static string Hint(string given, IEnumerable<string> known) =>
        Nearest(given, known) is { } name ? $"; did you mean \"{name}\"?" : "";

    // Two swapped letters count as two edits.
    private static bool IsSlip(string one, string other, int edits) =>
        edits <= Math.Max(one.Length, other.Length) / LettersPerEdit || (edits == 2 && one.Order().SequenceEqual(other.Order()));

    private static bool IsPart(string one, string other) =>
        Math.Min(one.Length, other.Length) >= ShortestPart
        && (one.Contains(other, StringComparison.Ordinal) || other.Contains(one, StringComparison.Ordinal));
}
