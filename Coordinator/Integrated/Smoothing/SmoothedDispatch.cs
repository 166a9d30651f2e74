using PvcPlan.Coordinator.Integrated.Plans;
using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Protocol;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Coordinator.Integrated.Smoothing;

/// <summary>The dispatch of fixed states over the whole horizon: smoothed for the windows' borders, and exact for a plan.</summary>
internal sealed class SmoothedDispatch(SmoothedProblem problem, Softness softness)
{
    private const int MostSteps = 60, MostTiltSteps = 15, FinerLevels = 4, SettlingLevels = 2;
    private const double Precision = 0.003, FinePrecision = 0.1, BarrierFall = 10, BendFall = 3, SettlingTolerance = 5e-5;

    // Slow units cannot follow a batch that takes its flows early or late.
    private const double CautionBeforeSettling = 3;

    // Half a turn first lets rates that share a concave stretch draw apart.
    private static readonly double[] TiltShares = [0.5, 1, 1];

    private NewtonPrices Newton => problem.Newton;

    /// <summary>Null if Newton's method finds no end, as where the states cannot keep the balances.</summary>
    public SmoothedSolution? Solve(Commitment[] states, SmoothedSolution start)
    {
        problem.Units.Commitments = states;
        problem.StartFrom(start);
        return Newton.Ascend(softness, MostSteps, Precision) ? problem.Solution() : null;
    }

    /// <summary>The plan of a solved dispatch, on the true curves and with whole batches; null if the verifier accepts none.</summary>
    /// <returns>With it, about what it costs beyond the smoothed form: whole batches, and the rules that this only relaxes.</returns>
    public (Plan Plan, double Beyond)? ToPlan(Commitment[] states, SmoothedSolution solved)
    {
        if (!problem.IsExact)
        {
            return Settle(states, solved);
        }

        var exact = Sharpen(states, solved);
        if (!problem.HasFractions)
        {
            return Verified(exact) is { } plan ? (plan, 0) : null;
        }

        foreach (var caution in (double[])[Dispatcher.UsualCaution, Dispatcher.SafestRounding])
        {
            var whole = new SmoothedDispatch(problem.WithWholeBatches(exact, caution), softness);
            if (whole.Solve(states, solved) is { } again && Verified(whole.Sharpen(states, again)) is { } plan)
            {
                return (plan, whole.Newton.Value - Newton.Value);
            }
        }

        return null;
    }

    // The sectors' own dispatch has every rule. It starts from the smoothed rates and prices.
    private (Plan Plan, double Beyond)? Settle(Commitment[] states, SmoothedSolution solved)
    {
        var near = solved;
        problem.Units.Commitments = states;
        problem.StartFrom(solved);
        var fine = softness with { Bend = softness.Bend / BendFall };
        for (var level = 0; level < SettlingLevels; level++)
        {
            fine = fine with { Barrier = fine.Barrier / BarrierFall };
            near = Newton.Ascend(fine, MostSteps, FinePrecision) ? problem.Solution() : near;
        }

        var subproblems = problem.Subproblems;
        var decisions = Decisions(near with { Values = problem.WholeBatches(near, CautionBeforeSettling) });
        var dispatcher = new Dispatcher(subproblems, new(subproblems, Layout.For(subproblems.Plant).PriceWindow), SettlingTolerance);
        var plan = dispatcher.RefineAsync(decisions, new(problem.Master, near.Prices)).GetAwaiter().GetResult();
        return plan is null ? null : (plan, plan.Cost - Newton.Value);
    }

    // Leaves the units' rates in their last quotes.
    private SmoothedSolution Sharpen(Commitment[] states, SmoothedSolution solved)
    {
        problem.Units.Commitments = states;
        problem.StartFrom(solved);
        var fine = softness with { Bend = softness.Bend / BendFall };
        Newton.Ascend(fine, MostSteps, FinePrecision);
        LeaveChords(fine);
        fine = fine with { Bend = fine.Bend / BendFall };
        for (var level = 0; level < FinerLevels; level++)
        {
            fine = fine with { Barrier = fine.Barrier / BarrierFall };
            Newton.Ascend(fine, MostSteps, FinePrecision);
        }

        return problem.Solution() with { Values = problem.Solution(ExactBalances.Of(Newton, fine)).Values };
    }

    private Plan? Verified(SmoothedSolution exact) => problem.Subproblems.Verified(Decisions(exact), new(problem.Master, exact.Prices));

    private SectorDecisions[] Decisions(SmoothedSolution solution) => Array.ConvertAll(
        problem.Units.Ask(sector => new DecisionsRequest(problem.Units.Quotes[sector], problem.Master.ValuesOf(sector, solution.Values))),
        reply => reply.Decisions);

    private void LeaveChords(Softness fine)
    {
        foreach (var share in TiltShares)
        {
            var tilted = problem.Units.Ask(sector => new TiltRequest(problem.Units.Quotes[sector], share));
            if (tilted.All(reply => reply.Commitment.Tilts is null))
            {
                return;
            }

            problem.Units.Commitments = Array.ConvertAll(tilted, reply => reply.Commitment);
            Newton.Ascend(fine, MostTiltSteps, FinePrecision);
        }
    }
}
