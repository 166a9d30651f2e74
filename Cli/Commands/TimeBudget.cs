using PvcPlan.Reports;

namespace PvcPlan.Cli.Commands;

/// <summary>Shares the time limit of the whole process between planning and writing.</summary>
internal static class TimeBudget
{
    private const double SecondsToEnd = 0.3;
    private const double SecondsPerFurtherPlan = 0.06;

    // Valuing the limits took 0.4 s for 5,400 unit-periods. Larger plants are valued in a quicker way.
    private const double SecondsToValueUnitPeriod = 7e-5, MostSecondsToValue = 0.5;

    private const double SecondsPerValueAndOutput = 0.5e-6;
    private const double LeastShareForPlanning = 0.5;

    /// <summary>The time since the start of the process by which planning must end.</summary>
    public static TimeSpan ForPlanning(double limitSeconds, Plant plant, OutputKinds kinds, int plans)
    {
        // Verifying a plan takes about as long as writing one output.
        var passes = plans * (1 + int.PopCount((int)kinds));
        var writing = SecondsToEnd + SecondsPerValueAndOutput * passes * plant.Periods * plant.Sectors.Sum(ValuesPerPeriod);
        var unitPeriods = (double)plant.Periods * plant.Sectors.Sum(sector => sector.Units.Length);
        var valuing = Math.Min(MostSecondsToValue, SecondsToValueUnitPeriod * unitPeriods);
        var afterPlanning = writing + plans * valuing + (plans - 1) * SecondsPerFurtherPlan;
        return Span(Math.Max(limitSeconds - afterPlanning, limitSeconds * LeastShareForPlanning));
    }

    /// <summary>Within what a timer can count.</summary>
    public static TimeSpan Span(double seconds) =>
        TimeSpan.FromSeconds(Math.Clamp(seconds, TimeSpan.FromTicks(1).TotalSeconds, Watchdog.Longest.TotalSeconds));

    private static int ValuesPerPeriod(Sector sector) =>
        2 * sector.Units.Length + sector.Reactors.Sum(reactor => reactor.Yields.Length) + sector.Stocks.Length + sector.Purchases.Length
        + sector.Demands.Length;
}
