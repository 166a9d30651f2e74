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

        var ledger = new Ledger(plant.Hours);
        ledger.Convert("synthesis", plant.Synthesis, decisions.Synthesis);
        foreach (var sector in plant.Sectors)
        {
            new SectorAudit(sector, decisions.Sectors[sector.Name], ledger).Run();
        }

        ledger.CheckBalances([.. plant.Sectors.SelectMany(sector => sector.Surplus)]);
        return ledger.Verdict();
    }
}
