using PvcPlan.Protocol;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Agents.Windows;

/// <summary>
/// Best-first branching on the units' states, in the middle of the weightiest doubt. A leaf's bound is the true Lagrangian at its own
/// prices, with its units held to its branches.
/// </summary>
internal sealed class WindowBranching
{
    private const int MostSteps = 15;
    private const double Precision = 0.5;

    // A bound loses about the barrier's weight for each column, which at the windows' softness would hide what branching gains.
    private const double Sharper = 0.25, SharperBarrier = 0.04;

    private readonly BranchingJob _job;
    private readonly WindowUnits _units;
    private readonly NewtonPrices _newton;

    public WindowBranching(BranchingJob job, CancellationToken cancel)
    {
        _job = job;
        _units = new(job.Window);
        _newton = new(job.Window.Program, _units, cancel);
    }

    public NewLeaves Run()
    {
        _newton.StartFrom(_job.Window.Prices);
        var unbranched = _newton.Bound();
        var leaves = new PriorityQueue<(Leaf Leaf, double[] Prices), double>(
            _job.Leaves.Select(leaf => ((leaf with { Bound = Math.Max(leaf.Bound, unbranched) }, _job.Window.Prices), leaf.Bound)));
        for (var count = 0; count < _job.Nodes && !leaves.Peek().Leaf.IsWhole; count++)
        {
            var (leaf, prices) = leaves.Dequeue();
            var (children, own) = Expand(leaf, prices);
            leaves.EnqueueRange(children.Select(child => ((child, own), child.Bound)));
        }

        return new(_newton.Steps, [.. leaves.UnorderedItems.Select(item => item.Element.Leaf)], unbranched);
    }

    // The children start from the softer prices, from which Newton's method needs fewer steps.
    private (Leaf[] Children, double[] Prices) Expand(Leaf leaf, double[] start)
    {
        var softness = Softness.Of(_job.Window.Softness);
        _units.Require(leaf.Branches);
        _newton.StartFrom(start);
        _newton.Ascend(softness, MostSteps, Precision);
        double[] prices = [.. _newton.Prices];
        var sharper = Softness.Of(Sharper * softness.Choice) with { Barrier = SharperBarrier * softness.Barrier };
        _newton.Ascend(sharper, MostSteps, 2 * Precision);
        var weightiest = Doubt.Of(_units).MaxBy(doubt => doubt.Weight);
        var bound = double.MaxNumber(leaf.Bound, _newton.Bound());
        if (weightiest is null)
        {
            return ([new(leaf.Branches, bound, IsWhole: true)], prices);
        }

        Leaf Child(bool on) => new([.. leaf.Branches, new(weightiest.Unit, weightiest.Middle, on)], bound, IsWhole: false);
        return ([Child(true), Child(false)], prices);
    }
}
