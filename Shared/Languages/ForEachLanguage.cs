using System.Collections.Concurrent;

namespace PvcPlan.Languages;

/// <summary>A lazy value that holds words. It is made once for each language, so that the first reader's does not stick.</summary>
internal sealed class ForEachLanguage<T>(Func<T> make)
{
    private readonly ConcurrentDictionary<Language, T> _made = new();

    public T Value => _made.GetOrAdd(Words.Language, _ => make());
}
