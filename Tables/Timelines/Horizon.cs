using PvcPlan.Time;

namespace PvcPlan.Tables.Timelines;

/// <summary>What is known of the plant's periods when a table is read.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Hours">The length of each. Null while these are still to be read from a table, or if they are not valid.</param>
/// <param name="Start">With which label the demand, or else another table, begins.</param>
internal sealed record Horizon(int Count, double[]? Hours, FirstPeriod? Start)
{
    /// <summary>The periods' dates. Null without a calendar, and while the hours are not known.</summary>
    public PeriodTimes? Calendar { get; init; }

    public bool MayBeMonths => Hours?.All(hours => RowLength.MayStandFor(RowLength.Month, hours)) != false;

    public bool MayBeWeeks => Hours?.All(hours => RowLength.MayStandFor(RowLength.Week, hours)) != false;
}
