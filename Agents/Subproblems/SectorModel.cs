using System.Collections.Concurrent;
using PvcPlan.Agents.Subproblems.Ramps;
using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems;

/// <summary>What all of a sector's offers are made from.</summary>
internal sealed class SectorModel
{
    private const int FewUnits = 8, ShortHorizon = 48;

    private readonly ConcurrentDictionary<int, Pool[]> _pools = [];

    public SectorModel(SectorBrief brief, IReactorSubproblem reactors, IPurchaseSubproblem purchases)
    {
        Brief = InitialRamps.Applied(brief);
        Accounts = new(brief);
        Reactors = reactors;
        Purchases = purchases;
        Families = Units.Families.Of(Brief);
        if (IsShort && Pools(1).Count(pool => pool is { HasRamps: true, IsSingle: true }) > FewUnits)
        {
            // Those pools were made with ramps in them.
            _pools.Clear();
            RampsSingly = true;
        }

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

    /// <summary>Whether the horizon is so short that a linear programme can hold many single units.</summary>
    public bool IsShort => Periods <= ShortHorizon;

    /// <summary>Whether all units with ramps stay single, because many fit into no pool and the horizon allows it.</summary>
    public bool RampsSingly { get; }

    public Pool[] Pools(int parts) => _pools.GetOrAdd(parts, _ => Pool.Of(Families, parts, Brief.Hours, !RampsSingly));

    /// <summary>The same, but each unit that has ramps needs a rate of its own.</summary>
    public Pool[] DispatchPools(int parts) => [.. Pools(parts).SelectMany(pool => pool.InDispatch)];

    /// <summary>Starts an offer with the linear decisions in it.</summary>
    public (OfferDraft Draft, LinearColumns Columns) Open(int[][]? batches, bool withBatchCuts = true)
    {
        var draft = new OfferDraft(Accounts);
        return (draft, new(this, draft, batches, withBatchCuts));
    }
}
