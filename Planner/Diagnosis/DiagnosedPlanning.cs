using PvcPlan.Coordinator;
using PvcPlan.Coordinator.Separate;
using PvcPlan.Solving;
using PvcPlan.Verification;

namespace PvcPlan.Diagnosis;

/// <summary>Where a plant has no plan, says whether ramps or overhauls are the cause. Only a valid plan without them shows that.</summary>
internal sealed class DiagnosedPlanning(PlanningMethod method, PlanTask task, IWorkforce workforce)
{
    private const double AnyPlan = 0.99;
    private const int MostNamed = 10;

    public static PlanningMethod Of(PlanningMethod method) =>
        (task, workforce, cancel) => new DiagnosedPlanning(method, task, workforce).PlanAsync(cancel);

    private static Unit WithoutOverhaul(Unit unit) => unit with { Overhaul = null };

    private async Task<Plan> PlanAsync(CancellationToken cancel)
    {
        try
        {
            RequireUnitsToKeepTheirRamps();
            return await method(task, workforce, cancel).ConfigureAwait(false);
        }
        catch (NoPlanExistsException refutation)
        {
            if (await CauseAsync(cancel).ConfigureAwait(false) is { } cause)
            {
                throw new NoPlanExistsException(
                    $"{refutation.Message}\n{cause} are the cause: without them the plant has a plan.", refutation.Shortfalls);
            }

            throw;
        }
    }

    private void RequireUnitsToKeepTheirRamps()
    {
        Fault[] conflicts =
        [
            .. task.Plant.Sectors.SelectMany(sector => sector.Units.Select(unit => RampCheck.Conflict(task.Plant, sector.Name, unit)))
                .OfType<Fault>(),
        ];
        if (conflicts.Length == 0)
        {
            return;
        }

        List<string> lines = ["No plan exists.", .. conflicts.Take(MostNamed).Select(conflict => $"The {conflict}.")];
        if (conflicts.Length > MostNamed)
        {
            lines.Add($"{conflicts.Length - MostNamed} more units cannot keep their ramps.");
        }

        throw new NoPlanExistsException(string.Join('\n', lines), []);
    }

    private async Task<string?> CauseAsync(CancellationToken cancel)
    {
        Unit[] units = [.. task.Plant.Sectors.SelectMany(sector => sector.Units)];
        var hasRamps = units.Any(unit => unit.HasRamps);
        var hasOverhauls = units.Any(unit => unit.Overhaul is not null);
        (string Name, bool Applies, Func<Unit, Unit> Lifted)[] suspects =
        [
            ("Ramps", hasRamps, unit => unit.WithoutRamps()),
            ("Overhauls", hasOverhauls, WithoutOverhaul),
            ("Ramps and overhauls", hasRamps && hasOverhauls, unit => WithoutOverhaul(unit.WithoutRamps())),
        ];
        foreach (var (name, _, lifted) in suspects.Where(suspect => suspect.Applies))
        {
            var sectors = task.Plant.Sectors.Select(sector => sector with { Units = [.. sector.Units.Select(lifted)] });
            if (await HasPlanAsync(task.Plant with { Sectors = [.. sectors] }, cancel).ConfigureAwait(false))
            {
                return name;
            }
        }

        return null;
    }

    private async Task<bool> HasPlanAsync(Plant plant, CancellationToken cancel)
    {
        if (task.SecondsLeft <= 0 || cancel.IsCancellationRequested)
        {
            return false;
        }

        using var untilFirstPlan = new TimeShare(task, shareOfTime: 0, cancel);
        var trial = task with { Plant = plant, Gap = AnyPlan, Start = null, Progress = untilFirstPlan, Notice = null };
        try
        {
            var plan = await method(trial, workforce, untilFirstPlan.End).ConfigureAwait(false);
            return Verifier.Verify(plant, plan.Decisions).IsValid;
        }
        catch (Exception failure) when (failure is NoPlanExistsException or PlanNotFoundException)
        {
            return false;
        }
    }
}
