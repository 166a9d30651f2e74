using PvcPlan.Protocol;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>How a run cuts up its work at first. Any layout gives valid plans and bounds; a good one gives them sooner.</summary>
/// <param name="Detail">How finely the sectors describe their units.</param>
/// <param name="PriceWindow">The most periods in a window of a linear programme.</param>
/// <param name="SearchWindow">The most periods in a window of a search for whole numbers.</param>
internal sealed record Layout(Detail Detail, int PriceWindow, int SearchWindow)
{
    private const int MostUnitPeriodsUnpooled = 300;

    public static Layout For(Plant plant) => new(
        UnitPeriods(plant) <= MostUnitPeriodsUnpooled ? Detail.UnitByUnit : Detail.Pooled,
        (int)Trace.Knob("PW", 60),
        plant.Periods <= 32 ? 32 : (int)Trace.Knob("SW", 24));

    public static long UnitPeriods(Plant plant) => plant.Sectors.Sum(sector => (long)sector.Units.Length) * plant.Periods;
}
