namespace PvcPlan.Benchmark.Everyday;

/// <summary>So many periods of so many hours.</summary>
internal sealed record Horizon(int Periods, int Hours)
{
    private const int MeanMonthHours = 730;

    private static readonly int[] DaysInMonth = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

    private static readonly Horizon[] Mixed =
        [new(13, 168), new(26, 168), new(12, MeanMonthHours), new(31, 24), new(92, 24), new(21, 8), new(93, 8), new(72, 1), new(168, 1)];

    public static Horizon MonthInHours { get; } = new(744, 1);

    public static Horizon YearInHours { get; } = new(8760, 1);

    public bool IsHourly => Hours == 1;

    /// <summary>The hours of each period. Months follow the calendar.</summary>
    public IEnumerable<int> Lengths =>
        Enumerable.Range(0, Periods).Select(t => Hours == MeanMonthHours ? 24 * DaysInMonth[t % DaysInMonth.Length] : Hours);

    /// <summary>Successive seeds take turns among horizons of weeks, months, days, shifts and hours.</summary>
    public static Horizon For(int seed) => Mixed[seed % Mixed.Length];
}
