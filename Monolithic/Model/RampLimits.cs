namespace PvcPlan.Monolithic.Model;

/// <summary>What a unit's ramps allow on the way into one period, from the one before. None is wider than its range allows.</summary>
/// <param name="Rise">The most by which the rate rises if the unit stays on.</param>
/// <param name="Fall">The most by which it falls.</param>
/// <param name="Start">The greatest rate in this period if the unit starts.</param>
/// <param name="Stop">The greatest rate in the period before if it stops.</param>
internal readonly record struct RampLimits(double Rise, double Fall, double Start, double Stop)
{
    /// <summary>Whether the ramps forbid anything that the unit's range allows.</summary>
    public static bool Bind(Unit unit, Plant plant) =>
        unit.HasRamps && Enumerable.Range(0, plant.Periods).Any(t => Into(t, unit, plant) != Into(t, unit.WithoutRamps(), plant));

    /// <summary>In the first period, a limit that the unit's initial state does not call for is 0.</summary>
    public static RampLimits Into(int t, Unit unit, Plant plant)
    {
        var hours = plant.Hours[t];
        var start = Math.Min(unit.MaxRate[t], InPeriod(unit.StartRate, unit.RampUp, hours));
        if (t == 0 && unit is not { InitiallyOn: true, InitialRate: not null })
        {
            return new(0, 0, unit.InitiallyOn == false ? start : 0, 0);
        }

        var (lowBefore, highBefore) = RangeBefore(t, unit);
        var hoursBefore = t > 0 ? plant.Hours[t - 1] : plant.HoursBefore ?? hours;
        var between = (hoursBefore + hours) / 2;
        return new(
            Math.Min(unit.RampUp * between, unit.MaxRate[t] - lowBefore),
            Math.Min(unit.RampDown * between, highBefore - unit.MinRate[t]),
            t > 0 ? start : 0,
            Math.Min(highBefore, InPeriod(unit.StopRate, unit.RampDown, hoursBefore)));
    }

    private static (double Low, double High) RangeBefore(int t, Unit unit) =>
        t > 0 ? (unit.MinRate[t - 1], unit.MaxRate[t - 1]) : (unit.InitialRate!.Value, unit.InitialRate.Value);

    private static double InPeriod(double inOneHour, double ramp, double hours) =>
        hours > 1 ? inOneHour + ramp * (hours - 1) / 2 : inOneHour;
}
