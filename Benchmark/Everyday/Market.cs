namespace PvcPlan.Benchmark.Everyday;

/// <summary>The series that the outside world sets for an everyday plant.</summary>
internal static class Market
{
    public const double GridPrice = 420;

    private const int Grades = 5, HoursInWeek = 168, WeeksInYear = 52;
    private const double SeasonalSwing = 0.12, Valley = 0.45, Flat = 1, Peak = 1.5, Critical = 1.8;

    private static readonly (int Hours, double Factor)[] Bands =
        [(8, Valley), (3, Peak), (2, Flat), (3, Valley), (2, Flat), (2, Critical), (3, Peak), (1, Flat)];

    private static readonly double[] FactorByHour = [.. Bands.SelectMany(band => Enumerable.Repeat(band.Factor, band.Hours))];

    /// <summary>For each period, the tonnes of five grades. Their total follows the seasons, and their shares vary widely.</summary>
    public static double[][] Orders(Draws draws, Horizon horizon, double tonnesPerWeek) =>
    [
        .. Enumerable.Range(0, horizon.Periods).Select(t =>
        {
            var season = 1 + SeasonalSwing * Math.Sin(2 * Math.PI * t * horizon.Hours / HoursInWeek / WeeksInYear);
            var total = tonnesPerWeek * horizon.Hours / HoursInWeek * season * draws.Between(0.82, 1.18);
            double[] weights = [.. Enumerable.Range(0, Grades).Select(_ => draws.Between(0.3, 1.7))];
            return weights.Select(weight => Math.Round(total * weight / weights.Sum())).ToArray();
        }),
    ];

    /// <summary>Each period's mean price under a time-of-use tariff. The horizon begins at midnight.</summary>
    public static double[] Tariff(Horizon horizon) =>
    [
        .. Enumerable.Range(0, horizon.Periods)
            .Select(t => Enumerable.Range(t * horizon.Hours, horizon.Hours).Sum(hour => FactorByHour[hour % FactorByHour.Length]))
            .Select(factors => Math.Round(GridPrice * factors / horizon.Hours)),
    ];
}
