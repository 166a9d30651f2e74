using PvcPlan.PlanFiles;
using PvcPlan.Time;
using PvcPlan.Verification;

namespace PvcPlan.Rolling;

/// <summary>Reads the plan from which a plant is rolled forward, and makes sure that it is this plant's.</summary>
internal static class PastPlan
{
    private const string Foreign = "this is the plan of another plant";

    /// <param name="path">The plan file.</param>
    /// <param name="plant">The plant before it is rolled.</param>
    /// <param name="past">How many periods are over.</param>
    /// <param name="notice">Hears that the plant has changed since.</param>
    public static Decisions Read(string path, Plant plant, int past, Action<string> notice)
    {
        var saved = ReadInShape(path, plant);
        var times = PeriodTimes.Of(plant);
        foreach (var (period, (hours, start)) in (saved.Periods ?? []).Take(times.Count).Index())
        {
            if (start is { } begins && times.IsDated && begins != times.ZonedStart(period))
            {
                var theirs = times.Clock.Show(NodaTime.Instant.FromDateTimeOffset(begins));
                throw new InputException(
                    path, "periods", $"{Foreign}: its period {period + 1} begins at {theirs}, but the plant has {times.Name(period)}");
            }

            if (Math.Abs(hours - times.Hours[period]) > PeriodTimes.SameEdge)
            {
                throw new InputException(
                    path, "periods", $"{Foreign}: its {times.Name(period)} lasts {hours} h, but the plant's {times.Hours[period]} h");
            }
        }

        var faults = saved.Verify(plant).Faults;
        if (faults.Count > 0 && saved.PlantName is { } name && name != plant.Name)
        {
            throw new InputException(path, "plant", $"{Foreign}, \"{name}\", and not of \"{plant.Name}\"");
        }

        // An order book may have lost the orders that were delivered.
        Sector Unasked(Sector sector) =>
            sector with { Demands = [.. sector.Demands.Select(demand => demand with { Amount = double.MaxValue })] };
        var verdict = Verifier.Verify(plant with { Sectors = [.. plant.Sectors.Select(Unasked)] }, saved.Decisions);
        if (verdict.Faults.FirstOrDefault(fault => fault.Period <= past) is { } broken)
        {
            throw new InputException(
                path, "", $"{Foreign}, or the plant's past has been changed: {broken}. What really happened belongs in the actuals");
        }

        if (faults.Count > 0)
        {
            notice($"warning: {path}: the plant has changed since this plan was made: {faults[0]}");
        }

        return saved.Decisions;
    }

    private static SavedPlan ReadInShape(string path, Plant plant)
    {
        var saved = PlanFile.ReadEarlier(path, plant);
        if (Shape.Mismatches(plant, saved.Decisions) is [var first, ..] all)
        {
            throw new InputException(path, first.Subject, $"{Foreign}: {first.Cause}{Fields.AndMore(all.Count)}");
        }

        return saved;
    }
}
