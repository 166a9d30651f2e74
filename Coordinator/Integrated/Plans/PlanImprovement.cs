using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated.Plans;

/// <summary>Looks for cheaper plans in restricted master problems. Each pass looks further than the one before it.</summary>
internal sealed class PlanImprovement(Subproblems subproblems, MasterSolver solver, BestSoFar soFar, int firstWindow)
{
    private const int FirstUnitsPerFamily = 4;

    // A pass that closes this share of the gap is followed by another at once.
    private const double GoodShareOfGap = 0.15;

    private MasterPrices? _prices;
    private int _passes;

    private int Periods => Math.Min(firstWindow * (2 + _passes) / 2, LongestWindow);

    private int LongestWindow => 8 * firstWindow;

    /// <param name="plan">The incumbent, or a plan that may do better once it is improved; null if there is none yet.</param>
    /// <param name="relaxed">The relaxation's prices.</param>
    /// <param name="precision">How exactly to work.</param>
    public async Task RunAsync(Plan? plan, MasterPrices relaxed, Precision precision)
    {
        _prices ??= relaxed;
        while (plan is not null && !soFar.IsGapReached)
        {
            var before = soFar.Incumbent!.Cost;
            await PassAsync(plan, precision);
            plan = soFar.Incumbent;
            if (_passes == 1 || before - plan.Cost <= GoodShareOfGap * (before - soFar.Bound ?? double.PositiveInfinity))
            {
                return;
            }
        }
    }

    private async Task PassAsync(Plan plan, Precision precision)
    {
        if (_passes % 2 == 0)
        {
            plan = await DiveAsync(plan, precision);
        }

        var units = FirstUnitsPerFamily + _passes / 2;
        plan = await SearchLocallyAsync(plan, new(Periods, units, WholeBatches: false), precision);
        await SearchLocallyAsync(plan, new(Periods / 2, units, WholeBatches: true), precision);
        _passes++;
    }

    private async Task<Plan> DiveAsync(Plan plan, Precision precision)
    {
        if (await new UnitPricing(subproblems, solver, soFar).RunAsync(plan, _prices!, precision.Slack) is not var (master, solution))
        {
            return plan;
        }

        _prices = new(master.Problem, solution.Duals!);
        var moving = new MovingWindow(Step: Periods / 2, Lookahead: Periods);
        if (soFar.IsGapReached || await Dive.RunAsync(subproblems, master.Problem, solution, moving, precision) is not { } values)
        {
            return plan;
        }

        return master.Problem.Staged.Program.CostOf(values) < plan.Cost
            ? await CheaperAsync(plan, await master.ReadAsync(values, wholeBatches: false), precision)
            : plan;
    }

    private async Task<Plan> SearchLocallyAsync(Plan plan, Neighbourhood size, Precision precision)
    {
        if (soFar.IsGapReached || await new LocalSearch(subproblems, solver).RunAsync(plan, _prices!, size, precision) is not { } schedules)
        {
            return plan;
        }

        return await CheaperAsync(plan, schedules, precision);
    }

    private async Task<Plan> CheaperAsync(Plan plan, Schedule[] schedules, Precision precision)
    {
        if (await new Dispatcher(subproblems, solver, precision.Tolerance).PlanAsync(schedules, _prices!) is not { } found)
        {
            return plan;
        }

        soFar.Offer(found);
        return found.Cost < plan.Cost ? found : plan;
    }
}
