using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>Wins back what a draft lost on its way to a plan. Each means is tried once for a draft, the cheapest first.</summary>
internal sealed class Polishing(Recovery recovery, WindowSearch search, BestSoFar soFar)
{
    private const int Nodes = 50, BatchWindow = 14;

    private bool _retried, _unitsSearched, _batchesSearched;

    /// <summary>What whole counts of the smaller units add to the draft, as far as a search has shown.</summary>
    public double CountLoss { get; set; }

    public void Rearm() => (_retried, _unitsSearched, _batchesSearched) = (false, false, false);

    public async Task PolishAsync(Rung rung, Solution draft, Effort effort, Func<GapParts> gap)
    {
        effort = effort with { Nodes = Nodes };
        if (!_retried && IsWorth(gap().Loss))
        {
            _retried = true;
            await recovery.RetryAsync(rung, draft);
        }

        if (!_unitsSearched && IsWorth(gap().Loss - recovery.BatchLoss) && rung.WithSmallerUnits() is not null)
        {
            _unitsSearched = true;
            await SearchUnitsAsync(rung, draft, effort);
        }

        if (!_batchesSearched && IsWorth(recovery.BatchLoss / 2) && rung.WithWholeBatches() is not null)
        {
            _batchesSearched = true;
            await SearchBatchesAsync(rung with { PriorityShare = 0 }, effort with { Periods = BatchWindow });
        }

        bool IsWorth(double part) => !soFar.IsGapReached && gap().Matters(part);
    }

    private async Task SearchUnitsAsync(Rung rung, Solution draft, Effort effort)
    {
        var all = rung with { PriorityShare = 0 };
        if (await recovery.DraftOfBestAsync(all) is { } start
            && await recovery.DraftAsync(all, await ImproveAsync(rung, all, start, effort), start) is { } found)
        {
            CountLoss = found.Objective - draft.Objective;
            await recovery.PlanAsync(all, found);
        }
    }

    private async Task SearchBatchesAsync(Rung units, Effort effort)
    {
        var all = units with { WholeBatches = true };
        if (await recovery.DraftOfBestAsync(all) is { } start)
        {
            await recovery.RebatchAsync(all, await ImproveAsync(units, all, start, effort), start.Duals!);
        }
    }

    // Searches the counts that the wider rung adds, and keeps the others as they are.
    private Task<double[]> ImproveAsync(Rung kept, Rung wider, Solution start, Effort effort)
    {
        var staged = kept.Rounds.Master.Staged.Fixing(kept.Whole, start.Values!).WithWhole(wider.Whole);
        return search.ImproveAsync(staged, start.Values!, effort, staggered: false);
    }
}
