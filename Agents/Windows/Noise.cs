namespace PvcPlan.Agents.Windows;

/// <summary>What makes one trial differ from the next. Without a seed there is none, and each draw is the middle of its range.</summary>
internal sealed class Noise(int? seed)
{
    private readonly Random? _random = seed is { } given ? new(given) : null;

    public static Noise None { get; } = new(null);

    public double Between(double low, double high) => low + (high - low) * (_random?.NextDouble() ?? 0.5);

    /// <summary>Evenly on a logarithmic scale.</summary>
    public double Among(double low, double high) => Math.Exp(Between(Math.Log(low), Math.Log(high)));
}
