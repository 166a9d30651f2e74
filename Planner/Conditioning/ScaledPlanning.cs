using PvcPlan.Coordinator;
using PvcPlan.PlantFiles;
using PvcPlan.Solving;
using PvcPlan.Verification;

namespace PvcPlan.Conditioning;

/// <summary>Runs a method in the units of measure that suit a solver, and gives its findings back in the plant's own.</summary>
internal sealed class ScaledPlanning(PlanningMethod method, PlanTask task, Scales scales)
{
    public async Task<Plan> PlanAsync(IWorkforce workforce, CancellationToken cancel)
    {
        if (scales.AreAllOne)
        {
            return await method(task, workforce, cancel).ConfigureAwait(false);
        }

        Plan scaled;
        try
        {
            scaled = await method(ScaledTask(), workforce, cancel).ConfigureAwait(false);
        }
        catch (NoPlanExistsException refutation)
        {
            throw refutation.With(shortfall => shortfall with { Amount = shortfall.Amount * scales[shortfall.Commodity] });
        }

        // A plan must balance to the tolerance in the plant's own units. Where one does not, it is sought in those.
        return Restore(scaled) ?? await method(task with { TrustsSearches = false }, workforce, cancel).ConfigureAwait(false);
    }

    private PlanTask ScaledTask() => task with
    {
        Plant = task.Plant.In(scales),
        Start = task.Start?.In(scales, task.Plant),
        ElectricityPrice = task.ElectricityPrice / scales.PriceOf(Commodities.Electricity),
        Progress = new ProgressRelay(progress => task.Progress?.Report(Restore(progress))),
    };

    private Plan? Restore(Plan plan)
    {
        var decisions = plan.Decisions.From(scales, task.Plant);
        if (Verifier.Verify(task.Plant, decisions) is not { IsValid: true, Costs: var costs })
        {
            return null;
        }

        var restored = plan with
        {
            Decisions = decisions,
            Costs = costs,
            LowerBound = plan.LowerBound is { } bound ? Math.Min(bound * scales.Money, costs.Total) : null,
            Prices = plan.Prices.ToDictionary(
                own => own.Key, IReadOnlyList<double> (own) => [.. own.Value.Select(price => price * scales.PriceOf(own.Key))]),
            AccountPrices = plan.AccountPrices?.Times(scales.PriceOf),
            Run = plan.Run with { Rounds = [.. plan.Run.Rounds.Select(Restore)] },
        };
        var isGapLost = plan.Status == PlanStatus.GapReached && restored.Gap > task.Gap + Tolerance.Relative;
        return isGapLost ? restored with { Status = PlanStatus.Stalled } : restored;
    }

    private PlanProgress Restore(PlanProgress progress) => progress with
    {
        LowerBound = progress.LowerBound * scales.Money,
        Cost = progress.Cost * scales.Money,
        Sales = progress.Sales * scales.Money,
    };
}
