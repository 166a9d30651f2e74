using System.Collections.Concurrent;
using PvcPlan.Protocol;
using PvcPlan.Subproblems.Batches;
using PvcPlan.Subproblems.Units;

namespace PvcPlan.Subproblems;

/// <summary>What all of a sector's offers are made from.</summary>
internal sealed class SectorModel
{
    private readonly ConcurrentDictionary<int, Pool[]> _pools = [];

    public SectorModel(SectorBrief brief)
    {
        (Brief, Accounts) = (brief, new(brief));
        Hall = new(brief.Sector.Reactors, Periods);
        Families = Units.Families.Of(brief);
        Ledger = Open(null).Ledger;
    }

    public SectorBrief Brief { get; }

    public Accounts Accounts { get; }

    public ReactorHall Hall { get; }

    public Family[] Families { get; }

    /// <summary>Says where the ledger's columns are in any offer.</summary>
    public Ledger Ledger { get; }

    public Sector Sector => Brief.Sector;

    public int Periods => Brief.Hours.Length;

    public Pool[] Pools(int parts) => _pools.GetOrAdd(parts, _ => Pool.Of(Families, parts, Periods));

    /// <summary>Starts an offer with the ledger in it.</summary>
    public (OfferDraft Draft, Ledger Ledger) Open(int[][]? batches)
    {
        var draft = new OfferDraft(Accounts);
        return (draft, new(Brief, Accounts, Hall, draft, batches));
    }
}
