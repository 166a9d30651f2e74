using PvcPlan.Protocol;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Coordinator.Integrated.Smoothing;

/// <summary>The Lagrangian relaxation of the whole horizon, with every state free.</summary>
/// <param name="Choice">The softness at which windows work, in money.</param>
/// <param name="Bound">The true Lagrangian at the solution's prices.</param>
internal sealed record SmoothedRelaxation(SmoothedSolution Solution, double Choice, double Bound)
{
    private const int MostLevels = 25, MostSteps = 40, SharperLevels = 2;
    private const double Fall = 6, LeastFall = 1.5, Sharper = 3.5, Precision = 0.1;

    // As a share of what the plant costs for each unit and period.
    private const double WorkingSoftness = 0.02;

    /// <summary>Begins at no prices and a softness that dwarfs every cost, and lowers that level by level.</summary>
    /// <returns>Null if the last level finds no end, as where no plan exists.</returns>
    public static SmoothedRelaxation? Solve(SmoothedProblem problem)
    {
        var unitPeriods = Math.Max(1, Layout.UnitPeriods(problem.Subproblems.Plant));
        var newton = problem.Newton;
        problem.Units.Commitments = null;
        var softness = Math.Max(1, newton.Table.MeanStake);
        for (var level = 1; ; level++)
        {
            var hasSettled = newton.Ascend(Softness.Of(softness), MostSteps, Precision);
            var size = problem.Master.SizeOf(newton.Value, problem.Subproblems.Plant.Sells ? problem.Solution().Values : null);
            var wanted = WorkingSoftness * size / unitPeriods;
            if (softness <= LeastFall * wanted || level == MostLevels)
            {
                return hasSettled || newton.Ascend(Softness.Of(softness), MostSteps, Fall * Precision)
                    ? new(problem.Solution(), softness, newton.Bound())
                    : null;
            }

            softness = Math.Clamp(wanted, softness / Fall, softness / LeastFall);
        }
    }

    /// <summary>Goes on to finer levels, whose prices give a higher bound.</summary>
    public SmoothedRelaxation Sharpen(SmoothedProblem problem)
    {
        problem.Units.Commitments = null;
        problem.StartFrom(Solution);
        for (var level = 1; level <= SharperLevels; level++)
        {
            problem.Newton.Ascend(Softness.Of(Choice / Math.Pow(Sharper, level)), MostSteps, Precision);
        }

        var bound = problem.Newton.Bound();
        return bound > Bound ? new(problem.Solution(), Choice, bound) : this;
    }

    /// <summary>Lawful states near the soft ones, each unit by itself.</summary>
    public Commitment[] RoughStates(SmoothedProblem problem) => Array.ConvertAll(
        problem.Units.Ask(sector => new NearStatesRequest(new(Solution.UnitPrices[sector], Softness.Of(Choice), null))),
        reply => reply.Commitment);
}
