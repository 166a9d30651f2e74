using PvcPlan.Protocol;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>How a run cuts up its work at first. Any layout gives valid plans and bounds; a good one gives them sooner.</summary>
/// <param name="Detail">How finely the sectors describe their units.</param>
/// <param name="PriceWindow">The most periods in a window of a linear programme.</param>
/// <param name="SearchWindow">The most periods in a window of a search for whole numbers.</param>
internal sealed record Layout(Detail Detail, int PriceWindow, int SearchWindow)
{
    private const int MostUnitPeriodsUnpooled = 300, PricePeriods = 60;

    // A search proves little in a window too short for a large unit's run and rest, and is slow in one with many periods.
    private const int ShortestSearch = 14, LongestSearch = 32;
    private const double SearchHours = 24 * 24;

    // Up to this many windows' worth of periods, a seam loses more than it saves.
    private const double MostInOneSearch = 1.5;

    public static Layout For(Plant plant)
    {
        var search = (int)Math.Clamp(SearchHours / plant.Hours.Average(), ShortestSearch, LongestSearch);
        var detail = UnitPeriods(plant) <= MostUnitPeriodsUnpooled ? Detail.UnitByUnit : Detail.Pooled;
        return new(detail, PricePeriods, plant.Periods <= MostInOneSearch * search ? plant.Periods : search);
    }

    public static long UnitPeriods(Plant plant) => plant.Sectors.Sum(sector => (long)sector.Units.Length) * plant.Periods;
}
