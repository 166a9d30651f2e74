using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Bounds;

/// <summary>The integer groups of a relaxation that a search keeps whole: the larger units, and perhaps the batches.</summary>
internal sealed class WholeGroups
{
    private const double FirstPriorityShare = 1.0 / 3, PriorityStep = 4;

    private WholeGroups(RelaxedMaster master, double priorityShare, bool batches)
    {
        Master = master;
        PriorityShare = priorityShare;
        Batches = batches;
        var least = priorityShare * master.Priorities.Max(own => own.Max());
        BySector = Array.ConvertAll(master.Priorities, own =>
            Enumerable.Range(0, own.Length).Where(group => group == Offer.BatchGroup ? batches : own[group] >= least).ToArray());
        Columns = master.Problem.ColumnsIn(BySector);
    }

    public RelaxedMaster Master { get; }

    /// <summary>Units are kept whole from this share of the greatest priority up.</summary>
    public double PriorityShare { get; }

    public bool Batches { get; }

    public int[][] BySector { get; }

    /// <summary>For each column.</summary>
    public bool[] Columns { get; }

    public int Count => Columns.AsSpan().Count(true);

    /// <summary>The largest units; or all, on a plant so small that it begins with no pools, or whose units are tangled.</summary>
    public static WholeGroups First(RelaxedMaster master)
    {
        var takesAll = master.Problem.IsTangled || !master.Details.All(detail => detail.IsSameAs(Detail.Pooled));
        return new(master, takesAll ? 0 : FirstPriorityShare, batches: false);
    }

    public WholeGroups WithBatches() => new(Master, PriorityShare, batches: true);

    public WholeGroups WithSmallerUnits() => new(Master, PriorityShare < Tolerance.Relative ? 0 : PriorityShare / PriorityStep, Batches);

    /// <summary>The like groups of a finer relaxation.</summary>
    public WholeGroups In(RelaxedMaster master) => master == Master ? this : new(master, PriorityShare, Batches);

    public bool HasUnitsOf(int sector) => BySector[sector].Any(group => group != Offer.BatchGroup);

    /// <summary>The master problem's solution with these groups as in a plan; null if there is no plan or no solution.</summary>
    public async Task<Solution?> FixAsync(Plan? plan, Precision precision) =>
        plan is null ? null : await Master.FixAsync(Columns, await Master.ValuesOfAsync(plan), precision);
}
