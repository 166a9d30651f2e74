namespace PvcPlan.Hosting;

internal sealed record HostSettings
{
    /// <summary>How many sector questions and solver jobs this process works on at once.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Null keeps all work in this process.</summary>
    public ClusterOptions? Cluster { get; init; }

    /// <summary>Tells the user of nodes that come and go. It is called from any thread.</summary>
    public Action<string> Notice { get; init; } = _ => { };
}
