using PvcPlan.Protocol;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>How a run cuts up its work at first. Any layout gives valid plans and bounds; a good one gives them sooner.</summary>
/// <param name="Detail">How finely the sectors describe their units.</param>
/// <param name="PriceWindow">The most periods in a window of a linear programme.</param>
/// <param name="SearchWindow">The most periods in a window of a search for whole numbers.</param>
internal sealed record Layout(Detail Detail, int PriceWindow, int SearchWindow)
{
    private const int MostUnitPeriodsUnpooled = 300, MostUnitPeriodsSingly = 5000, MostInOneProgramme = 100, PricePeriods = 60;
    private const int PartsStep = 4, SingleParts = 1 << 20, PooledSearchColumns = 44;

    // A search is quick in a window of a few periods, but gains little in one too short for a unit's run and rest.
    private const int ShortestWindow = 4, LongestWindow = 24;
    private const double PlanHours = 72, SearchHours = 7 * 24, LongestFineHours = 4;

    // In periods of a week, branching on smoothed states proves little, and linear programmes close the gap sooner at any length.
    private const double LongestSmoothedHours = 72;

    // Coarser periods get smoothed windows of more hours but fewer periods, as runs, rests and stocks span fewer of them.
    private const double WindowGrowth = 0.75;

    /// <summary>The periods in the first windows that improve a plan.</summary>
    public int PlanWindow { get; init; } = ShortestWindow;

    /// <summary>A search's first windows are made longer until they hold so many whole columns.</summary>
    public int SearchColumns { get; init; }

    /// <summary>Whether a master problem with no pools is small enough to be the next after the pooled one.</summary>
    public bool AffordsSingles { get; init; }

    /// <summary>Turns the hours of the smoothed method's windows into periods. Null where that method is not used.</summary>
    public double? SmoothedPeriodsPerHour { get; init; }

    public static Layout For(Plant plant)
    {
        var hours = plant.Hours.Average();
        int PeriodsIn(double span) => (int)Math.Clamp(span / hours, ShortestWindow, LongestWindow);
        var detail = UnitPeriods(plant) <= MostUnitPeriodsUnpooled ? Detail.UnitByUnit : Detail.Pooled;

        // What ties distant periods together keeps a programme from being cut up for rough solutions, so it gets slow sooner.
        var isLong = plant.Periods > (plant.TiesDistantPeriods ? PricePeriods : MostInOneProgramme);
        var isSmoothed = detail == Detail.Pooled && hours <= (isLong ? LongestSmoothedHours : LongestFineHours);
        return new(detail, plant.Periods <= MostInOneProgramme ? MostInOneProgramme : PricePeriods, PeriodsIn(SearchHours))
        {
            PlanWindow = PeriodsIn(PlanHours),
            SearchColumns = PooledSearchColumns,
            AffordsSingles = UnitPeriods(plant) <= MostUnitPeriodsSingly,
            SmoothedPeriodsPerHour = isSmoothed ? Math.Pow(hours, -WindowGrowth) : null,
        };
    }

    /// <summary>Into how many pools each family is cut next.</summary>
    public int FinerParts(Detail detail) => AffordsSingles ? SingleParts : (int)Math.Min(SingleParts, (long)PartsStep * detail.Parts);

    public static long UnitPeriods(Plant plant) => plant.Sectors.Sum(sector => (long)sector.Units.Length) * plant.Periods;
}
