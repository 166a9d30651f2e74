namespace PvcPlan.Reports.Figures;

/// <summary>Something that the plant has only so much of.</summary>
/// <param name="Name">Names the equipment, supply or store for people.</param>
/// <param name="Kind">Which figure sets it.</param>
/// <param name="Sector">The name of the sector that has it.</param>
/// <param name="Items">The names of its units or reactors, or its one commodity.</param>
/// <param name="Use">How hard the plan uses it.</param>
internal sealed record Limit(string Name, LimitKind Kind, string Sector, List<string> Items, Capacity Use)
{
    /// <summary>The periods, counted from 0, in which more of it is worth something or, where that is not known, none is to spare.</summary>
    public List<int> Periods => Use.AtLimit;
}
