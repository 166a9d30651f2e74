using static PvcPlan.Languages.Words;

namespace PvcPlan.Languages;

/// <summary>Joins texts with the punctuation of the reader's language.</summary>
internal static class Prose
{
    /// <summary>"a, b, c".</summary>
    public static string Commas(IEnumerable<string> items) => string.Join(Say($", ", "in a list"), items);

    /// <summary>"a, b and c".</summary>
    public static string And(IReadOnlyList<string> items) =>
        items.Count < 2 ? string.Concat(items) : Say($"{Commas(items.Take(items.Count - 1))} and {items[^1]}");

    /// <summary>"a; b; c".</summary>
    public static string Clauses(params IEnumerable<string> clauses) => string.Join(Say($"; ", "between clauses"), clauses);

    /// <summary>A paragraph of the sentences that are not empty. Chinese has no space between them.</summary>
    public static string Sentences(params IEnumerable<string> sentences) =>
        string.Join(Say($" ", "between sentences"), sentences.Where(sentence => sentence.Length > 0));
}
