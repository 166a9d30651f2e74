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
    public override string ToString() => Period is { } period ? $"{Subject}, period {period}: {Cause}" : $"{Subject}: {Cause}";
}
