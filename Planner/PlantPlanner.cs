using PvcPlan.Cases;
using PvcPlan.Conditioning;
using PvcPlan.Coordinator;
using PvcPlan.Coordinator.Integrated;
using PvcPlan.Coordinator.Separate;
using PvcPlan.Diagnosis;
using PvcPlan.Files;
using PvcPlan.Freezing;
using PvcPlan.Hosting;
using PvcPlan.Loading;
using PvcPlan.PlanFiles;
using PvcPlan.Rolling;
using PvcPlan.Sensitivity;
using PvcPlan.Solving;
using PvcPlan.Time;
using PvcPlan.Verification;

namespace PvcPlan;

/// <summary>Loads, plans and verifies plants. One planner serves any number of runs, and every plan it returns has been verified.</summary>
public sealed class PlantPlanner : IAsyncDisposable
{
    private readonly PlanningHost _host;
    private readonly Action<string> _notice;
    private bool _disposed;

    private PlantPlanner(PlanningHost host, Action<string> notice)
    {
        _host = host;
        _notice = notice;
    }

    /// <summary>Starts the actors and the solver's threads. On a cluster it also waits for the nodes.</summary>
    /// <exception cref="SolverUnavailableException">The solver's native library does not load.</exception>
    /// <exception cref="InputException">The cluster's options cannot be used, or its port is taken.</exception>
    /// <exception cref="PlanNotFoundException">Too few nodes came before the wait ended or was cancelled.</exception>
    public static Task<PlantPlanner> StartAsync(PlannerOptions? options = null, CancellationToken cancel = default)
    {
        options ??= new();
        var settings = new HostSettings { Threads = options.Threads, Cluster = options.Cluster, Notice = options.Notice ?? Ignore };
        return Task.Run(
            async () =>
            {
                HighsLibrary.EnsureLoaded();
                return new PlantPlanner(await PlanningHost.StartAsync(settings, cancel).ConfigureAwait(false), settings.Notice);
            },
            CancellationToken.None);
    }

    /// <summary>Reads and validates a plant, from JSON or from a workbook.</summary>
    /// <exception cref="InputException">A file is missing or has mistakes; it lists them all.</exception>
    public static Task<Plant> LoadAsync(string path, LoadOptions? options = null, CancellationToken cancel = default)
    {
        options ??= new();
        return InBackground(() => PlantLoader.Load(path, SectorKinds.With(options.Plugins), options.DemandFile, options.Notice ?? Ignore),
            cancel);
    }

    /// <summary>Costs any decisions on the true curves, and lists each rule that they break.</summary>
    public static Verdict Verify(Plant plant, Decisions decisions) => Verifier.Verify(plant, decisions);

    /// <summary>Verifies a plan file: its decisions, and that it states their cost truly.</summary>
    /// <exception cref="InputException">The file is malformed, or does not have the plant's names and number of periods.</exception>
    public static Task<Verdict> VerifyAsync(Plant plant, string planPath, CancellationToken cancel = default) =>
        InBackground(() => PlanFile.Read(planPath, plant).Verify(plant), cancel);

    /// <summary>Reads a plan file, as for a <see cref="Freeze"/>. The plant may have changed since the plan was made.</summary>
    /// <exception cref="InputException">The file is missing or malformed.</exception>
    public static async Task<StoredPlan> ReadPlanAsync(Plant plant, string planPath, CancellationToken cancel = default)
    {
        var saved = await InBackground(() => PlanFile.ReadEarlier(planPath, plant), cancel).ConfigureAwait(false);
        return new(saved.Decisions, saved.Cost) { Periods = saved.Periods, PlantName = saved.PlantName };
    }

    /// <summary>
    /// Says in a few sentences how a plan differs from an earlier one. Their periods are matched by date, or else by number.
    /// </summary>
    /// <exception cref="InputException">The earlier plan is another plant's.</exception>
    public static IReadOnlyList<string> ChangesFrom(StoredPlan baseline, Plant plant, Plan plan)
    {
        PlanChanges.RequireSamePlant(plant, baseline, file: "");
        return PlanChanges.Between(plant, baseline, plan);
    }

