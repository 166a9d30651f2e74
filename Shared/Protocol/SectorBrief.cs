namespace PvcPlan.Protocol;

/// <summary>All that a sector's actor is told at the start of a run: its own data, and a little about the rest of the plant.</summary>
/// <param name="Sector">The sector's blocks.</param>
/// <param name="Hours">The length of each period.</param>
/// <param name="Coupling">The commodities that others touch too.</param>
/// <param name="Surplus">The commodities that may be left over.</param>
/// <param name="Ceilings">For each commodity of the sector, an amount per period that no valid plan's supply of it exceeds.</param>
internal sealed record SectorBrief(
    Sector Sector, double[] Hours, string[] Coupling, string[] Surplus, Dictionary<string, double[]> Ceilings)
{
    public static SectorBrief[] ForEachSector(Plant plant) => For(plant, plant.Sectors);

    /// <summary>The synthesis as a sector of its own.</summary>
    public static SectorBrief ForSynthesis(Plant plant) => For(plant, [new("synthesis", "") { Conversions = [plant.Synthesis] }])[0];

    /// <summary>The commodities that anything but the sector's own reactors, stocks and customers can supply or take.</summary>
    public HashSet<string> Traded() =>
        [.. (Sector with { Reactors = [], Stocks = [], Demands = [], FixedUses = [] }).Commodities(), .. Coupling];

    private static SectorBrief[] For(Plant plant, IEnumerable<Sector> sectors)
    {
        var ceilings = SupplyCeilings.Of(plant);
        string[] coupling = [.. plant.CouplingCommodities()], surplus = [.. plant.Sectors.SelectMany(sector => sector.Surplus).Distinct()];
        return
        [
            .. sectors.Select(sector =>
                new SectorBrief(sector, [.. plant.Hours], coupling, surplus, sector.Commodities().ToDictionary(c => c, c => ceilings[c]))),
        ];
    }
}
