using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// Makes plans from a relaxation. A draft is a solver with the rung's integer groups fixed at whole, lawful counts; the sectors then
/// commit their other units near it, and a settlement does the rest.
/// </summary>
internal sealed class Recovery(Subproblems subproblems, MasterSolver solver, BestSoFar soFar)
{
    private const double NearlyWhole = 1e-4;

    // Rounding to the nearest count can give up demand. A draft this far above the relaxation is tried again, rounded up.
    private const double PoorDraft = 0.1;

    private static readonly double[] DraftCautions = [0, 100], CommitCautions = [0.4, 3, 100], OtherCautions = [0.02, 0.1, 1.5];

    public double Tolerance { get; set; }

    /// <summary>What rounding batches added to the best plan. While there is none, infinite if that is where it failed.</summary>
    public double BatchLoss { get; private set; }

    /// <summary>The draft nearest to these values, or null if it has no solution.</summary>
    public async Task<Solution?> DraftAsync(Rung rung, double[] values, Solution? earlier)
    {
        var isWhole = rung.Whole.Zip(values)
            .All(column => !column.First || Math.Abs(column.Second - Math.Round(column.Second)) < NearlyWhole);
        if (isWhole && await FixAsync(rung, values, earlier) is { } asFound)
        {
            return asFound;
        }

        Solution? best = null;
        foreach (var caution in DraftCautions.TakeWhile(_ => !(best?.Objective <= rung.Cleared.Objective + PoorDraft * rung.Scale)))
        {
            var committed = await rung.Rounds.CommitAsync(values, rung.Cleared.Duals!, caution, rung.IntegerGroups, onlyWholeGroups: true);
            best = await FixAsync(rung, Counts(committed), earlier) is { } draft && !(best?.Objective <= draft.Objective) ? draft : best;
        }

        return best;
    }

    public async Task<Solution?> DraftOfBestAsync(Rung rung) =>
        soFar.Incumbent is { } best ? await FixAsync(rung, Counts(await rung.Rounds.CountsAsync(best.Decisions)), null) : null;

    /// <summary>Commits with more and more caution, until that gives a plan.</summary>
    public async Task PlanAsync(Rung rung, Solution draft)
    {
        foreach (var caution in CommitCautions)
        {
            if (Keep(await AttemptAsync(rung, draft, caution, Settlement.UsualRounding)))
            {
                return;
            }
        }
    }

    /// <summary>Commits and rounds with other cautions, side by side. What they cost depends much on chance.</summary>
    public async Task RetryAsync(Rung rung, Solution draft)
    {
        foreach (var attempt in await Task.WhenAll(OtherCautions.Select(caution => AttemptAsync(rung, draft, caution, OtherCautions))))
        {
            Keep(attempt);
        }
    }

    /// <summary>Settles the best plan's states with the batches in these values.</summary>
    public async Task RebatchAsync(Rung rung, double[] values, double[] duals)
    {
        var best = soFar.Incumbent!;
        var kept = await rung.Rounds.CountsAsync(best.Decisions);
        var found = await rung.Rounds.CommitAsync(
            values, duals, 0, [.. kept.Select(_ => new[] { Offer.BatchGroup })], onlyWholeGroups: true);
        Schedule[] schedules = [.. kept.Zip(found, (states, batches) => states.Schedule with { Batches = batches.Schedule.Batches })];
        var plan = await new Settlement(subproblems, solver, Tolerance).SettleAsync(schedules, new(rung.Rounds.Master, duals));
        Keep((plan, Math.Max(0, BatchLoss - (best.Cost - plan?.Cost ?? 0))));
    }

    private async Task<(Plan? Plan, double BatchLoss)> AttemptAsync(Rung rung, Solution draft, double caution, double[] roundingCautions)
    {
        var committed = await rung.Rounds.CommitAsync(draft.Values!, draft.Duals!, caution, rung.IntegerGroups, onlyWholeGroups: false);
        var settlement = new Settlement(subproblems, solver, Tolerance) { RoundingCautions = roundingCautions };
        var plan = await settlement.SettleAsync([.. committed.Select(reply => reply.Schedule)], new(rung.Rounds.Master, draft.Duals!));
        var unrounded = settlement.CostBeforeRounding + committed.Sum(reply => reply.SwitchingCost);
        return (plan, rung.WholeBatches ? 0 : Math.Max(0, (plan?.Cost ?? double.PositiveInfinity) - unrounded ?? 0));
    }

    private bool Keep((Plan? Plan, double BatchLoss) attempt)
    {
        BatchLoss = soFar.Incumbent is null || attempt.Plan?.Cost < soFar.Incumbent.Cost ? attempt.BatchLoss : BatchLoss;
        if (attempt.Plan is { } plan)
        {
            soFar.Offer(plan);
        }

        return attempt.Plan is not null;
    }

    private static double[] Counts(CommitReply[] committed) => [.. committed.SelectMany(reply => reply.Values)];

    private async Task<Solution?> FixAsync(Rung rung, double[] counts, Solution? earlier)
    {
        var draft = await rung.Rounds.FixAsync(rung.Whole, counts, earlier ?? rung.Cleared, Tolerance);
        return draft.Duals is null ? null : draft;
    }
}
