namespace PvcPlan.Agents.Subproblems.Ramps;

/// <summary>How far a unit's rate may move into each period after the first. No limit is wider than its range makes it anyway.</summary>
internal sealed class RampLimits
{
    private readonly Unit _unit;
    private readonly double[] _hours;

    private RampLimits(Unit unit, double[] hours)
    {
        _unit = unit;
        _hours = hours;
    }

    /// <summary>Null where no limit can bind after the first period, as is usual in periods of a day or more.</summary>
    public static RampLimits? Of(Unit unit, double[] hours)
    {
        var limits = new RampLimits(unit, hours);
        bool Binds(int t) => limits.LimitsRise(t) || limits.LimitsFall(t)
            || limits.MostAfterStart(t) < unit.MaxRate[t] || limits.MostBeforeStop(t) < unit.MaxRate[t - 1];
        return unit.HasRamps && Enumerable.Range(1, hours.Length - 1).Any(Binds) ? limits : null;
    }

    /// <summary>The greatest mean rate in a run's first or last period, given that in its first or last hour.</summary>
    public static double AtEdge(double inOneHour, double ramp, double hours) => hours > 1 ? inOneHour + ramp * (hours - 1) / 2 : inOneHour;

    public double Rise(int period) => Math.Min(_unit.RampUp * Step(period), WidestRise(period));

    public double Fall(int period) => Math.Min(_unit.RampDown * Step(period), WidestFall(period));

    public bool LimitsRise(int period) => Rise(period) < WidestRise(period);

    public bool LimitsFall(int period) => Fall(period) < WidestFall(period);

    /// <summary>The greatest rate in a period in which it starts.</summary>
    public double MostAfterStart(int period) => Math.Min(_unit.MaxRate[period], AtEdge(_unit.StartRate, _unit.RampUp, _hours[period]));

    /// <summary>The greatest rate in the period before one in which it stops.</summary>
    public double MostBeforeStop(int period) =>
        Math.Min(_unit.MaxRate[period - 1], AtEdge(_unit.StopRate, _unit.RampDown, _hours[period - 1]));

    private double Step(int period) => (_hours[period - 1] + _hours[period]) / 2;

    private double WidestRise(int period) => _unit.MaxRate[period] - _unit.MinRate[period - 1];

    private double WidestFall(int period) => _unit.MaxRate[period - 1] - _unit.MinRate[period];
}
