using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Ramps;

/// <summary>
/// States what a unit's ramps ask of it after its initial state as plain limits: a narrower range, and periods in which it cannot yet
/// stop or must do so. The first period then needs no ramp of its own.
/// </summary>
internal static class InitialRamps
{
    // An initial rate may come from a plan, which keeps its limits only to the verifier's tolerance.
    private const double Rounding = Tolerance.Relative / 2;

    public static SectorBrief Applied(SectorBrief brief) =>
        brief with { Sector = brief.Sector with { Units = [.. brief.Sector.Units.Select(unit => Applied(unit, brief))] } };

    private static Unit Applied(Unit unit, SectorBrief brief) => unit switch
    {
        { HasRamps: true, InitiallyOn: false } => Starting(unit, brief.Hours),
        { HasRamps: true, InitiallyOn: true, InitialRate: { } rate } =>
            Running(unit, rate, brief.HoursBefore ?? brief.Hours[0], brief.Hours),
        _ => unit,
    };

    private static Unit Starting(Unit unit, double[] hours)
    {
        var most = Math.Max(unit.MinRate[0], RampLimits.AtEdge(unit.StartRate, unit.RampUp, hours[0]));
        return most < unit.MaxRate[0] ? unit with { MaxRate = Series.Of(hours.Length, t => t == 0 ? most : unit.MaxRate[t]) } : unit;
    }

    private static Unit Running(Unit unit, double rate, double hoursBefore, double[] hours)
    {
        double[] least = [.. hours.Select((_, t) => unit.MinRate[t])], most = [.. hours.Select((_, t) => unit.MaxRate[t])];
        var (low, high) = (rate, rate);
        List<int> mustRun = [], outages = [];
        for (var t = 0; t < hours.Length; t++)
        {
            var before = t == 0 ? hoursBefore : hours[t - 1];
            var canStop = !Exceeds(low, RampLimits.AtEdge(unit.StopRate, unit.RampDown, before));
            if (!canStop)
            {
                mustRun.Add(t);
            }

            low = Math.Max(least[t], low - unit.RampDown * (before + hours[t]) / 2);
            high = Math.Min(most[t], high + unit.RampUp * (before + hours[t]) / 2);
            if (Exceeds(low, high))
            {
                outages.Add(t);
                break;
            }

            least[t] = Math.Min(low, most[t]);
            most[t] = Math.Max(high, least[t]);
            if (canStop)
            {
                break;
            }
        }

        return unit with
        {
            MinRate = new(least),
            MaxRate = new(most),
            MustRun = [.. unit.MustRun.Union(mustRun)],
            Outages = [.. unit.Outages.Union(outages)],
        };
    }

    private static bool Exceeds(double rate, double limit) => rate > limit + Rounding * rate;
}
