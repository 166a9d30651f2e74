using PvcPlan.Verification;

namespace PvcPlan.Solving;

/// <summary>The incumbent and the best lower bound of a run, and how they came about. Any thread may use it.</summary>
internal sealed class BestSoFar
{
    /// <summary>A gap below this is the solver's rounding.</summary>
    public const double LeastGap = 1e-9;

    public const string NoneWhenInterrupted = "The run was interrupted before it had a valid plan.";
    public const string NoneInTime = "No valid plan was found within the time limit. Allow more time.";

    private const double SecondsBetweenBoundReports = 0.5;

    // A plan may use the tolerance of its balances, and so undercut a true bound by a hair. A bound that a valid plan undercuts
    // by more is a failure of the solver, and is withdrawn.
    private const double MostUndercut = 100 * Tolerance.Relative;

    private readonly Lock _lock = new();
    private readonly List<PlanProgress> _rounds = [];
    private readonly List<double> _dualBounds = [], _searchBounds = [];
    private readonly PlanTask _task;
    private readonly PlanMethod _method;
    private double? _provenBound;
    private bool _isRefuted, _finished;

    /// <summary>Begins with the task's starting decisions, if they are valid.</summary>
    public BestSoFar(PlanTask task, PlanMethod method)
    {
        (_task, _method) = (task, method);
        TrustsSearches = task.TrustsSearches;
        if (task.Start is { } start && Verifier.Verify(task.Plant, start) is { IsValid: true } verdict)
        {
            Offer(new(method, PlanStatus.Stalled, start, verdict.Costs));
        }
    }

    public Plan? Incumbent { get; private set; }

    /// <summary>The bound that steers the run. It counts the searches' bounds even where the plan will not state them.</summary>
    public double? Bound { get; private set; }

    /// <inheritdoc cref="PlanTask.TrustsSearches"/>
    public bool TrustsSearches { get; private set; }

    public bool IsGapReached => IsWithinGap(Bound);

    /// <summary>Takes a verified plan. One that is no cheaper can still lend its prices to a starting plan, which has none.</summary>
    public void Offer(Plan plan)
    {
        lock (_lock)
        {
            if (Incumbent is null || plan.Cost < Incumbent.Cost)
            {
                Incumbent = plan;
                Reconcile();
                Report();
            }
            else if (Incumbent.Prices.Count == 0)
            {
                Incumbent = Incumbent with { Prices = plan.Prices };
            }
        }
    }

    /// <summary>Takes a bound that was worked out from duals or prices. Of many in a second only some are reported.</summary>
    public void Prove(double bound, bool alwaysReport = false) => Take(_dualBounds, bound, alwaysReport);

    /// <summary>Takes a bound that rests on a solver's search.</summary>
    public void ProveBySearch(double bound, bool alwaysReport = false) => Take(_searchBounds, bound, alwaysReport);

    public void WithdrawSearchBounds()
    {
        lock (_lock)
        {
            _searchBounds.Clear();
            Reconcile();
        }
    }

    /// <summary>
    /// Takes the finding that a relaxation has no solution, and gives the exception that ends the run. A proof outlives a run that
    /// ends while explaining it. A search's word is none where searches are not trusted, or where the explanation finds nothing amiss.
    /// </summary>
    public async Task<Exception> RefuteAsync(bool bySearch, Func<Task<NoPlanExistsException?>> explain)
    {
        _isRefuted = TrustsSearches || !bySearch;
        if (_isRefuted && await explain() is { } explained)
        {
            return explained;
        }

        _isRefuted = false;
        return new PlanNotFoundException(WhyNone(PlanStatus.Stalled));
    }

    /// <exception cref="PlanNotFoundException">There is no plan yet.</exception>
    /// <exception cref="NoPlanExistsException">There never will be.</exception>
    public Plan Finish(PlanStatus status, IReadOnlyDictionary<string, string> nodes)
    {
        lock (_lock)
        {
            if (Incumbent is not null && _rounds[^1].LowerBound != _provenBound)
            {
                Report();
            }

            _finished = true;
            if (Incumbent is null && _isRefuted)
            {
                throw NoPlanExistsException.For([], rulesConflict: false);
            }

            if (Incumbent is null)
            {
                throw new PlanNotFoundException(WhyNone(status));
            }

            return Incumbent with
            {
                Method = _method,
                Status = IsWithinGap(_provenBound) ? PlanStatus.GapReached : status,
                LowerBound = _provenBound,
                Run = new(_task.Clock.Elapsed.TotalSeconds, _rounds, nodes),
            };
        }
    }

    private string WhyNone(PlanStatus status) => (status, _method) switch
    {
        (PlanStatus.Interrupted, _) => NoneWhenInterrupted,
        (PlanStatus.TimeLimit, PlanMethod.Monolithic) =>
            "The monolithic method found no valid plan in time. Allow more time, or use the integrated method.",
        (PlanStatus.TimeLimit, _) => NoneInTime,
        (_, PlanMethod.Monolithic) => "The monolithic method found no plan that holds on the true curves. Try the integrated method.",
        _ => "No plan was found that holds on the true curves, and none was proven impossible. The plant may have no room to spare.",
    };

    private bool IsWithinGap(double? bound) =>
        Incumbent is { } plan && bound is { } least && plan.GapTo(least) <= Math.Max(_task.Gap, LeastGap);

    private void Take(List<double> bounds, double bound, bool alwaysReport)
    {
        lock (_lock)
        {
            if (!double.IsFinite(bound) || (bounds.Count > 0 && bound <= bounds[^1]))
            {
                return;
            }

            var before = _provenBound;
            bounds.Add(bound);
            Reconcile();
            var isDue = _rounds.Count == 0 || _task.Clock.Elapsed.TotalSeconds - _rounds[^1].Seconds >= SecondsBetweenBoundReports;
            if (_provenBound != before && (alwaysReport || isDue))
            {
                Report();
            }
        }
    }

    private void Reconcile()
    {
        var cost = Incumbent?.Cost ?? double.PositiveInfinity;
        bool IsUndercut(double bound) => bound > cost + MostUndercut * Math.Max(1, Incumbent?.Costs.Size ?? 0);
        _dualBounds.RemoveAll(IsUndercut);
        if (_searchBounds.RemoveAll(IsUndercut) > 0 && TrustsSearches)
        {
            TrustsSearches = false;
            _task.Notice?.Invoke("warning: A valid plan undercuts the solver's search, so no search counts towards the bound.");
        }

        Bound = Greatest(_dualBounds.TakeLast(1).Concat(_searchBounds.TakeLast(1)));
        _provenBound = TrustsSearches ? Bound : Greatest(_dualBounds.TakeLast(1));

        double? Greatest(IEnumerable<double> bounds) => bounds.Max(bound => (double?)Math.Min(bound, cost));
    }

    private void Report()
    {
        if (!_finished)
        {
            _rounds.Add(new(_rounds.Count + 1, _task.Clock.Elapsed.TotalSeconds, _provenBound, Incumbent?.Cost)
            {
                Sales = Incumbent?.Costs.Sales ?? 0,
            });
            _task.Progress?.Report(_rounds[^1]);
        }
    }
}
