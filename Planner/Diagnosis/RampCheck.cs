using PvcPlan.Time;
using PvcPlan.Verification;

namespace PvcPlan.Diagnosis;

/// <summary>
/// Follows the states and rates that one unit can reach, period by period. It errs only toward reaching more, so a period in which
/// nothing is left proves that the unit has no schedule.
/// </summary>
internal sealed class RampCheck
{
    // Beyond this the oldest runs are taken together, which keeps the work linear in the horizon.
    private const int MostRuns = 200;

    private readonly Unit _unit;
    private readonly Plant _plant;

    // Oldest first.
    private List<Run> _runs;

    // The longest that it can have been off; null if it cannot be off.
    private double? _rested;

    private RampCheck(Unit unit, Plant plant)
    {
        _unit = unit;
        _plant = plant;
        var held = unit.InitiallyOn is null ? double.PositiveInfinity : unit.HoursInState;
        _runs = unit.InitiallyOn == false ? [] : [new(held, unit.InitialRate ?? 0, unit.InitialRate ?? double.PositiveInfinity)];
        _rested = unit.InitiallyOn == true ? null : held;
    }

    /// <summary>Where the unit's ramps contradict its other rules. Null if they do not, or if those alone leave no schedule.</summary>
    public static Fault? Conflict(Plant plant, string sector, Unit unit)
    {
        if (!unit.HasRamps || new RampCheck(unit, plant).DeadEnd() is not var (period, cause))
        {
            return null;
        }

        return new RampCheck(unit.WithoutRamps(), plant).DeadEnd() is null
            ? Fault.In(PeriodTimes.Of(plant), $"unit {unit.Name} in {sector}", period, cause)
            : null;
    }

    private static Run Joined(Run older, Run newer) => new(older.Hours, Math.Min(older.Low, newer.Low), Math.Max(older.High, newer.High));

    private static string Range(double low, double high) =>
        double.IsInfinity(high) ? $"{low:G5} or more" : Ledger.Differ(low, high) ? $"{low:G5} to {high:G5}" : $"{low:G5}";

    private (int Period, string Cause)? DeadEnd()
    {
        HashSet<int> outages = [.. _unit.Outages], mustRun = [.. _unit.MustRun];
        var lastRun = _unit.MustRun.DefaultIfEmpty(-1).Max();
        for (var period = 0; period < _plant.Periods && (_rested is null || period <= lastRun); period++)
        {
            var runs = outages.Contains(period) ? [] : RunsIn(period);
            var rested = mustRun.Contains(period) ? null : RestIn(period);
            if (runs.Count == 0 && rested is null)
            {
                return (period, Cause(period, outages.Contains(period)));
            }

            _runs = runs;
            _rested = rested;
        }

        return null;
    }

    private List<Run> RunsIn(int period)
    {
        var hours = _plant.Hours[period];
        List<Run> runs = [.. _runs.Select(run => Ramped(run, period))];
        if (_rested >= _unit.MinDownHours - Tolerance.Hours)
        {
            runs.Add(new(hours, 0, _unit.MostAtStart(hours)));
        }

        runs = [.. runs.Select(run => WithinLimits(run, period)).Where(run => run.Low <= run.High)];
        while (runs is [var oldest, var next, ..] && (MayStop(next) || runs.Count > MostRuns))
        {
            runs[1] = Joined(oldest, next);
            runs.RemoveAt(0);
        }

        return runs;
    }

    private double? RestIn(int period)
    {
        var most = _unit.MostAtStop(_plant.HoursPreceding(period));
        var stops = _runs.Exists(run => MayStop(run) && run.Low - Ledger.Slack(run.Low) <= most);
        return (_rested ?? (stops ? 0 : null)) + _plant.Hours[period];
    }

    private Run Ramped(Run run, int period)
    {
        var step = _plant.HoursOfStep(period);
        return new(run.Hours + _plant.Hours[period], Math.Max(0, run.Low - _unit.RampDown * step), run.High + _unit.RampUp * step);
    }

    // With the slack that the verifier gives.
    private Run WithinLimits(Run run, int period)
    {
        var low = Math.Max(run.Low, _unit.MinRate[period]);
        var high = Math.Min(run.High, _unit.MaxRate[period]);
        return run with { Low = low - Ledger.Slack(low), High = high + Ledger.Slack(high) };
    }

    private bool MayStop(Run run) => run.Hours >= _unit.MinUpHours - Tolerance.Hours;

    private string Cause(int period, bool isOutage)
    {
        if (isOutage && _runs.FindAll(MayStop) is [_, ..] ending)
        {
            return $"has an outage, but its ramps bring its rate no lower than {ending.Min(run => run.Low):G5} before it, "
                + $"and it may stop only from {_unit.MostAtStop(_plant.HoursPreceding(period)):G5}";
        }

        if (!isOutage && _runs.Count > 0)
        {
            var reach = Ramped(_runs.Aggregate(Joined), period);
            return $"cannot be off, and has to run at {Range(_unit.MinRate[period], _unit.MaxRate[period])}, "
                + $"but its ramps reach only {Range(reach.Low, reach.High)}";
        }

        return $"{(isOutage ? "has an outage" : "must run")}, but its ramps leave no time for its minimum run or rest before that";
    }

    /// <summary>The unit has been on for so many hours, and has a rate in this range.</summary>
    private readonly record struct Run(double Hours, double Low, double High);
}
