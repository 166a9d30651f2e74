namespace PvcPlan.Tables.Reading;

/// <summary>Finds things by a name as typed: spelled exactly, or else in another letter case or spacing.</summary>
internal sealed class NameIndex<T>
{
    private readonly ILookup<string, T> _exact;
    private readonly ILookup<string, T> _folded;

    public NameIndex(IEnumerable<(string Name, T Item)> entries)
    {
        (string Name, T Item)[] all = [.. entries.Distinct()];
        _exact = all.ToLookup(entry => entry.Name, entry => entry.Item);
        _folded = all.ToLookup(entry => Labels.Fold(entry.Name), entry => entry.Item);
    }

    /// <summary>Everything that the name can mean.</summary>
    public T[] Find(string name) => [.. _exact.Contains(name) ? _exact[name] : _folded[Labels.Fold(name)].Distinct()];
}
