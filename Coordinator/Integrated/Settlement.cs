using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Verification;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// Makes a plan of schedules. Their dispatch is cleared again and again, in a shrinking range around the last rates, until the
/// decisions pass the verifier on the true curves.
/// </summary>
internal sealed class Settlement(Parties parties, Clearing clearing, double tolerance)
{
    private const int FreeSteps = 5, MostSteps = 14;
    private const double FirstRadius = 0.5, Shrinkage = 4;

    private static readonly double[] RoundingCautions = [0.1, 1000];

    /// <summary>The cost of the last schedules while their batches could still be fractions.</summary>
    public double? CostBeforeRounding { get; private set; }

    /// <summary>A verified plan with prices, or null if these schedules give none.</summary>
    /// <param name="schedules">By party.</param>
    /// <param name="prices">The duals of an earlier market's accounts, if there are any.</param>
    public async Task<Plan?> SettleAsync(Schedule[] schedules, double[]? prices)
    {
        var start = prices is null ? null : new Solution(SolveStatus.Stopped, 0, 0, null, prices, null);
        CostBeforeRounding = null;
        if (await StepAsync(schedules, start, FirstRadius, confined: false) is not { } first)
        {
            return null;
        }

        CostBeforeRounding = first.Solution.Objective;
        if (schedules.All(schedule => schedule.Batches is not null))
        {
            return await ConvergeAsync(first);
        }

        foreach (var caution in RoundingCautions)
        {
            var rounded = await parties.AskAsync(party => new RoundingRequest(
                first.Readings[party].Schedule, first.Market.ValuesOf(party, first.Values), first.Market.DualsOf(party, first.Duals), caution));
            Trace.Say($"   rounded {caution}");
            var step = await StepAsync([.. rounded.Select(reply => reply.Schedule)], first.Solution, FirstRadius / Shrinkage, confined: false);
            if (step is not null && await ConvergeAsync(step) is { } plan)
            {
                return plan;
            }
        }

        return null;
    }

    // Free steps give true prices but may jump between equally cheap rates. Confined ones cannot, and so must converge.
    private async Task<Plan?> ConvergeAsync(Step step)
    {
        var (best, priced, before) = (default(Plan), step, double.PositiveInfinity);
        for (var count = 1; ; count++)
        {
            var decisions = parties.Join([.. step.Readings.Select(reading => reading.Decisions!)]);
            var verdict = Verifier.Verify(parties.Plant, decisions);
            Trace.Say($"   verified {verdict.Faults.Count} {verdict.Costs.Total:N0} {verdict.Faults.FirstOrDefault()}");
            if (verdict.IsValid && verdict.Costs.Total < (best?.Cost ?? double.PositiveInfinity))
            {
                best = new(PlanMethod.Integrated, PlanStatus.Stalled, decisions, verdict.Costs) { Prices = PricesIn(priced) };
            }

            var gain = Math.Min(before, CostBeforeRounding ?? before) - step.Solution.Objective;
            if (count == MostSteps || (best is not null && (count >= FreeSteps || (count > 1 && gain <= tolerance * Math.Abs(best.Cost)))))
            {
                return best;
            }

            var (schedules, confined) = (step.Readings.Select(reading => reading.Schedule).ToArray(), count >= FreeSteps);
            var radius = count == FreeSteps ? FirstRadius / Shrinkage : step.Radius / Shrinkage;
            if ((await StepAsync(schedules, step.Solution, radius, confined)
                ?? await StepAsync(schedules, step.Solution, step.Radius * Shrinkage, confined)) is not { } next)
            {
                return best;
            }

            (before, step, priced) = (step.Solution.Objective, next, confined ? priced : next);
        }
    }

    private async Task<Step?> StepAsync(Schedule[] schedules, Solution? earlier, double radius, bool confined)
    {
        var offers = await parties.AskAsync(party => new DispatchRequest(schedules[party], radius, confined, PricesFor(party, earlier)));
        var market = _latest = new Market([.. offers.Select(reply => reply.Offer)], parties.Plant.Periods);
        var solution = await clearing.SolveAsync(market.Stairs, earlier);
        return solution is { Values: { } values, Duals: { } duals }
            ? new(market, solution, values, duals, radius, await parties.AskAsync(party => new ReadingRequest(schedules[party], market.ValuesOf(party, values))))
            : null;
    }

    private Market? _latest;

    private double[]? PricesFor(int party, Solution? earlier) =>
        earlier is { Values: not null, Duals: { } duals } ? _latest?.DualsOf(party, duals) : null;

    private Dictionary<string, IReadOnlyList<double>> PricesIn(Step step) =>
        parties.Plant.CouplingCommodities().ToDictionary(commodity => commodity, IReadOnlyList<double> (c) => step.Market.PricesOf(c, step.Duals));

    private sealed record Step(Market Market, Solution Solution, double[] Values, double[] Duals, double Radius, ReadingReply[] Readings);
}
