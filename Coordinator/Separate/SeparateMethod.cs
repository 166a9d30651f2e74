using PvcPlan.Coordinator.Integrated;
using PvcPlan.Solving;
using PvcPlan.Verification;

namespace PvcPlan.Coordinator.Separate;

/// <summary>Plans department by department, customers before suppliers, each at least cost to itself.</summary>
internal sealed class SeparateMethod
{
    // Left over for checking the whole plan and pricing it.
    private const double ClosingShareOfTime = 0.05;
    private const double LeastSecondsToGoOn = 0.5;

    private readonly PlanTask _task;
    private readonly IWorkforce _workforce;
    private readonly Departments _departments;
    private readonly DepartmentPlant _view;
    private readonly HashSet<int>[] _respected;
    private readonly PlanStatus[] _statuses;
    private readonly Dictionary<string, SectorDecisions> _decided = [];

    private SeparateMethod(PlanTask task, IWorkforce workforce)
    {
        _task = task with { TimeLimit = task.TimeLimit - (task.TimeLimit - task.Clock.Elapsed) * ClosingShareOfTime };
        (_workforce, _departments) = (workforce, new(task.Plant));
        _view = new(task.Plant, _departments, new(task.Plant, task.ElectricityPrice));
        _respected = [.. Enumerable.Range(0, _departments.Count).Select(_ => new HashSet<int>())];
        _statuses = new PlanStatus[_departments.Count];
    }

    /// <inheritdoc cref="PlanningMethod"/>
    public static async Task<Plan> PlanAsync(PlanTask task, IWorkforce workforce, CancellationToken cancel)
    {
        var given = task.Start is null ? null : Verified(task.Plant, task.Start, PlanStatus.GapReached);
        Plan plan;
        try
        {
            plan = await new SeparateMethod(task, workforce).PlanInTurnAsync(cancel);
            plan = given?.Cost < plan.Cost ? given with { Status = plan.Status } : plan;
        }
        catch (PlanNotFoundException) when (given is not null)
        {
            plan = given with { Status = cancel.IsCancellationRequested ? PlanStatus.Interrupted : PlanStatus.TimeLimit };
        }

        var progress = new PlanProgress(1, task.Clock.Elapsed.TotalSeconds, null, plan.Cost) { Sales = plan.Costs.Sales };
        task.Progress?.Report(progress);
        await using var team = await workforce.OpenAsync(task.Plant, CancellationToken.None);

        // Only the prices are taken from the settled plan: its rates are those of a plant that plans as one.
        var prices = (await SettledAsync(task, plan.Decisions, team, cancel) ?? plan).Prices;
        return plan with { Prices = prices, Run = new(task.Clock.Elapsed.TotalSeconds, [progress], team.Nodes) };
    }

    private async Task<Plan> PlanInTurnAsync(CancellationToken cancel)
    {
        int? next = 0;
        while (next is { } department && department < _departments.Count)
        {
            next = await TryPlanAsync(department, cancel) ? department + 1 : SendBack(department);
        }

        if (next is not null && Verified(_task.Plant, _departments.Join(_decided), _statuses.DefaultIfEmpty().Max()) is { } plan)
        {
            return plan;
        }

        // The last resort is one department. Nearly always it proves that no plan exists, and says why in the plant's own terms.
        var merged = await IntegratedMethod.PlanAsync(_task with { Progress = null }, _workforce, cancel);
        return new(PlanMethod.Separate, merged.Status, merged.Decisions, merged.Costs);
    }

    private async Task<bool> TryPlanAsync(int department, CancellationToken cancel)
    {
        var subPlant = _view.Of(department, _respected[department], _decided);
        var start = await StartAsync(subPlant, cancel);
        using var timeShare = new TimeShare(_task, ShareOfTime(department), cancel);
        var task = _task with { Plant = subPlant, Start = start, Progress = timeShare };
        try
        {
            var plan = await IntegratedMethod.PlanAsync(task, _workforce, timeShare.End);
            var turnEnded = plan.Status == PlanStatus.Interrupted && !cancel.IsCancellationRequested;
            _statuses[department] = turnEnded ? PlanStatus.TimeLimit : plan.Status;
            foreach (var (name, decisions) in plan.Decisions.Sectors)
            {
                _decided[name] = decisions;
            }

            return true;
        }
        catch (NoPlanExistsException)
        {
            return false;
        }
        catch (PlanNotFoundException) when (!cancel.IsCancellationRequested && _task.SecondsLeft > LeastSecondsToGoOn)
        {
            return false;
        }
    }

    // A customer that was blind to this department's costs would as soon have it dump a by-product as sell it. If the department's time
    // ran out on that start, it would overstate what planning as one earns.
    private async Task<Decisions?> StartAsync(Plant subPlant, CancellationToken cancel)
    {
        var assumed = DepartmentPlant.Assumed(subPlant, _decided);
        if (assumed is null || subPlant.Sectors.All(sector => sector.Outlets.IsEmpty))
        {
            return assumed;
        }

        await using var team = await _workforce.OpenAsync(subPlant, CancellationToken.None);
        return (await SettledAsync(_task with { Plant = subPlant }, assumed, team, cancel))?.Decisions ?? assumed;
    }

    // Time that a department does not use passes to those after it.
    private double ShareOfTime(int department)
    {
        var weights = Enumerable.Range(department, _departments.Count - department)
            .Select(other => _departments[other].Any(sector => sector.Units.Length + sector.Reactors.Length > 0) ? 1 : 0.25).ToArray();
        return weights[0] / weights.Sum();
    }

    /// <summary>The latest department that trades with one that has no plan now takes on its limits, and is next to plan.</summary>
    private int? SendBack(int failed)
    {
        HashSet<int> limits = [failed, .. _respected[failed]];
        var commodities = limits.SelectMany(department => _departments[department]).SelectMany(sector => sector.Commodities()).ToHashSet();
        for (var earlier = failed - 1; earlier >= 0; earlier--)
        {
            if (_departments[earlier].Any(sector => commodities.Overlaps(sector.Commodities())) && !limits.IsSubsetOf(_respected[earlier]))
            {
                _respected[earlier].UnionWith(limits);
                return earlier;
            }
        }

        return null;
    }

    private static Plan? Verified(Plant plant, Decisions decisions, PlanStatus status) =>
        Verifier.Verify(plant, decisions) is { IsValid: true } verdict ? new(PlanMethod.Separate, status, decisions, verdict.Costs) : null;

    private static async Task<Plan?> SettledAsync(PlanTask task, Decisions decisions, ITeam team, CancellationToken cancel)
    {
        using var deadline = task.Deadline(cancel);
        try
        {
            return await IntegratedMethod.SettleAsync(task.Plant, decisions, team, deadline.Token);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
