namespace PvcPlan.Coordinator.Integrated.Bounds;

/// <summary>How hard branch and bound tries.</summary>
/// <param name="Periods">The longest window.</param>
/// <param name="Nodes">The most nodes in a window's tree. Unlike a time limit, it ends a search at the same point on any machine.</param>
internal sealed record SearchLimits(int Periods, int Nodes)
{
    // A window of four weeks with single large units takes a few hundred nodes, and one of eight a few thousand.
    private const int FirstNodes = 3000, NodeStep = 4;

    public bool IsFirstTry => Nodes == FirstNodes;

    public static SearchLimits First(Layout layout, WholeGroups whole)
    {
        var horizon = whole.Master.Problem.Staged.Periods;
        var periods = Math.Max(layout.SearchWindow, (long)layout.SearchColumns * horizon / Math.Max(1, whole.Count));
        return new((int)Math.Min(periods, Math.Min(horizon, layout.PriceWindow)), FirstNodes);
    }

    public SearchLimits WithMoreNodes() => this with { Nodes = (int)Math.Min(int.MaxValue, (long)NodeStep * Nodes) };

    /// <summary>A window that is half as long again takes about three times as long for each period.</summary>
    public SearchLimits WithLongerWindows(int horizon) => this with { Periods = Math.Min(horizon, Periods + (Periods + 3) / 2) };
}
