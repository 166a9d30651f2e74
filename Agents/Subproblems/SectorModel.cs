using System.Collections.Concurrent;
using PvcPlan.Agents.Subproblems.Ramps;
using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems;

/// <summary>What all of a sector's offers are made from.</summary>
internal sealed class SectorModel
{
    private readonly ConcurrentDictionary<int, Pool[]> _pools = [];

    public SectorModel(SectorBrief brief, IReactorSubproblem reactors, IPurchaseSubproblem purchases)
    {
        Brief = InitialRamps.Applied(brief);
        Accounts = new(brief);
        Reactors = reactors;
        Purchases = purchases;
        Families = Units.Families.Of(Brief);
        Columns = Open(null).Columns;
    }

    public SectorBrief Brief { get; }

    public Accounts Accounts { get; }

    public IReactorSubproblem Reactors { get; }

    public IPurchaseSubproblem Purchases { get; }

    public Family[] Families { get; }

    /// <summary>Says where the linear decisions are in any offer.</summary>
    public LinearColumns Columns { get; }

    public Sector Sector => Brief.Sector;

    public int Periods => Brief.Hours.Length;

    public Pool[] Pools(int parts) => _pools.GetOrAdd(parts, _ => Pool.Of(Families, parts, Brief.Hours));

    /// <summary>The same, but each unit that has ramps needs a rate of its own.</summary>
    public Pool[] DispatchPools(int parts) => [.. Pools(parts).SelectMany(pool => pool.InDispatch)];

    /// <summary>Starts an offer with the linear decisions in it.</summary>
    public (OfferDraft Draft, LinearColumns Columns) Open(int[][]? batches, bool withBatchCuts = true)
    {
        var draft = new OfferDraft(Accounts);
        return (draft, new(this, draft, batches, withBatchCuts));
    }
}
