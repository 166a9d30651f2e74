using PvcPlan.Verification;

namespace PvcPlan.Freezing;

/// <summary>
/// The old plan keeps its ramps only to the tolerance. With its rates fixed, an exact solver could find no plan, so each limit is
/// raised by the most that the old plan exceeds it within the tolerance.
/// </summary>
internal static class FrozenRamps
{
    public static Unit Admitting(this Unit unit, UnitSchedule old, Plant plant)
    {
        var admitting = unit;
        for (var period = 0; unit.HasRamps && period < plant.Periods; period++)
        {
            var wasOn = period == 0 ? unit.InitiallyOn : old.On[period - 1];
            var before = period == 0 ? unit.InitialRate : old.Rate[period - 1];
            var rate = old.Rate[period];
            var step = plant.HoursOfStep(period);
            admitting = (wasOn, old.On[period], before) switch
            {
                (true, true, { } from) => admitting with
                {
                    RampUp = Math.Max(admitting.RampUp, unit.RampUp + Excess(rate - from, unit.RampUp * step, rate) / step),
                    RampDown = Math.Max(admitting.RampDown, unit.RampDown + Excess(from - rate, unit.RampDown * step, rate) / step),
                },
                (false, true, _) => admitting with
                {
                    StartRate = Math.Max(admitting.StartRate, unit.StartRate + Excess(rate, unit.MostAtStart(plant.Hours[period]), rate)),
                },
                (true, false, { } from) => admitting with
                {
                    StopRate = Math.Max(
                        admitting.StopRate, unit.StopRate + Excess(from, unit.MostAtStop(plant.HoursPreceding(period)), from)),
                },
                _ => admitting,
            };
        }

        return admitting;
    }

    private static double Excess(double value, double limit, double rate) =>
        value > limit && value <= limit + Ledger.Slack(rate) ? value - limit : 0;
}
