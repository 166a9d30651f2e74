using PvcPlan.Verification;

namespace PvcPlan.Coordinator;

/// <summary>The best plan and the best bound of a run so far, and how they came about. Any thread may use it.</summary>
internal sealed class Standing
{
    /// <summary>A gap below this is the solver's rounding.</summary>
    public const double LeastGap = 1e-9;

    private const double SecondsBetweenBoundReports = 0.5;

    // A plan may use the tolerance of its balances, and so undercut a true bound by a hair. A bound that a valid plan undercuts
    // by more is a failure of the solver, and is withdrawn.
    private const double MostUndercut = 100 * Tolerance.Relative;

    private readonly Lock _lock = new();
    private readonly List<PlanProgress> _rounds = [];
    private readonly List<double> _bounds = [];
    private readonly PlanTask _task;
    private readonly PlanMethod _method;
    private bool _finished;

    /// <summary>Begins with the task's starting decisions, if they are valid.</summary>
    public Standing(PlanTask task, PlanMethod method)
    {
        (_task, _method) = (task, method);
        if (task.Start is { } start && Verifier.Verify(task.Plant, start) is { IsValid: true } verdict)
        {
            Offer(new(method, PlanStatus.Stalled, start, verdict.Costs));
        }
    }

    public Plan? Best { get; private set; }

    public double? Bound { get; private set; }

    /// <summary>Set once it is proven that no plan exists, so that the proof outlives a run that ends while explaining it.</summary>
    public bool IsRefuted { get; set; }

    public bool IsGapReached =>
        Best is { } plan && Bound is { } bound && Plan.GapBetween(plan.Cost, bound) <= Math.Max(_task.Gap, LeastGap);

    /// <summary>Takes a verified plan. One that is no cheaper can still lend its prices to a starting plan, which has none.</summary>
    public void Offer(Plan plan)
    {
        lock (_lock)
        {
            if (Best is null || plan.Cost < Best.Cost)
            {
                Best = plan;
                Reconcile();
                Report();
            }
            else if (Best.Prices.Count == 0)
            {
                Best = Best with { Prices = plan.Prices };
            }
        }
    }

    /// <summary>Takes a proven bound. A method that proves many a second has only some of them reported.</summary>
    public void Prove(double bound, bool alwaysReport = false)
    {
        lock (_lock)
        {
            if (double.IsFinite(bound) && !(bound <= Bound))
            {
                _bounds.Add(bound);
                Reconcile();
                if (alwaysReport || _rounds.Count == 0
                    || _task.Clock.Elapsed.TotalSeconds - _rounds[^1].Seconds >= SecondsBetweenBoundReports)
                {
                    Report();
                }
            }
        }
    }

    /// <exception cref="PlanNotFoundException">There is no plan yet.</exception>
    /// <exception cref="NoPlanExistsException">There never will be.</exception>
    public Plan Finish(PlanStatus status, IReadOnlyDictionary<string, string> nodes)
    {
        lock (_lock)
        {
            if (Best is not null && _rounds[^1].LowerBound != Bound)
            {
                Report();
            }

            _finished = true;
            return (Best ?? throw (IsRefuted ? NoPlanExistsException.For([], false) : new PlanNotFoundException(WhyNone(status)))) with
            {
                Method = _method,
                Status = IsGapReached ? PlanStatus.GapReached : status,
                LowerBound = Bound,
                Run = new(_task.Clock.Elapsed.TotalSeconds, _rounds, nodes),
            };
        }
    }

    private string WhyNone(PlanStatus status) => (status, _method) switch
    {
        (PlanStatus.Interrupted, _) => "The run was interrupted before it had a valid plan.",
        (PlanStatus.TimeLimit, PlanMethod.Monolithic) =>
            "The monolithic method found no valid plan in time. Allow more time, or use the integrated method.",
        (PlanStatus.TimeLimit, _) => "No valid plan was found within the time limit. Allow more time.",
        (_, PlanMethod.Monolithic) => "The monolithic method found no plan that holds on the true curves. Try the integrated method.",
        _ => "No plan was found that holds on the true curves, and none was proven impossible. The plant may have no room to spare.",
    };

    private void Reconcile()
    {
        var cost = Best?.Cost ?? double.PositiveInfinity;
        _bounds.RemoveAll(bound => bound > cost + MostUndercut * Math.Max(1, Math.Abs(cost)));
        Bound = _bounds.Count == 0 ? null : Math.Min(cost, _bounds.Max());
    }

    private void Report()
    {
        if (!_finished)
        {
            _rounds.Add(new(_rounds.Count + 1, _task.Clock.Elapsed.TotalSeconds, Bound, Best?.Cost));
            _task.Progress?.Report(_rounds[^1]);
        }
    }
}
