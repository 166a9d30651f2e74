namespace PvcPlan.Tests.Properties;

/// <summary>
/// What a plant on a calendar has, and one that was rolled forward. It has dice of its own, and leaves other draws as they are.
/// </summary>
internal static class PartOutages
{
    /// <summary>In every other plant, some units lose part of some periods, and the grid has a last purchase.</summary>
    public static Plant WithPartOutages(this Plant plant, int seed)
    {
        var dice = new Dice(~seed, plant.Periods, hours: 1);
        Unit Derated(Unit unit) => dice.Chance(0.4)
            ? unit with { HoursOut = Series.Of(plant.Periods, t => dice.Chance(0.3) ? dice.Between(0.05, 0.9) * plant.Hours[t] : 0) }
            : unit;
        return dice.Chance(0.5) ? plant : plant with
        {
            Sectors =
            [
                .. plant.Sectors.Select(sector => sector with
                {
                    Units = [.. sector.Units.Select(Derated)],
                    Purchases = [.. sector.Purchases.Select(purchase => purchase with { InitialPerHour = dice.Between(0, 12) })],
                }),
            ],
        };
    }
}
