namespace PvcPlan.Verification;

/// <summary>Checks how fast one unit's rate changes, and its rates at starts and stops.</summary>
internal sealed class RampAudit(string subject, Unit unit, UnitSchedule schedule, Ledger ledger)
{
    public void Run()
    {
        var (wasOn, before, hoursBefore) = (unit.InitiallyOn, unit.InitialRate, ledger.HoursBefore);
        for (var period = 0; unit.HasRamps && period < ledger.Hours.Length; period++)
        {
            var (on, rate, hours) = (schedule.On[period], schedule.Rate[period], ledger.Hours[period]);
            var cause = (wasOn, on, before) switch
            {
                (true, true, { } from) => Step(from, rate, (hoursBefore + hours) / 2),
                (false, true, _) => Edge("starts at", rate, unit.StartRate, unit.RampUp, hours),
                (true, false, { } from) => Edge("stops from", from, unit.StopRate, unit.RampDown, hoursBefore),
                _ => null,
            };
            if (cause is not null)
            {
                ledger.Fault(subject, period, cause);
            }

            (wasOn, before, hoursBefore) = (on, rate, hours);
        }
    }

    private static string? Edge(string verb, double rate, double inOneHour, double ramp, double hours)
    {
        var most = inOneHour + (hours > 1 ? ramp * (hours - 1) / 2 : 0);
        return rate > most + Ledger.Slack(rate) ? $"{verb} a rate of {rate:G9}, but may do so only up to {most:G9}" : null;
    }

    private string? Step(double from, double to, double hours)
    {
        var (verb, most) = to > from ? ("rises", unit.RampUp * hours) : ("falls", unit.RampDown * hours);
        return Math.Abs(to - from) > most + Ledger.Slack(to)
            ? $"the rate {verb} from {from:G9} to {to:G9}, but its ramp allows a change of {most:G9}"
            : null;
    }
}
