using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>A relaxation, cleared, and the integer groups that its searches keep whole.</summary>
/// <param name="Rounds">Its master.</param>
/// <param name="Cleared">The solution in which every count may be a fraction.</param>
/// <param name="Priorities">By sector and integer group.</param>
internal sealed record Rung(PriceRounds Rounds, Solution Cleared, double[][] Priorities)
{
    private const double PriorityStep = 4;

    /// <summary>Units are kept whole from this share of the greatest priority up.</summary>
    public double PriorityShare { get; init; }

    public bool WholeBatches { get; init; }

    /// <summary>The size of the plant's cost, against which tolerances are taken.</summary>
    public double Scale => Math.Abs(Cleared.Objective);

    /// <summary>By sector.</summary>
    public int[][] IntegerGroups
    {
        get
        {
            var least = PriorityShare * Priorities.Max(own => own.Max());
            return Array.ConvertAll(Priorities, own =>
                Enumerable.Range(0, own.Length).Where(group => group == Offer.BatchGroup ? WholeBatches : own[group] >= least).ToArray());
        }
    }

    /// <summary>For each column.</summary>
    public bool[] Whole => Rounds.Master.ColumnsIn(IntegerGroups);

    public int WholeCount => Whole.AsSpan().Count(true);

    /// <summary>With the next smaller units whole as well; null if all are.</summary>
    public Rung? WithSmallerUnits()
    {
        for (var (share, count) = (PriorityShare, WholeCount); share > 0;)
        {
            share = share < Tolerance.Relative ? 0 : share / PriorityStep;
            if (this with { PriorityShare = share } is var next && next.WholeCount > count)
            {
                return next;
            }
        }

        return null;
    }

    /// <summary>Null if there are no batches, or they are whole already.</summary>
    public Rung? WithWholeBatches() => this with { WholeBatches = true } is var next && next.WholeCount > WholeCount ? next : null;
}
