using PvcPlan.Time;

namespace PvcPlan.Reports.Figures;

/// <summary>A unit with its schedule.</summary>
internal sealed class UnitRun
{
    private readonly PeriodTimes _times;
    private readonly HashSet<int> _outages;

    public UnitRun(Unit unit, UnitSchedule schedule, PeriodTimes times)
    {
        Unit = unit;
        On = schedule.On;
        Rate = schedule.Rate;
        _times = times;
        _outages = [.. unit.Outages];
        if (unit.Overhaul?.Spans(times.Hours).FindAll(span => span.First == schedule.OverhaulStart) is [var chosen])
        {
            Overhaul = chosen;
        }
    }

    public Unit Unit { get; }

    public IReadOnlyList<bool> On { get; }

    public IReadOnlyList<double> Rate { get; }

    /// <summary>The periods that the plan chose for it. Null for a unit that has none.</summary>
    public (int First, int Last)? Overhaul { get; }

    public bool IsInOutage(int period) => _outages.Contains(period);

    public bool IsInOverhaul(int period) => Overhaul is var (first, last) && period >= first && period <= last;

    /// <summary>For how long it has its flows in a period in which it is on.</summary>
    public double Hours(int period) => _times.Hours[period] - Unit.HoursOut[period];

    public double Output(int period) => Rate[period] * Hours(period);

    /// <summary>The rate as a share of the period's greatest rate; 0 when off.</summary>
    public double Load(int period) => On[period] && Unit.MaxRate[period] > 0 ? Rate[period] / Unit.MaxRate[period] : 0;

    /// <summary>The greatest rate that the unit could run at: none in an outage or an overhaul.</summary>
    public double Capacity(int period) => IsInOutage(period) || IsInOverhaul(period) ? 0 : Unit.MaxRate[period];

    /// <summary>As much of the capacity as its ramps allow, with the periods before and after as they are planned.</summary>
    public double Reach(int period, Plant plant)
    {
        var hours = plant.Hours[period];
        var (wasOn, rateBefore) = period == 0 ? (Unit.InitiallyOn, Unit.InitialRate) : (On[period - 1], Rate[period - 1]);
        var before = Beside(wasOn, rateBefore + Unit.RampUp * plant.HoursOfStep(period), Unit.MostAtStart(hours));
        var after = period + 1 == plant.Periods
            ? double.PositiveInfinity
            : Beside(On[period + 1], Rate[period + 1] + Unit.RampDown * plant.HoursOfStep(period + 1), Unit.MostAtStop(hours));
        return Math.Min(Capacity(period), Math.Min(before, after));

        static double Beside(bool? isOn, double? byRamp, double atEdge) => (isOn, byRamp) switch
        {
            (true, { } known) => known,
            (false, _) => atEdge,
            _ => double.PositiveInfinity,
        };
    }

    /// <summary>Whether it starts or stops at the beginning of the period.</summary>
    public bool Switches(int period) => On[period] != (period == 0 ? Unit.InitiallyOn ?? On[0] : On[period - 1]);

    public double SwitchingCost(int period) => !Switches(period) ? 0 : On[period] ? Unit.StartCost : Unit.StopCost;

    /// <summary>The first period after this one with the other state, or else the count of periods.</summary>
    public int NextSwitch(int period)
    {
        var next = period + 1;
        while (next < On.Count && On[next] == On[period])
        {
            next++;
        }

        return next;
    }
}
