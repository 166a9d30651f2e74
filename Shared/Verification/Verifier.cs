namespace PvcPlan.Verification;

/// <summary>Checks decisions against a plant on the true curves. It shares no code with any planning method.</summary>
internal static class Verifier
{
    /// <summary>Decisions that do not have the plant's names and horizon cannot be costed: their verdict lists only that.</summary>
    public static Verdict Verify(Plant plant, Decisions decisions)
    {
        var mismatches = Shape.Mismatches(plant, decisions);
        if (mismatches.Count > 0)
        {
            return new(new(0, 0, 0, 0, 0, 0, 0), mismatches);
        }

        var ledger = Book(plant, decisions);
        ledger.CheckBalances();
        return ledger.Verdict();
    }

    /// <summary>Checks all but the balances, for decisions that have the plant's shape.</summary>
    public static Ledger Book(Plant plant, Decisions decisions)
    {
        var ledger = new Ledger(Time.PeriodTimes.Of(plant), [.. plant.Sectors.SelectMany(sector => sector.Surplus)])
        {
            HoursBefore = plant.HoursBefore ?? plant.Hours[0],
        };
        ledger.Convert("synthesis", plant.Synthesis, decisions.Synthesis);
        foreach (var sector in plant.Sectors)
        {
            new SectorAudit(sector, decisions.Sectors[sector.Name], ledger).Run();
        }

        return ledger;
    }
}
