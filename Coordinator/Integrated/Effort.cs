namespace PvcPlan.Coordinator.Integrated;

/// <summary>How hard a search for whole numbers tries.</summary>
/// <param name="Periods">The longest window.</param>
/// <param name="Nodes">The most nodes in a window's tree. Unlike a time limit, it ends a search at the same point on any machine.</param>
internal sealed record Effort(int Periods, int Nodes)
{
    /// <summary>The money by which all windows together may miss their optima.</summary>
    public double Slack { get; init; }

    /// <summary>Spends the search on branching rather than on heuristics.</summary>
    public bool Lean { get; init; }

    /// <summary>The time that a search may take, if it were to start now.</summary>
    public Func<double> Seconds { get; init; } = () => double.PositiveInfinity;
}
