using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Figures;

/// <summary>Something that the plant has only so much of.</summary>
/// <param name="Name">Names the equipment, supply or store for people.</param>
/// <param name="Kind">Which figure sets it.</param>
/// <param name="Sector">The name of the sector that has it.</param>
/// <param name="Items">The names of its units or reactors, or its one commodity.</param>
/// <param name="Use">How hard the plan uses it.</param>
internal sealed record Limit(string Name, LimitKind Kind, string Sector, List<string> Items, Capacity Use)
{
    /// <summary>What it is a limit on: the units' product, the reactors' feed, or its commodity.</summary>
    public required string Commodity { get; init; }

    /// <summary>Null where it is not known.</summary>
    public LimitWorth? Worth { get; init; }

    public bool Saves => Worth?.OnePercent > 0;

    /// <summary>The periods, counted from 0, in which more of it saves something or, if there are none, in which it is used up.</summary>
    public List<int> Periods => Saves && !IsCap ? Worth!.Periods : Use.AtLimit;

    /// <summary>The unit of <see cref="LimitWorth.PerUnit"/>.</summary>
    public string Unit => Kind switch
    {
        LimitKind.Units => Measure.Rate(Commodity),
        LimitKind.Reactors => Say($"batch a period"),
        _ when IsCap || Kind == LimitKind.Store => Measure.Amount(Commodity),
        _ when Commodity == Measure.Electricity => Measure.Rate(Commodity),
        _ => Say($"t a period"),
    };

    private bool IsCap => Kind is LimitKind.SaleCap or LimitKind.DisposalCap;
}
