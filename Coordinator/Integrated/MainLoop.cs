using PvcPlan.Coordinator.Integrated.Bounds;
using PvcPlan.Coordinator.Integrated.Plans;
using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// The steps of the method, as docs/method.md has them. No choice depends on the clock or on the requested gap, which only say when
/// to stop. So more time or a tighter gap only adds steps.
/// </summary>
internal sealed class MainLoop(PlanTask task, Layout layout, Subproblems subproblems, BestSoFar soFar)
{
    private const double SmallerPartsShare = 0.25;
    private const int WidestReach = 2;

    private readonly MasterSolver _solver = new(subproblems, layout.PriceWindow);

    public async Task RunAsync()
    {
        var master = await RelaxedMaster.OpenAsync(subproblems, _solver, [.. Enumerable.Repeat(layout.Detail, subproblems.Count)]);
        var estimate = await master.EstimateAsync();
        await Task.WhenAll(PlanAtOnceAsync(master, estimate), master.SolveAsync(Precision.Rough, estimate));
        soFar.Prove(master.Bound, alwaysReport: true);
        if (master.Solution.Duals is null)
        {
            await RefuteIfInfeasibleAsync(Findings.None(master, null, master.Solution.Status));
        }
        else if (!soFar.IsGapReached)
        {
            var whole = WholeGroups.First(master);
            var rounding = new PlanRounding(subproblems, _solver, soFar, whole, Precision.Rough);
            var rounded = master.Problem.IsTangled ? await SearchNearAsync(whole, rounding) : null;
            if (rounded is null)
            {
                rounded = await rounding.FixAsync(master.Solution.Values!);
                await rounding.PlanAsync(rounded);
            }

            var plan = master.Problem.SpreadsChoices || LiesInSmallerParts(rounded) ? soFar.Incumbent : null;
            await CloseGapAsync(new(subproblems, soFar, layout, whole, rounded), plan);
        }
    }

    // The relaxation takes seconds on a long horizon, so a first plan is made beside it.
    private async Task PlanAtOnceAsync(RelaxedMaster master, Solution? estimate)
    {
        if (estimate?.Duals is not null)
        {
            soFar.Prove(master.Bound);
            await new PlanRounding(subproblems, _solver, soFar, WholeGroups.First(master), Precision.Rough).PlanAsync(estimate);
        }
    }

    // Returns the best solution with the whole groups whole, or null if the searches find none.
    private async Task<Solution?> SearchNearAsync(WholeGroups whole, PlanRounding rounding)
    {
        var search = new InducedSearch(subproblems, whole);
        Solution? best = null;
        for (var reach = 0; reach <= WidestReach && !soFar.IsGapReached; reach++)
        {
            if (await search.RunAsync(reach) is { } found)
            {
                best = found with { Duals = whole.Master.Solution.Duals };
                await rounding.PlanAsync(best);
            }
        }

        return best;
    }

    private async Task CloseGapAsync(BoundSearch search, Plan? plan)
    {
        var improvement = new PlanImprovement(subproblems, _solver, soFar, layout.PlanWindow);
        var precision = Precision.First;
        while (!soFar.IsGapReached && !precision.IsExhausted)
        {
            var improving = improvement.RunAsync(plan, search.Prices, precision);
            var searching = search.RaiseBoundAsync(precision, improving);
            await improving;
            if (soFar.IsGapReached)
            {
                return;
            }

            var findings = await searching;
            if (soFar.IsGapReached || findings is not { Whole: { } whole, Values: { } values })
            {
                await RefuteIfInfeasibleAsync(findings);
                return;
            }

            // A relaxation whose search stays below the bound in hand is too loose to point to a better plan.
            var rounding = new PlanRounding(subproblems, _solver, soFar, whole, precision);
            var rounded = await search.MendAsync(await rounding.FixAsync(values), findings, precision);
            var slack = precision.Slack * whole.Master.SizeOf(findings.Bound);
            var isTooLoose = soFar.Incumbent is not null && rounded?.Objective < soFar.Bound - slack;
            var found = isTooLoose ? null : await rounding.PlanCarefullyAsync(rounded);
            if (soFar.IsGapReached)
            {
                return;
            }

            var gap = await GapSplit.OfAsync(whole, soFar.Incumbent, rounded, findings, precision);
            plan = gap.PrefersRounded && found is not null ? found : soFar.Incumbent;
            plan = whole.Master.Problem.SpreadsChoices || LiesInSmallerParts(gap.Best) ? plan : null;
            precision = precision.For(soFar);
            if (!await search.RefineAsync(gap, findings, precision))
            {
                precision = precision.Tightened;
            }
        }
    }

    // Whether much of the gap comes from what the search leaves as fractions. If not, the search's own solutions are the better guide.
    private bool LiesInSmallerParts(Solution? best) =>
        best is null || soFar.Incumbent?.Cost - best.Objective > SmallerPartsShare * (soFar.Incumbent?.Cost - soFar.Bound);

    private async Task RefuteIfInfeasibleAsync(Findings findings)
    {
        if (findings.Infeasible is { } master && soFar.Incumbent is null)
        {
            var whole = findings.Whole?.Columns;
            throw await soFar.RefuteAsync(
                bySearch: whole?.Contains(true) == true, () => Diagnosis.ExplainAsync(subproblems, master, whole, task));
        }
    }
}
