namespace PvcPlan.Agents.Subproblems.Overhauls;

/// <summary>The limit on a sector's overhauls at once. It ties units together, so it has prices as a rule does.</summary>
internal static class CrewRows
{
    /// <summary>Null where there are crews for all overhauls at once.</summary>
    public static int? Limit(Sector sector) =>
        sector.OverhaulsAtOnce < sector.Units.Count(unit => unit.Overhaul is not null) ? sector.OverhaulsAtOnce : null;

    public static int Count(SectorModel model) => Limit(model.Sector) is null ? 0 : model.Periods;

    public static void AddTo(OfferDraft draft, SectorModel model, IReadOnlyCollection<OverhaulColumns> overhauls)
    {
        if (Limit(model.Sector) is not { } crews)
        {
            return;
        }

        for (var t = 0; t < model.Periods; t++)
        {
            draft.AddRow(t, double.NegativeInfinity, crews, Expression.Sum(overhauls.Select(overhaul => overhaul.Busy(t))));
        }
    }
}
