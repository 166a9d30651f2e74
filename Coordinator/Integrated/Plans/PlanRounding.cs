using PvcPlan.Coordinator.Integrated.Bounds;
using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Plans;

/// <summary>
/// Makes a plan near a solution of a relaxation. The whole groups are rounded first, and the master problem is solved with them fixed.
/// The sectors then commit their other units near its flows, and a dispatch does the rest.
/// </summary>
internal sealed class PlanRounding(Subproblems subproblems, MasterSolver solver, BestSoFar soFar, WholeGroups whole, Precision precision)
{
    private const double NearlyWhole = 1e-4;

    // Rounding to the nearest count can give up demand. A solution this far above the relaxation's is tried again, rounded up.
    private const double PoorRounding = 0.01;

    // On a longer horizon luck evens out, and a dispatch takes longer.
    private const int MostPeriodsRetried = 60;

    private static readonly double[] RoundingCautions = [0, 100], CommitCautions = [0.4, 3, 100], BolderCautions = [0.02, 0.1];

    private RelaxedMaster Master => whole.Master;

    /// <summary>The master problem's solution with the whole groups at lawful counts near these values; null if it has none.</summary>
    public async Task<Solution?> FixAsync(double[] values)
    {
        var isWhole = whole.Columns.Zip(values)
            .All(column => !column.First || Math.Abs(column.Second - Math.Round(column.Second)) < NearlyWhole);
        if (isWhole && await Master.FixAsync(whole.Columns, values, precision) is { } asFound)
        {
            return asFound;
        }

        Solution? best = null;
        async Task TryAsync(double caution, bool keepsHours)
        {
            var committed = await CommitAsync(values, Master.Solution.Duals!, caution, onlyWholeGroups: true, keepsHours);
            var rounded = await Master.FixAsync(whole.Columns, [.. committed.SelectMany(reply => reply.Values)], precision);
            best = rounded is not null && (best is null || rounded.Objective < best.Objective) ? rounded : best;
        }

        if (Master.IsTied)
        {
            await TryAsync(RoundingCautions[0], keepsHours: true);
        }

        foreach (var caution in RoundingCautions)
        {
            await TryAsync(caution, keepsHours: false);
            if (best?.Objective <= Master.Solution.Objective + PoorRounding * Master.SizeOf(Master.Solution.Objective))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Commits with more and more caution, until that gives a plan. Null if none could beat the incumbent.</summary>
    public async Task<Plan?> PlanAsync(Solution? rounded)
    {
        if (rounded is null || rounded.Objective >= soFar.Incumbent?.Cost)
        {
            return null;
        }

        foreach (var caution in CommitCautions)
        {
            if (await AttemptAsync(rounded, caution) is { } plan)
            {
                soFar.Offer(plan);
                return plan;
            }
        }

        return null;
    }

    /// <summary>On a short horizon, also commits with less caution. What that costs depends much on chance.</summary>
    public async Task<Plan?> PlanCarefullyAsync(Solution? rounded)
    {
        var plan = await PlanAsync(rounded);
        if (plan is null || soFar.IsGapReached || subproblems.Plant.Periods > MostPeriodsRetried)
        {
            return plan;
        }

        var others = await Task.WhenAll(BolderCautions.Select(caution => AttemptAsync(rounded!, caution)));
        var best = others.OfType<Plan>().Prepend(plan).MinBy(other => other.Cost)!;
        soFar.Offer(best);
        return best;
    }

    private async Task<Plan?> AttemptAsync(Solution rounded, double caution)
    {
        var committed = await CommitAsync(rounded.Values!, rounded.Duals!, caution, onlyWholeGroups: false);
        var dispatcher = new Dispatcher(subproblems, solver.For(precision), precision.Tolerance);
        return await dispatcher.PlanAsync([.. committed.Select(reply => reply.Schedule)], new(Master.Problem, rounded.Duals!));
    }

    private Task<CommitReply[]> CommitAsync(
        double[] values, double[] duals, double caution, bool onlyWholeGroups, bool keepsHours = false) =>
        subproblems.AskAsync(sector => new CommitRequest(
            Master.Details[sector], Master.Problem.ValuesOf(sector, values), Master.Problem.DualsOf(sector, duals), caution,
            whole.BySector[sector], onlyWholeGroups)
        {
            KeepsHours = keepsHours,
        });
}
