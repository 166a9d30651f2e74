using PvcPlan.Time;

namespace PvcPlan;

/// <summary>A reactor's slots follow each other without a pause. They count from 0.</summary>
/// <param name="FirstStartHour">When slot 0 begins.</param>
/// <param name="CycleHours">The length of a slot.</param>
/// <param name="InProgress">The grade of the batch that ends as slot 0 begins, if any. Its yield is among the sector's fixed uses.</param>
internal sealed record Rhythm(double FirstStartHour, double CycleHours, string? InProgress)
{
    public double StartOf(long slot) => FirstStartHour + slot * CycleHours;

    /// <summary>The periods in which slots begin, each with the first and the last of them. No slot ends after the horizon.</summary>
    public IEnumerable<(int Period, long First, long Last)> SlotsByPeriod(PeriodTimes times)
    {
        var count = (long)Math.Max(0, Math.Floor((times.Length - FirstStartHour) / CycleHours + Tolerance.Hours));
        var next = 0L;
        for (var period = 0; period < times.Count && next < count; period++)
        {
            var last = Math.Clamp((long)Math.Floor((times.Edge(period + 1) - FirstStartHour) / CycleHours) + 1, next - 1, count - 1);
            while (last >= next && StartOf(last) + Tolerance.Hours > times.Edge(period + 1))
            {
                last--;
            }

            if (last >= next)
            {
                yield return (period, next, last);
            }

            next = last + 1;
        }
    }
}
