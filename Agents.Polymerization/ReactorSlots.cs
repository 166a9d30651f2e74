using PvcPlan.PlantFiles;
using PvcPlan.Time;
using static PvcPlan.Agents.Polymerization.PolymerizationFields;

namespace PvcPlan.Agents.Polymerization;

/// <summary>Works out from a reactor's cycle, rhythm and downtime when it has time for a batch.</summary>
internal static class ReactorSlots
{
    public static (Series Within, ImmutableArray<Crossing> Crossings) Read(Fields reactor, double cycle, Rhythm? rhythm)
    {
        var longest = reactor.Hours.Max();
        var most = CyclesIn(longest, cycle);
        if (most < 1 && rhythm is null && !reactor.IsRolled)
        {
            reactor.Reject(
                CycleHours,
                $"a cycle of {cycle} h is longer than every period (the longest has {longest} h), so no batch fits; "
                + $"give {FirstStartHour.Key}, or set {Staggered.Key}, to let batches run across periods");
        }
        else if (most > PlantLimits.BatchesInPeriod)
        {
            reactor.Reject(
                CycleHours, $"a cycle of {cycle} h gives more than the limit of {PlantLimits.BatchesInPeriod:N0} batches in a period");
        }

        var downtime = Downtime.Read(reactor);
        var outages = downtime.Outages.ToHashSet();
        double[] lost = [.. reactor.Hours.Select((hours, period) => outages.Contains(period) ? hours : downtime.HoursOut[period])];
        if (rhythm is { FirstStartHour: >= 0 } && most <= PlantLimits.BatchesInPeriod && reactor.Times is { } times)
        {
            return InRhythm(rhythm, times, lost);
        }

        // (5): batches of all grades ≤ (hours - hoursOut) / cycleHours.
        return (Series.Of(lost.Length, period => CyclesIn(reactor.Hours[period] - lost[period], cycle)), []);
    }

    private static double CyclesIn(double hours, double cycle) => Math.Floor(hours / cycle + Tolerance.Hours);

    private static (Series, ImmutableArray<Crossing>) InRhythm(Rhythm rhythm, PeriodTimes times, double[] lost)
    {
        var within = new double[times.Count];
        List<Crossing> crossings = [];
        foreach (var (period, first, last) in rhythm.SlotsByPeriod(times))
        {
            var end = Math.Min(times.PeriodEnding(rhythm.StartOf(last + 1)), times.Count - 1);
            var taken = Math.Ceiling(lost[period] / rhythm.CycleHours - Tolerance.Hours);
            within[period] = Math.Max(0, last - first + (end > period ? 0 : 1) - taken);
            if (end > period && !lost.AsSpan(period..(end + 1)).ContainsAnyExcept(0))
            {
                crossings.Add(new(period, end));
            }
        }

        return (Series.Of(times.Count, period => within[period]), [.. crossings]);
    }
}
