namespace PvcPlan.Hosting;

/// <param name="Join">The coordinator's <c>HOST:PORT</c>.</param>
internal sealed record NodeSettings(string Join)
{
    /// <summary>The node's own <c>HOST:PORT</c>; null for a free port on loopback.</summary>
    public string? Listen { get; init; }

    /// <summary>The names or kinds of the sectors that are pinned to the node.</summary>
    public IReadOnlyList<string> Sectors { get; init; } = [];

    /// <inheritdoc cref="HostSettings.Threads"/>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <inheritdoc cref="ClusterOptions.Certificate"/>
    public string? Certificate { get; init; }

    /// <inheritdoc cref="ClusterOptions.Insecure"/>
    public bool Insecure { get; init; }

    /// <summary>Tells the user of coordinators that come and go. It is called from any thread.</summary>
    public Action<string> Notice { get; init; } = _ => { };
}
