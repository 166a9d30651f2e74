using PvcPlan.Languages;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Figures;

/// <summary>The answer to one of a manager's first questions: a few words, and the sentences behind them.</summary>
internal sealed record Finding(string Question, string Answer, string Detail, bool IsWarning = false);

/// <summary>What a plan costs or earns, how near the best it is, what demand it misses and what limits the plant.</summary>
internal sealed class PlanFindings
{
    private readonly PlanView _view;
    private readonly MissedDemand _missed;
    private readonly Lazy<LimitRanking> _ranking;

    public PlanFindings(PlanView view)
    {
        _view = view;
        _missed = new(view);
        _ranking = new(() => new(view, _missed));
    }

    public LimitRanking Ranking => _ranking.Value;

    /// <summary>Those that are worth most come first, and then the tightest.</summary>
    public List<Limit> Limits => Ranking.Limits;

    public List<Finding> All => [_view.Plant.Sells ? Profit() : Cost(), Nearness(), Demand(), Limit()];

    public Finding Cost()
    {
        var (cost, largest) = (_view.Plan.Cost, _view.CostLines.MaxBy(line => line.Total)!);
        var hasShares = _view.CostLines.TrueForAll(line => line.Total >= 0) && cost > 0;
        var amount = hasShares ? Say($"{Money(largest.Total)} ({Wording.Percent(largest.Total / cost, 0)})") : Money(largest.Total);
        return new(Say($"What does it cost?"), Money(cost), Prose.Sentences(
            Say($"Over {Wording.Horizon(_view.Times)}, {Wording.Number(_view.Hours.Sum())} h in all."),
            largest.Total > 0 ? Say($"The largest line is {Wording.Lower(largest.Label)}, {amount}.") : ""));
    }

    public Finding Profit()
    {
        var costs = _view.Plan.Costs;
        var isLoss = costs.Total > 0;
        var amount = Money(Math.Abs(costs.Total));
        return new(
            Say($"What does it earn?"),
            isLoss ? Say($"A loss of {amount}") : Say($"A profit of {amount}"),
            Say($"Earnings of {Money(-costs.Sales)} less costs of {Money(costs.BeforeSales)}, over {Wording.Horizon(_view.Times)}."),
            isLoss);
    }

    public Finding Nearness()
    {
        var question = Say($"How near the best possible?");
        var plan = _view.Plan;
        if (plan is not { LowerBound: { } bound, Gap: { } gap })
        {
            var why = plan.Method == PlanMethod.Separate
                ? Say($"Planning department by department proves no bound.")
                : Say($"No bound was proven.");
            return new(question, Say($"Not proven"), Prose.Sentences(why, Say($"A cheaper plan may exist.")));
        }

        var isBest = Wording.Gap(gap) == Wording.Gap(0);
        var within = _view.Plant.Sells ? Say($"Within {Wording.Gap(gap)} of the costs") : Say($"Within {Wording.Gap(gap)}");
        return new(
            question,
            isBest ? Say($"Proven best") : within,
            Prose.Sentences(Proof(isBest ? bound : Wording.RoundDown(bound)), Wording.Status(plan.Status)),
            plan.Status != PlanStatus.GapReached);
    }

    public Finding Demand()
    {
        var question = Say($"Is any demand missed?");
        if (_missed.Periods.Count == 0)
        {
            var delivered = _view.Deliveries.Any(run => run.Backlog.Any(late => late > 0))
                ? Say($"Every order is delivered in full, though some late.")
                : Say($"Every order is delivered in full, in its period.");
            return new(question, Say($"None", "missed"), _view.Deliveries.Any() ? delivered : Say($"The plant has no orders to deliver."));
        }

        var missed = _view.Deliveries.Where(run => Missed([run]) > 0).ToList();
        var byUnit =
            missed.GroupBy(run => Measure.Amount(run.Demand.Commodity)).Select(runs => $"{Wording.Number(Missed(runs))} {runs.Key}");
        var names = Wording.List([.. missed.Select(run => ShownNames.Commodity(run.Demand.Commodity)).Distinct()]);
        var periods = _view.Times.List(_missed.Periods);
        var shortOf = _missed.IsOnlyPartsOfBatches
            ? Say($"Short of {names} in {periods}, each time by less than one batch.")
            : Say($"Short of {names} in {periods}.");
        var penalties = Money(_view.Total(_view.Deliveries, (run, t) => run.Penalty(t)).Sum());
        var detail = Prose.Sentences(shortOf, Say($"Penalties are {penalties}."));
        return new(question, Say($"{Prose.And([.. byUnit])} missed"), detail, IsWarning: true);
    }

    public Finding Limit() => Ranking.Finding();

    private string Proof(double bound)
    {
        var noPlan = _view.FrozenThrough > 0
            ? Say($"no plan that keeps the frozen {_view.Times.List(_view.PeriodsWhere(t => t < _view.FrozenThrough))}")
            : Say($"no plan");
        return !_view.Plant.Sells ? Say($"It is proven that {noPlan} costs less than {Money(bound)}.")
            : bound > 0 ? Say($"It is proven that {noPlan} loses less than {Money(bound)}.")
            : Say($"It is proven that {noPlan} makes a profit of more than {Money(-bound)}.");
    }

    private double Missed(IEnumerable<DeliveryRun> runs) => _view.Total(runs, (run, t) => run.Shortage(t)).Sum();

    private string Money(double amount) => Wording.Money(amount, _view.Currency);
}
