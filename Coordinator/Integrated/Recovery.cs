using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// Makes plans from a relaxation. A draft is a clearing with the rung's lots fixed at whole, lawful counts; the sectors then
/// commit their other units near it, and a settlement does the rest.
/// </summary>
internal sealed class Recovery(Parties parties, Clearing clearing, WindowSearch search, Standing standing)
{
    private static readonly double[] DraftCautions = [0, 100], CommitCautions = [0.1, 1, 100], OtherCautions = [0.01, 0.035, 0.3];

    public double Tolerance { get; set; }

    /// <summary>What rounding batches added to the best plan. While there is none, infinite if that is where it failed.</summary>
    public double BatchLoss { get; private set; }

    /// <summary>The draft nearest to these values, or null if it has no solution.</summary>
    public async Task<Solution?> DraftAsync(Rung rung, double[] values, Solution? earlier)
    {
        foreach (var caution in DraftCautions)
        {
            var committed = await rung.Rounds.CommitAsync(values, rung.Cleared.Duals!, caution, rung.Lots, onlyWholeLots: true);
            if (await FixAsync(rung, committed, earlier) is { } draft)
            {
                return draft;
            }
        }

        return null;
    }

    public async Task<Solution?> DraftOfBestAsync(Rung rung) =>
        standing.Best is { } best ? await FixAsync(rung, await rung.Rounds.CountsAsync(best.Decisions), null) : null;

    /// <summary>Commits with more and more caution, until that gives a plan.</summary>
    public async Task PlanAsync(Rung rung, Solution draft)
    {
        foreach (var caution in CommitCautions)
        {
            if (Keep(await AttemptAsync(rung, draft, caution, null)))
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

    /// <summary>Searches the counts that the wider rung adds, with the others kept as in the best plan.</summary>
    /// <returns>The cost of the draft that it found.</returns>
    public async Task<double?> PolishUnitsAsync(Rung rung, Rung wider, Effort effort)
    {
        if (await DraftOfBestAsync(wider) is not { } start
            || await DraftAsync(wider, await ImproveAsync(rung, wider, start, effort), start) is not { } draft)
        {
            return null;
        }

        await PlanAsync(wider, draft);
        return draft.Objective;
    }

    /// <summary>Searches the batch counts, with every unit's states kept as in the best plan.</summary>
    public async Task PolishBatchesAsync(Rung rung, Effort effort)
    {
        var (units, all) = (rung with { StakeShare = 0, WholeBatches = false }, rung with { StakeShare = 0, WholeBatches = true });
        if (standing.Best is not { } best || await DraftOfBestAsync(all) is not { } start)
        {
            return;
        }

        var kept = await rung.Rounds.CountsAsync(best.Decisions);
        var batchLots = Array.ConvertAll(kept, _ => new[] { Offer.BatchLot });
        var found = await rung.Rounds.CommitAsync(await ImproveAsync(units, all, start, effort), start.Duals!, 0, batchLots, onlyWholeLots: true);
        Schedule[] schedules = [.. kept.Zip(found, (states, batches) => states.Schedule with { Batches = batches.Schedule.Batches })];
        if (await new Settlement(parties, clearing, Tolerance).SettleAsync(schedules, new(rung.Rounds.Market, start.Duals!)) is { } plan)
        {
            BatchLoss = Math.Max(0, BatchLoss - Math.Max(0, best.Cost - plan.Cost));
            standing.Offer(plan);
            Trace.Say($" PLAN {plan.Cost:N0} batches {BatchLoss:N0} gap {Plan.GapBetween(standing.Best!.Cost, standing.Bound ?? 0):P4}");
        }
    }

    private async Task<(Plan? Plan, double BatchLoss)> AttemptAsync(Rung rung, Solution draft, double caution, double[]? roundingCautions)
    {
        var committed = await rung.Rounds.CommitAsync(draft.Values!, draft.Duals!, caution, rung.Lots, onlyWholeLots: false);
        var settlement = roundingCautions is null
            ? new Settlement(parties, clearing, Tolerance)
            : new(parties, clearing, Tolerance) { RoundingCautions = roundingCautions };
        var plan = await settlement.SettleAsync([.. committed.Select(reply => reply.Schedule)], new(rung.Rounds.Market, draft.Duals!));
        var unrounded = settlement.CostBeforeRounding + committed.Sum(reply => reply.SwitchingCost);
        Trace.Say($" PLAN {caution} {plan?.Cost:N0} over draft {plan?.Cost - draft.Objective:N0} batches {plan?.Cost - unrounded:N0} gap {Plan.GapBetween(plan?.Cost ?? 1, standing.Bound ?? 0):P4}");
        return (plan, rung.WholeBatches ? 0 : Math.Max(0, (plan?.Cost ?? double.PositiveInfinity) - unrounded ?? 0));
    }

    private bool Keep((Plan? Plan, double BatchLoss) attempt)
    {
        BatchLoss = standing.Best is null || attempt.Plan?.Cost < standing.Best.Cost ? attempt.BatchLoss : BatchLoss;
        if (attempt.Plan is { } plan)
        {
            standing.Offer(plan);
        }

        return attempt.Plan is not null;
    }

    private Task<double[]> ImproveAsync(Rung kept, Rung wider, Solution start, Effort effort) =>
        search.ImproveAsync(kept.Rounds.Market.Stairs.Fixing(kept.Whole, start.Values!).WithWhole(wider.Whole), start.Values!, effort, staggered: false);

    private async Task<Solution?> FixAsync(Rung rung, CommitReply[] committed, Solution? earlier)
    {
        var draft = await rung.Rounds.FixAsync(rung.Whole, [.. committed.SelectMany(reply => reply.Values)], earlier ?? rung.Cleared, Tolerance);
        Trace.Say($" draft {draft.Objective:N0}");
        return draft.Duals is null ? null : draft;
    }
}
