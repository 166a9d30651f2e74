namespace PvcPlan;

/// <summary>The greatest rate in the first or the last period of a run, by that period's length.</summary>
internal static class EdgeRates
{
    public static double MostAtStart(this Unit unit, double hours) => Most(unit.StartRate, unit.RampUp, hours);

    public static double MostAtStop(this Unit unit, double hours) => Most(unit.StopRate, unit.RampDown, hours);

    private static double Most(double inOneHour, double ramp, double hours) => hours > 1 ? inOneHour + ramp * (hours - 1) / 2 : inOneHour;
}
