namespace PvcPlan.Protocol;

/// <summary>All that a sector's actor is told at the start of a run: its own data, and a little about the rest of the plant.</summary>
/// <param name="Sector">The sector's blocks.</param>
/// <param name="Hours">The length of each period.</param>
/// <param name="Coupling">The commodities that others touch too.</param>
/// <param name="Surplus">The commodities that may be left over.</param>
/// <param name="Ceilings">For each commodity of the sector, the most that some best plan supplies of it in each period.</param>
internal sealed record SectorBrief(
    Sector Sector, double[] Hours, string[] Coupling, string[] Surplus, Dictionary<string, double[]> Ceilings)
{
    /// <summary>For the dates in messages.</summary>
    public PlantCalendar? Calendar { get; init; }

    /// <summary>The length of the period before the first, if it differs from that of the first.</summary>
    public double? HoursBefore { get; init; }

    /// <summary>For the plant's sectors, and last for the synthesis, which belongs to none.</summary>
    public static SectorBrief[] ForEachSector(Plant plant)
    {
        plant = OutletLimits.Applied(plant);
        var sectors = plant.Sectors.Add(new("synthesis", "") { Conversions = [plant.Synthesis] });
        var ceilings = SupplyCeilings.Of(plant);
        string[] coupling = [.. plant.CouplingCommodities()], surplus = [.. plant.Sectors.SelectMany(sector => sector.Surplus).Distinct()];
        return
        [
            .. sectors.Select(sector =>
                new SectorBrief(sector, [.. plant.Hours], coupling, surplus, sector.Commodities().ToDictionary(c => c, c => ceilings[c]))
                {
                    Calendar = plant.Calendar,
                    HoursBefore = plant.HoursBefore,
                }),
        ];
    }

    /// <summary>The commodities that anything but the sector's own reactors, stocks, customers and outlets can supply or take.</summary>
    public HashSet<string> Traded() =>
        [.. (Sector with { Reactors = [], Stocks = [], Demands = [], Outlets = [], FixedUses = [] }).Commodities(), .. Coupling];
}
