namespace PvcPlan;

/// <summary>Runs the sectors and the horizon's windows on nodes, each started with <c>pvcplan node</c>.</summary>
/// <param name="Listen">The <c>HOST:PORT</c> that the nodes join.</param>
/// <param name="Nodes">How many nodes to wait for. More may join later.</param>
public sealed record ClusterOptions(string Listen, int Nodes)
{
    internal static readonly TimeSpan DefaultWait = TimeSpan.FromSeconds(60);

    /// <summary>How long to wait for the nodes.</summary>
    public TimeSpan Wait { get; init; } = DefaultWait;

    /// <summary>The path of a file from <c>pvcplan certificates</c>. It turns mutual TLS on.</summary>
    public string? Certificate { get; init; }

    /// <summary>Allows an address other than loopback without TLS.</summary>
    public bool Insecure { get; init; }
}
