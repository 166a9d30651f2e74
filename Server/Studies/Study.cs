using PvcPlan.Cases;
using PvcPlan.Freezing;
using PvcPlan.Reports.Figures;
using PvcPlan.Reports.WhatIf;

namespace PvcPlan.Server.Studies;

/// <summary>One reading of the plant's file: its plan, and the runs of cases against that plan.</summary>
internal sealed class Study : IDisposable
{
    private readonly CancellationTokenSource _end = new();
    private readonly int _id;
    private readonly PlantPlanner _planner;
    private readonly ServeSettings _settings;
    private readonly SemaphoreSlim _turns;

    public Study(int id, LoadedPlant loaded, PlantPlanner planner, ServeSettings settings)
    {
        _id = id;
        Loaded = loaded;
        _planner = planner;
        _settings = settings;
        _turns = new(planner.RunsAtOnce(Plant));
        Base = new(PlanBaseAsync, settings.Defect, _end.Token);
    }

    public LoadedPlant Loaded { get; }

    public BasePlant Source => Loaded.Source;

    public Plant Plant => Source.Plant;

    public Run<PlanView> Base { get; }

    /// <summary>Changes when the whole page has to be loaded again.</summary>
    public string Stage => $"{_id}-{(Base.IsOpen ? "planning" : "done")}";

    /// <summary>Plans a case once the base has a plan and a thread is free. A case that does not fit the plant fails at once.</summary>
    public PageCase Start(int id, WhatIfCase asked) =>
        new(id, asked, new((run, cancel) => PlanCaseAsync(id, asked, run, cancel), _settings.Defect, _end.Token));

    /// <summary>Cancels every run. They may still be using what they share, which holds nothing of the system's.</summary>
    public void Dispose() => _end.Cancel();

    private async Task<PlanView> PlanBaseAsync(Run<PlanView> run, CancellationToken cancel)
    {
        run.Report(new(0, 0, null, null));
        var plan = await _planner.PlanAsync(Plant, _settings.Options, run, cancel);
        return new(Plant, plan)
        {
            FrozenThrough = _settings.Options.FrozenThrough,
            Changes = _settings.Earlier is { } earlier ? PlanChanges.Between(Plant, earlier, plan) : [],
        };
    }

    private async Task<CaseView> PlanCaseAsync(int id, WhatIfCase asked, Run<CaseView> run, CancellationToken cancel)
    {
        var changed = new ChangedPlant(asked, Source.Editor.Apply(asked).Plant);
        var (baseline, _) = await Base.Ended.WaitAsync(cancel);
        if (baseline is null)
        {
            throw new PlanNotFoundException(Languages.Words.Say($"The base has no plan to compare it with."));
        }

        await _turns.WaitAsync(cancel);
        try
        {
            run.Report(new(0, 0, null, null));
            var result = await CasePlanning.PlanAsync(
                changed, baseline.Plan, _settings.Options, options => _planner.PlanAsync(changed.Plant, options, run, cancel));
            return new(id, result, baseline);
        }
        finally
        {
            _turns.Release();
        }
    }
}
