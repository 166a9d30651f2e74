using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Smoothing;

/// <summary>Raises the bound by branching in priced windows. Those that have gained the most for their length get the most nodes.</summary>
internal sealed class BranchingSearch
{
    private const double LongestHours = 768, ShortestHours = 36, FirstHours = 170;

    // A job has about so many nodes times periods, and a node takes about so many steps.
    private const int JobSize = 600, FewestNodes = 6, StepsPerNode = 20, LeastJobs = 2;

    // A window that has gained nothing counts as if it had gained this share of the softness in each period.
    private const double Hope = 0.1;

    // A window's nodes are in proportion to this power of its gain.
    private const double Favouritism = 3;

    private readonly SmoothedProblem _problem;
    private readonly SmoothedRelaxation _relaxation;
    private readonly BestSoFar _soFar;
    private readonly WindowTree[] _roots, _trees;
    private (WindowTree Tree, Task<NewLeaves> Result)[] _round = [];
    private double _bound;

    public BranchingSearch(SmoothedProblem problem, SmoothedRelaxation relaxation, BestSoFar soFar)
    {
        _problem = problem;
        _relaxation = relaxation;
        _soFar = soFar;
        _bound = relaxation.Bound;
        _roots = Array.ConvertAll(problem.Cut(LongestHours), run => new WindowTree(run, problem.PeriodsIn(ShortestHours)));

        // Untried windows go in this order. The first length that covers the horizon gives the first bound.
        double first = problem.PeriodsIn(FirstHours);
        _trees = [.. _roots.SelectMany(root => root.WithParts()).OrderBy(tree => Math.Abs(Math.Log(tree.Length / first)))];
    }

    public Yield Yield { get; } = new(0);

    public bool IsExhausted => !_roots.Any(root => root.IsOpen);

    /// <param name="work">About how much, as in <see cref="Smoothing.Yield"/>.</param>
    public void StartRound(double work)
    {
        var chosen = Share(work);
        var windows = _problem.Priced([.. chosen.Select(own => own.Tree.Run)], _relaxation.Solution, _relaxation.Choice);
        _round =
        [
            .. from own in chosen.Zip(windows, (own, window) => (own.Tree, own.Nodes, Window: window))
               let hands = own.Tree.Lend(own.Nodes, own.Nodes / NodesFor(own.Tree))
               from leaves in hands
               select (own.Tree, _problem.Subproblems.RunAsync(new BranchingJob(own.Window, leaves, own.Nodes / hands.Length))),
        ];
    }

    public void FinishRound()
    {
        var work = 0.0;
        foreach (var (tree, job) in _round)
        {
            var result = job.GetAwaiter().GetResult();
            tree.TakeBack(result);
            work += (double)result.Steps * tree.Length;
        }

        var sum = new LowerSum();
        Array.ForEach(_roots, root => sum.Add(root.Bound));
        Yield.Add(Math.Max(0, sum.Value - _bound), work);
        _bound = Math.Max(_bound, sum.Value);
        _soFar.Prove(_bound);
    }

    private static int NodesFor(WindowTree tree) => Math.Max(FewestNodes, JobSize / tree.Length);

    // A tree at most trebles in a round. The longest go first, so that no thread is left with one at the end.
    private (WindowTree Tree, int Nodes)[] Share(double work)
    {
        var nodes = new int[_trees.Length];
        var open = Enumerable.Range(0, _trees.Length).Where(tree => _trees[tree].IsOpen).ToList();
        for (var count = 0; open.Count > 0 && (work > 0 || count < LeastJobs); count++)
        {
            var next = open.MaxBy(tree => Priority(_trees[tree], nodes[tree]));
            nodes[next] += NodesFor(_trees[next]);
            work -= (double)StepsPerNode * NodesFor(_trees[next]) * _trees[next].Length;
            if (nodes[next] >= 2 * _trees[next].Nodes)
            {
                open.Remove(next);
            }
        }

        return [.. _trees.Zip(nodes).Where(own => own.Second > 0).OrderByDescending(own => own.First.Length)];
    }

    private double Priority(WindowTree tree, int planned) =>
        tree.Nodes == 0 ? double.MaxValue : Math.Pow(tree.Gain + Hope * _relaxation.Choice, Favouritism) / (tree.Nodes + planned);
}
