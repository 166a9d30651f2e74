using NodaTime;
using PvcPlan.Tables.Timelines;

namespace PvcPlan.Tables.Calendars;

/// <summary>A row of a table, with the instant at which it begins.</summary>
/// <param name="Stamp">The row. Its time is what the plant's clock then shows.</param>
/// <param name="Start">When it begins.</param>
internal readonly record struct TimedRow(Stamp Stamp, Instant Start);

/// <summary>Rows that follow each other with no hole.</summary>
/// <param name="Rows">Their indices in the sheet's list.</param>
/// <param name="Edges">When each begins, and when the last ends.</param>
internal sealed record DatedRun(int[] Rows, Instant[] Edges)
{
    public double[] Hours => [.. Edges.Zip(Edges.Skip(1), (start, end) => (end - start).TotalSeconds / NodaConstants.SecondsPerHour)];
}
