namespace PvcPlan.Benchmark.Everyday;

/// <summary>What sets one everyday plant apart, in the order drawn. Its name lists them, which helps to explain a slow run.</summary>
internal sealed class Features(Draws draws)
{
    private readonly List<string> _names = [];

    public void Add(string name) => _names.Add(name);

    /// <summary>Gives the feature to this share of all plants.</summary>
    public bool Draw(string name, double share)
    {
        var isPresent = draws.Chance(share);
        if (isPresent)
        {
            Add(name);
        }

        return isPresent;
    }

    public override string ToString() => string.Join(", ", _names);
}
