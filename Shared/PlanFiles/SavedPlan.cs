using PvcPlan.Verification;

namespace PvcPlan.PlanFiles;

/// <summary>What a plan file says, none of which is trusted. A figure that the file leaves out is null.</summary>
/// <param name="Decisions">With states and batch counts rounded.</param>
/// <param name="NotWhole">The states and batch counts that had to be rounded.</param>
/// <param name="Cost">The stated cost.</param>
/// <param name="CostLines">The stated lines of the cost, by name.</param>
/// <param name="LowerBound">The stated bound.</param>
internal sealed record SavedPlan(
    Decisions Decisions, IReadOnlyList<Fault> NotWhole, double? Cost, IReadOnlyDictionary<string, double>? CostLines, double? LowerBound)
{
    public string? PlantName { get; init; }

    public IReadOnlyList<PlanPeriod>? Periods { get; init; }

    /// <summary>Checks the decisions, and that the file states their cost truly.</summary>
    public Verdict Verify(Plant plant)
    {
        var verdict = Verifier.Verify(plant, Decisions);
        return verdict with { Faults = [.. NotWhole, .. verdict.Faults, .. Misstatements(verdict.Costs)] };
    }

    private IEnumerable<Fault> Misstatements(Costs costs)
    {
        var slack = Ledger.Slack(costs.Size);
        var figures = PlanFile.Lines(costs)
            .Select(line => (Name: $"costs.{line.Name}", Stated: CostLines?.GetValueOrDefault(line.Name), line.Amount))
            .Prepend(("cost", Cost, costs.Total));
        foreach (var (name, stated, amount) in figures)
        {
            if (stated is { } claim && Math.Abs(claim - amount) > slack)
            {
                yield return new(name, null, $"the plan says {claim:N2}, but its decisions cost {amount:N2}");
            }
        }

        if (LowerBound > costs.Total + slack)
        {
            yield return new("lowerBound", null, $"{LowerBound:N2} is above the plan's own cost of {costs.Total:N2}");
        }
    }
}
