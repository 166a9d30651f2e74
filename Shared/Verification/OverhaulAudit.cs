namespace PvcPlan.Verification;

/// <summary>Checks one sector's overhauls: each unit's own, and then how many there are at once.</summary>
internal sealed class OverhaulAudit(Ledger ledger)
{
    private readonly List<(int Period, string Unit)> _busy = [];

    public void Audit(string subject, Unit unit, UnitSchedule schedule)
    {
        switch (unit.Overhaul, schedule.OverhaulStart)
        {
            case (null, not null):
                ledger.Fault(subject, "has an overhaulStart, but the plant gives it no overhaul");
                break;
            case (not null, null):
                ledger.Fault(subject, "needs an overhaul, but has no overhaulStart");
                break;
            case ({ } overhaul, { } start) when start < overhaul.First || start > overhaul.Last:
                ledger.Fault(
                    subject, $"its overhaul begins in period {start + 1L}, outside periods {overhaul.First + 1} to {overhaul.Last + 1}");
                break;
            case ({ } overhaul, { } start):
                Follow(subject, unit.Name, overhaul, start, schedule);
                break;
        }
    }

    public void AuditCrews(string subject, int? atOnce)
    {
        foreach (var units in _busy.GroupBy(busy => busy.Period, busy => busy.Unit).Where(units => units.Count() > atOnce))
        {
            ledger.Fault(subject, units.Key, $"{units.Count()} at once ({string.Join(", ", units)}), but overhaulsAtOnce is {atOnce}");
        }
    }

    private void Follow(string subject, string unit, Overhaul overhaul, int start, UnitSchedule schedule)
    {
        var (period, done) = (start, 0.0);
        do
        {
            _busy.Add((period, unit));
            if (schedule.On[period])
            {
                ledger.Fault(subject, period, "is on during its overhaul");
            }

            done += ledger.Hours[period];
        }
        while (done < overhaul.Hours - Tolerance.Hours && ++period <= overhaul.Last);

        if (period > overhaul.Last)
        {
            ledger.Fault(subject, start, $"its overhaul of {overhaul.Hours} h begins too late: only {done:G9} h of its window are left");
        }
    }
}
