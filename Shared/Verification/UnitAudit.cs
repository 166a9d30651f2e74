namespace PvcPlan.Verification;

/// <summary>Checks one unit's schedule, and books its flows and switching costs.</summary>
internal sealed class UnitAudit(string subject, Unit unit, UnitSchedule schedule, Ledger ledger)
{
    public void Run()
    {
        CheckForcedStates();
        CheckRates();
        CheckSwitches();
        foreach (var flow in unit.Flows)
        {
            Book(flow);
        }
    }

    private void CheckForcedStates()
    {
        foreach (var period in unit.Outages.Where(period => schedule.On[period]))
        {
            ledger.Fault(subject, period, "is on during an outage");
        }

        foreach (var period in unit.MustRun.Where(period => !schedule.On[period]))
        {
            ledger.Fault(subject, period, "is off, but must run");
        }
    }

    // (15, 18, 25)
    private void CheckRates()
    {
        for (var period = 0; period < ledger.Hours.Length; period++)
        {
            var (on, rate) = (schedule.On[period], schedule.Rate[period]);
            if (Ledger.Breach(rate, on ? unit.MinRate[period] : 0, on ? unit.MaxRate[period] : 0, Ledger.Slack(rate)) is { } cause)
            {
                ledger.Fault(subject, period, on ? $"the rate {cause}" : $"is off, but has a rate of {rate:G9}");
            }
        }
    }

    // (32, 33), and the minimum times.
    private void CheckSwitches()
    {
        var (wasOn, held) = unit.InitiallyOn is { } initial ? (initial, unit.HoursInState) : (schedule.On[0], double.PositiveInfinity);
        for (var period = 0; period < ledger.Hours.Length; period++)
        {
            if (schedule.On[period] != wasOn)
            {
                if (held < (wasOn ? unit.MinUpHours : unit.MinDownHours) - Tolerance.Hours)
                {
                    ledger.Fault(subject, period, wasOn
                        ? $"stops after only {held:G9} h on, but its minimum up time is {unit.MinUpHours} h"
                        : $"starts after only {held:G9} h off, but its minimum down time is {unit.MinDownHours} h");
                }

                ledger.Switching += wasOn ? unit.StopCost : unit.StartCost;
                (wasOn, held) = (!wasOn, 0);
            }

            held += ledger.Hours[period];
        }
    }

    // (14, 17, 21, 24, 28-31)
    private void Book(UnitFlow flow)
    {
        var balance = ledger.BalanceOf(flow.Commodity);
        for (var period = 0; period < ledger.Hours.Length; period++)
        {
            if (schedule.On[period])
            {
                var hours = ledger.Hours[period] - unit.HoursOut[period];
                balance.AddFromUnit(period, hours * flow.At(schedule.Rate[period]));
            }
        }
    }
}
