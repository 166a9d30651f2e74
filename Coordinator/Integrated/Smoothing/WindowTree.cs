using PvcPlan.Protocol;

namespace PvcPlan.Coordinator.Integrated.Smoothing;

/// <summary>
/// The tree of one priced window, and those of its two halves. Their borders have the same prices, so its bound is the greater of its
/// own and their sum. Long windows see a large unit's long runs; short ones close many small gaps with few nodes.
/// </summary>
internal sealed class WindowTree
{
    // A job with fewer leaves would spend its nodes far above the lowest of the tree.
    private const int LeavesForAJob = 6, MostJobs = 8;

    private readonly WindowTree[] _halves;
    private readonly PriorityQueue<Leaf, double> _leaves = new([(Leaf.Root, Leaf.Root.Bound)]);
    private double? _unbranched;

    public WindowTree(PeriodRun run, int shortest)
    {
        Run = run;
        var middle = (run.From + run.To) / 2;
        _halves = middle - run.From >= shortest ? [new(run with { To = middle }, shortest), new(run with { From = middle }, shortest)] : [];
    }

    public PeriodRun Run { get; }

    public int Length => Run.To - Run.From;

    /// <summary>Those that were asked for so far.</summary>
    public int Nodes { get; private set; }

    /// <summary>What its own branching has added to each period's bound.</summary>
    public double Gain => _unbranched is { } before ? (OwnBound - before) / Length : 0;

    /// <summary>It holds only while no leaves are lent.</summary>
    public double Bound => _halves.Length == 0 ? OwnBound : Math.Max(OwnBound, _halves.Sum(half => half.Bound));

    /// <summary>Whether branching could raise its own bound.</summary>
    public bool IsOpen => !_leaves.Peek().IsWhole;

    private double OwnBound => _leaves.Peek().Bound;

    public IEnumerable<WindowTree> WithParts() => _halves.SelectMany(half => half.WithParts()).Prepend(this);

    /// <summary>Deals out the lowest leaves for so many nodes, to at most so many jobs.</summary>
    public Leaf[][] Lend(int nodes, int mostJobs)
    {
        var jobs = Math.Clamp(_leaves.Count / LeavesForAJob, 1, Math.Min(mostJobs, MostJobs));
        Nodes += nodes;
        var lowest = Enumerable.Range(0, Math.Min(_leaves.Count, nodes)).Select(_ => _leaves.Dequeue()).ToArray();
        return [.. lowest.Index().GroupBy(leaf => leaf.Index % jobs, leaf => leaf.Item).Select(hand => hand.ToArray())];
    }

    public void TakeBack(NewLeaves result)
    {
        _unbranched = result.Unbranched;
        _leaves.EnqueueRange(result.Leaves.Select(leaf => (leaf, leaf.Bound)));
    }
}
