namespace PvcPlan;

/// <summary>Runs the sectors and the horizon's windows on nodes, each started with <c>pvcplan node</c>.</summary>
/// <param name="Listen">The <c>HOST:PORT</c> that the nodes join.</param>
/// <param name="Nodes">How many nodes to wait for. More may join later.</param>
public sealed record ClusterOptions(string Listen, int Nodes)
{
    internal static readonly TimeSpan DefaultWait = TimeSpan.FromSeconds(60), LongestWait = TimeSpan.FromDays(30);

    /// <summary>How long to wait for the nodes.</summary>
    public TimeSpan Wait { get; init; } = DefaultWait;

    /// <summary>The path of a file from <c>pvcplan certificates</c>. It turns mutual TLS on.</summary>
    public string? Certificate { get; init; }

    /// <summary>Allows an address other than loopback without TLS.</summary>
    public bool Insecure { get; init; }

    /// <exception cref="InputException">A number is out of range.</exception>
    internal void Check()
    {
        if (Nodes < 1)
        {
            throw new InputException("", "--nodes", "must be at least 1");
        }

        if (Wait <= TimeSpan.Zero || Wait > LongestWait)
        {
            throw new InputException("", "--wait", $"must be more than 0 seconds and at most {LongestWait.TotalDays} days");
        }
    }
}
