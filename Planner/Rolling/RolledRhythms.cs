using PvcPlan.Agents.Polymerization;
using PvcPlan.PlantFiles;

namespace PvcPlan.Rolling;

/// <summary>Lets each reactor's rhythm go on in the next plant, with the batch that is in it.</summary>
internal static class RolledRhythms
{
    public static void Roll(Plant plant, Decisions plan, PlantParts parts, RolledHorizon horizon, Action<string> warn)
    {
        foreach (var sector in plant.Sectors.Where(_ => horizon.Dropped > 0))
        {
            foreach (var reactor in sector.Reactors)
            {
                if (reactor.Rhythm is { } rhythm && parts.Openings.TryGetValue((sector.Name, Opening.Rhythm, reactor.Name), out var part))
                {
                    var carried = plan.Sectors[sector.Name].Carried.GetValueOrDefault(reactor.Name);
                    Write(part, NextStart(rhythm, horizon.Past), InProgress(reactor, rhythm, carried, horizon));
                }
                else if (!reactor.Crossings.IsEmpty)
                {
                    warn($"the plug-in's slots of {reactor.Name} in {sector.Name} begin anew, and no batch in progress is carried");
                }
            }
        }
    }

    // Hours from the new start to the first slot that is not charged before it.
    private static double NextStart(Rhythm rhythm, double past)
    {
        var slot = (long)Math.Max(0, Math.Ceiling((past - Tolerance.Hours - rhythm.FirstStartHour) / rhythm.CycleHours));
        return RolledHorizon.Left(rhythm.StartOf(slot) - past);
    }

    private static string? InProgress(Reactor reactor, Rhythm rhythm, IReadOnlyList<string?>? carried, RolledHorizon horizon)
    {
        if (horizon.Old.PeriodEnding(rhythm.FirstStartHour) >= horizon.Dropped)
        {
            return rhythm.InProgress;
        }

        var crossing = reactor.Crossings.FirstOrDefault(slot => slot.First < horizon.Dropped && slot.Last >= horizon.Dropped);
        return crossing is null ? null : carried?[crossing.First];
    }

    // A staggered reactor states its own hour from now on.
    private static void Write(FieldPart firstStart, double hour, string? inProgress)
    {
        firstStart.Owner[firstStart.Key] = hour;
        firstStart.Owner.Remove(PolymerizationFields.InProgress.Key);
        if (inProgress is not null)
        {
            firstStart.Owner[PolymerizationFields.InProgress.Key] = inProgress;
        }
    }
}
