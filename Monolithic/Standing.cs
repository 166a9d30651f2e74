using PvcPlan.Coordinator;

namespace PvcPlan.Monolithic;

/// <summary>The best plan and the best bound so far, and how they came about.</summary>
internal sealed class Standing(PlanTask task)
{
    /// <summary>A gap below this is the solver's rounding.</summary>
    public const double LeastGap = 1e-9;

    private const double SecondsBetweenBoundReports = 0.5;

    private readonly List<PlanProgress> _rounds = [];

    public Plan? Best { get; private set; }

    public double? Bound { get; private set; }

    public bool IsGapReached => Best is { } plan && Bound is { } bound && Plan.GapBetween(plan.Cost, bound) <= Math.Max(task.Gap, LeastGap);

    // The solver's tolerances can leave a bound a hair above a valid plan's cost.
    private double? ShownBound => Best?.Cost < Bound ? Best.Cost : Bound;

    public void Offer(Plan plan)
    {
        if (Best is null || plan.Cost < Best.Cost)
        {
            Best = plan;
            Report();
        }
        else if (Best.Prices.Count == 0 && Plan.GapBetween(plan.Cost, Best.Cost) <= Tolerance.Relative)
        {
            Best = Best with { Prices = plan.Prices };
        }
    }

    public void Prove(double bound)
    {
        if (double.IsFinite(bound) && !(bound <= Bound))
        {
            Bound = bound;
            if (_rounds.Count == 0 || task.Clock.Elapsed.TotalSeconds - _rounds[^1].Seconds >= SecondsBetweenBoundReports)
            {
                Report();
            }
        }
    }

    /// <exception cref="PlanNotFoundException">There is no plan yet.</exception>
    public Plan Finish(PlanStatus status, IReadOnlyDictionary<string, string> nodes)
    {
        if (Best is null)
        {
            throw new PlanNotFoundException(status switch
            {
                PlanStatus.Interrupted => "The run was interrupted before it had a valid plan.",
                PlanStatus.TimeLimit => "The monolithic method found no valid plan in time. Allow more time, or use the integrated method.",
                _ => "The monolithic method found no plan that holds on the true curves. Try the integrated method.",
            });
        }

        if (_rounds[^1].LowerBound != ShownBound)
        {
            Report();
        }

        return Best with
        {
            Method = PlanMethod.Monolithic,
            Status = IsGapReached ? PlanStatus.GapReached : status,
            LowerBound = ShownBound,
            Run = new(task.Clock.Elapsed.TotalSeconds, _rounds, nodes),
        };
    }

    private void Report()
    {
        _rounds.Add(new(_rounds.Count + 1, task.Clock.Elapsed.TotalSeconds, ShownBound, Best?.Cost));
        task.Progress?.Report(_rounds[^1]);
    }
}
