using PvcPlan.Coordinator.Integrated.Windows;
using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Solving.Newton;

namespace PvcPlan.Coordinator.Integrated.Smoothing;

/// <summary>
/// Finds the first states, and then cheaper ones, in pinned windows. Each round cuts the horizon anew, and keeps the windows that saved
/// something. Only a plan needs a dispatch of the whole.
/// </summary>
internal sealed class CommitmentSearch(SmoothedProblem problem, SmoothedRelaxation relaxation, BestSoFar soFar)
{
    // Borders in the first windows cost up to 0.4 % at a week apart, as their states are only rough.
    private const double FirstHours = 768, ShortestHours = 50, LongestHours = 600;

    // A short horizon is cut in several ways at once, to keep more than one thread busy.
    private const int LeastJobs = 4, Trials = 3, StepsPerRound = 100, MostFirstRounds = 3;

    // A plan costs the coordinator about half a round, which no node can take over.
    // So one is made only once the savings since the last come to this share of the gap, or are so many rounds old.
    private const double WorthAPlan = 0.1;
    private const int LongestWait = 4;

    private readonly SmoothedDispatch _dispatch = new(problem, Softness.Of(relaxation.Choice));
    private readonly Random _random = new(1);
    private readonly List<double> _beyond = [];
    private Draft _draft = new([], relaxation.Solution);
    private Draft? _planned;
    private (PeriodRun Run, Window Place, Task<NewStates> Result)[] _round = [];
    private double _unplanned;
    private int _roundsUnplanned;

    public Yield Yield { get; } = new((double)StepsPerRound * problem.Periods);

    public int Rounds { get; private set; }

    /// <summary>The rounds since one saved anything.</summary>
    public int IdleRounds { get; private set; }

    /// <summary>What a plan costs beyond the smoothed form. It depends on luck, so this is the less of the last two.</summary>
    public double Beyond => problem.HasFractions || !problem.IsExact ? _beyond.TakeLast(2).Min() : 0;

    /// <summary>Makes the first plan, or returns false. Where the run began with a cheaper one, the search goes on from that.</summary>
    public bool Commit()
    {
        var given = soFar.Incumbent;
        _draft = _draft with { States = relaxation.RoughStates(problem) };

        // A window may have no states that fit its borders. The next round then has other borders there.
        for (var round = 0; round < MostFirstRounds && _planned is null; round++)
        {
            Start(round == 0 ? problem.Cut(FirstHours) : problem.Cut(FirstHours, _random.NextDouble()), isFirst: true);
            Keep(Results());
            Plan();
        }

        if (given is not null && soFar.Incumbent!.Cost >= given.Cost)
        {
            var replies = problem.Units.Ask(sector => new StatesRequest(problem.Subproblems.ShareOf(sector, given.Decisions)));
            _draft = _draft with { States = Array.ConvertAll(replies, reply => reply.Commitment) };
            Plan();
        }

        _draft = _planned ?? _draft;
        return _planned is not null;
    }

    public void StartRound()
    {
        List<PeriodRun> runs = [];
        while (runs.Count < LeastJobs)
        {
            runs.AddRange(problem.Cut(ShortestHours * Math.Pow(LongestHours / ShortestHours, _random.NextDouble()), _random.NextDouble()));
        }

        Start([.. runs], isFirst: false);
    }

    public void FinishRound()
    {
        var results = Results();
        var saving = Keep(results);
        Yield.Add(saving, results.Sum(own => (double)own.Found.Steps * (own.Run.To - own.Run.From)));
        Rounds++;
        IdleRounds = saving > 0 ? 0 : IdleRounds + 1;
        _unplanned += saving;
        _roundsUnplanned += _unplanned > 0 ? 1 : 0;
    }

    /// <summary>It may run beside a round. A draft that gives no plan is dropped with that round, for the last that gave one.</summary>
    public void PlanIfDue()
    {
        if (_unplanned <= WorthAPlan * (soFar.Incumbent!.Cost - soFar.Bound) && _roundsUnplanned < LongestWait)
        {
            return;
        }

        _unplanned = 0;
        _roundsUnplanned = 0;
        if (Plan() is { } solution)
        {
            // The round's windows are pinned to the draft's values, so those stay.
            _draft = _draft with { Solution = solution with { Values = _draft.Solution.Values } };
        }
        else
        {
            _draft = _planned!;
            _round = [];
            _beyond.Add(double.PositiveInfinity);
        }
    }

    private void Start(PeriodRun[] runs, bool isFirst)
    {
        // The longest go first, so that no thread is left with one at the end.
        runs = [.. runs.OrderByDescending(run => run.To - run.From)];
        var windows = problem.Pinned(runs, _draft.States, _draft.Solution, relaxation.Solution.Prices, relaxation.Choice);
        _round =
        [
            .. runs.Zip(windows, (run, window) => (run, window.Place, problem.Subproblems.RunAsync(
                new CommitmentJob(window.Smoothed, isFirst ? null : _draft.StatesWithin(run), _random.Next(), Trials)))),
        ];
    }

    private (PeriodRun Run, Window Place, NewStates Found)[] Results() =>
        Array.ConvertAll(_round, job => (job.Run, job.Place, job.Result.GetAwaiter().GetResult()));

    // Of windows that overlap, the one that saves most is kept. Returns what they save.
    private double Keep((PeriodRun Run, Window Place, NewStates Found)[] results)
    {
        List<(PeriodRun Run, Window Place, NewStates Found)> kept = [];
        foreach (var better in results.Where(own => own.Found.Best is not null).OrderByDescending(own => own.Found.Saving))
        {
            if (kept.TrueForAll(other => other.Run.To <= better.Run.From || better.Run.To <= other.Run.From))
            {
                kept.Add(better);
            }
        }

        _draft = _draft.With(kept.Select(own => (own.Run, own.Place, own.Found.Best!)));
        return kept.Sum(own => own.Found.Saving);
    }

    // Returns the draft's dispatch over the whole horizon, or null if it gives no plan.
    private SmoothedSolution? Plan()
    {
        if (_dispatch.Solve(_draft.States, _draft.Solution) is not { } solution
            || _dispatch.ToPlan(_draft.States, solution) is not var (plan, beyond))
        {
            return null;
        }

        soFar.Offer(plan);
        _beyond.Add(beyond);
        _planned = _draft with { Solution = solution };
        return solution;
    }
}