    /// <summary>Writes a plan file. A file of that name is replaced whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written, is read-only, or holds a plant.</exception>
    public static Task SavePlanAsync(Plant plant, Plan plan, string planPath) => Task.Run(() =>
    {
        WriteGuard.CheckResults([planPath], inputs: []);
        AtomicFiles.Write(planPath, stream => PlanFile.Write(stream, plant, plan));
    });

    /// <summary>Plans a plant. At the time limit, or on cancellation, it returns the best plan so far.</summary>
    /// <param name="plant">The plant to plan.</param>
    /// <param name="options">Null takes the defaults.</param>
    /// <param name="progress">Hears of each round, on any thread.</param>
    /// <param name="cancel">Ends the run early.</param>
    /// <exception cref="NoPlanExistsException">It is proven that there is no plan.</exception>
    /// <exception cref="PlanNotFoundException">The run ended before it had a plan.</exception>
    /// <exception cref="InputException">The frozen periods do not fit the plant.</exception>
    public async Task<Plan> PlanAsync(
        Plant plant, PlanOptions? options = null, IProgress<PlanProgress>? progress = null, CancellationToken cancel = default)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        options ??= new();
        using var watchdog = new Watchdog(options, cancel);
        var task = watchdog.TaskFor(plant, progress) with { Notice = _notice, Solver = options.Solver, Start = options.Start };
        var plan = await watchdog.WithTrueCauseAsync(_host.RunAsync(MethodFor(options), task, watchdog.Token)).ConfigureAwait(false);
        return LimitValuation.Attached(plant, FinalCheck.Checked(plant, watchdog.WithTrueStatus(plan)), options.FrozenThrough);
    }

    /// <summary>Plans a plant department by department and as one, both within the one time limit.</summary>
    /// <inheritdoc cref="PlanAsync" path="/param"/>
    /// <exception cref="NoPlanExistsException">It is proven that there is no plan.</exception>
    /// <exception cref="PlanNotFoundException">The run ended before it had both plans.</exception>
    public async Task<Comparison> CompareAsync(
        Plant plant, RunOptions? options = null, IProgress<PlanProgress>? progress = null, CancellationToken cancel = default)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        options ??= new();
        using var watchdog = new Watchdog(options, cancel);
        var task = watchdog.TaskFor(plant, progress) with { Notice = _notice };
        var (separately, asOne) = (Prepared(SeparateMethod.PlanAsync), Prepared(IntegratedMethod.PlanAsync));
        var comparing = Task.Run(() => Comparing.CompareAsync(separately, asOne, task, _host, watchdog.Token), CancellationToken.None);
        var (integrated, separate) = await watchdog.WithTrueCauseAsync(comparing).ConfigureAwait(false);
        return new(LimitValuation.Attached(plant, FinalCheck.Checked(plant, watchdog.WithTrueStatus(integrated))),
            FinalCheck.Checked(plant, watchdog.WithTrueStatus(separate)));
    }

    /// <summary>Plans a plant and each case, all within the one time limit. A case that has no plan does not stop the others.</summary>
    /// <param name="plantPath">The plant, as JSON or a workbook.</param>
    /// <param name="cases">The changes to try.</param>
    /// <param name="options">For the plant and for each case. Null takes the defaults.</param>
    /// <param name="load">What goes with the plant's file.</param>
    /// <param name="progress">Hears of each case as it ends, on any thread.</param>
    /// <param name="cancel">Ends the run early.</param>
    /// <exception cref="InputException">The plant or a case has mistakes. Nothing has been planned then.</exception>
    /// <exception cref="NoPlanExistsException">It is proven that the unchanged plant has no plan.</exception>
    /// <exception cref="PlanNotFoundException">The run ended before the unchanged plant had a plan.</exception>
    public Task<WhatIfResult> WhatIfAsync(
        string plantPath, IReadOnlyList<WhatIfCase> cases, PlanOptions? options = null, LoadOptions? load = null,
        IProgress<CaseResult>? progress = null, CancellationToken cancel = default) =>
        WhatIfAsync(plantPath, plant => plant.Apply(cases), options, load, progress, cancel);

    /// <summary>The same for the cases in a table or a JSON list, whose mistakes are told with their rows.</summary>
    public Task<WhatIfResult> WhatIfAsync(
        string plantPath, string casesPath, PlanOptions? options = null, LoadOptions? load = null,
        IProgress<CaseResult>? progress = null, CancellationToken cancel = default) =>
        WhatIfAsync(plantPath, plant => plant.Read(casesPath), options, load, progress, cancel);

    /// <summary>Writes a plant as it stands when a later period begins, and beside it a table of actuals to correct.</summary>
    /// <param name="plantPath">The plant, as JSON or a workbook.</param>
    /// <param name="planPath">Its plan file.</param>
    /// <param name="nextPath">The plant to write, as .json or .xlsx.</param>
    /// <param name="options">When the next plant begins, and from what.</param>
    /// <param name="cancel">Ends the call with nothing written.</param>
    /// <exception cref="InputException">A file has mistakes, the plan is another plant's, or an output must not be written.</exception>
    public Task<RolledPlant> RollAsync(
        string plantPath, string planPath, string nextPath, RollOptions options, CancellationToken cancel = default)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        return Task.Run(() => Roll.RunAsync(plantPath, planPath, nextPath, options, TryAsync), cancel);

        async Task<Plan> TryAsync(Plant plant, double gap)
        {
            var trial = PlanAsync(plant, new() { Gap = gap, TimeLimit = Recovery.TrialTime }, cancel: cancel);
            return await trial.WaitAsync(cancel).ConfigureAwait(false);
        }
    }

    /// <summary>Stops the actors and threads, and lets the nodes go.</summary>
    public async ValueTask DisposeAsync()
    {
        if (!Interlocked.Exchange(ref _disposed, true))
        {
            await _host.DisposeAsync().ConfigureAwait(false);
        }
    }

    /// <summary>How many runs on plants like this one keep the threads busy.</summary>
    internal int RunsAtOnce(Plant plant) => IntegratedMethod.AffordsBothWays(plant) ? _host.Threads : 1;

    private async Task<WhatIfResult> WhatIfAsync(
        string plantPath, Func<BasePlant, List<ChangedPlant>> casesOf, PlanOptions? options, LoadOptions? load,
        IProgress<CaseResult>? progress, CancellationToken cancel)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        var planning = new CasePlanning(this, options ?? new()) { CaseProgress = progress };
        var plant = await InBackground(() => new BasePlant(plantPath, load ?? new()), cancel).ConfigureAwait(false);
        var cases = await InBackground(() => casesOf(plant), cancel).ConfigureAwait(false);
        return await planning.RunAsync(plant.Plant, cases, cancel).ConfigureAwait(false);
    }

    private static PlanningMethod MethodFor(PlanOptions options)
    {
        if (!Enum.IsDefined(options.Solver))
        {
            throw new ArgumentOutOfRangeException(nameof(options), options.Solver, "There is no such solver.");
        }

        var method = Prepared(options.Method switch
        {
            PlanMethod.Integrated => IntegratedMethod.PlanAsync,
            PlanMethod.Separate => SeparateMethod.PlanAsync,
            PlanMethod.Monolithic => MonolithicPlanning.PlanAsync,
            _ => throw new ArgumentOutOfRangeException(nameof(options), options.Method, "There is no such method."),
        });
        return options.Freeze is { } freeze
            ? (task, workforce, cancel) => FrozenPlanning.PlanAsync(
                method, task, CommonPeriods.ToFreeze(PeriodTimes.Of(task.Plant), freeze), freeze.Through, workforce, cancel)
            : method;
    }

    private static PlanningMethod Prepared(PlanningMethod method) => DiagnosedPlanning.Of(ConditionedPlanning.Of(method));

    private static Task<T> InBackground<T>(Func<T> read, CancellationToken cancel) => Task.Run(read, cancel).WaitAsync(cancel);

    private static void Ignore(string notice)
    {
    }
}
