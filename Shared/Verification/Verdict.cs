using PvcPlan.Time;

namespace PvcPlan;

/// <summary>What decisions cost on the true curves, and each rule that they break.</summary>
public sealed record Verdict(Costs Costs, IReadOnlyList<Fault> Faults)
{
    public bool IsValid => Faults.Count == 0;
}

/// <summary>A broken rule.</summary>
/// <param name="Subject">The unit, reactor, stock, balance or rule, in plant terms.</param>
/// <param name="Period">Counted from 1; null where the fault has no period.</param>
/// <param name="Cause">What is wrong, with the figures.</param>
public sealed record Fault(string Subject, int? Period, string Cause)
{
    /// <summary>When the period begins, as in <c>2027-01-18</c> or <c>2027-01-18 08:00</c>; null without a calendar.</summary>
    public string? Date { get; init; }

    public override string ToString() =>
        Period is { } period ? $"{Subject}, {PeriodNames.Name(period - 1, Date)}: {Cause}" : $"{Subject}: {Cause}";

    /// <param name="period">Counted from 0.</param>
    internal static Fault In(PeriodTimes times, string subject, int period, string cause) =>
        new(subject, period + 1, cause) { Date = times.DateOf(period) };
}
