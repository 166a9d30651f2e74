using PvcPlan.Time;

namespace PvcPlan.Reports.Figures;

/// <summary>The answer to one of a manager's first questions: a few words, and the sentences behind them.</summary>
internal sealed record Finding(string Question, string Answer, string Detail, bool IsWarning = false);

/// <summary>What a plan costs or earns, how near the best it is, what demand it misses and what limits the plant.</summary>
internal sealed class PlanFindings
{
    private readonly PlanView _view;
    private readonly List<int> _shortPeriods;

    public PlanFindings(PlanView view)
    {
        _view = view;
        _shortPeriods = view.PeriodsWhere(t => view.Deliveries.Any(run => run.Shortage(t) > 0));
        Limits = [.. view.Sectors.SelectMany(sector => new SectorLimits(view, sector).All()).OrderByDescending(own => Tightness(own.Use))];
    }

    /// <summary>The tightest first.</summary>
    public List<Limit> Limits { get; }

    public List<Finding> All => [_view.Plant.Sells ? Profit() : Cost(), Nearness(), Demand(), Limit()];

    public Finding Cost()
    {
        var (cost, largest) = (_view.Plan.Cost, _view.CostLines.MaxBy(line => line.Total)!);
        var share = _view.CostLines.TrueForAll(line => line.Total >= 0) && cost > 0 ? $" ({Wording.Percent(largest.Total / cost, 0)})" : "";
        var detail = $"Over {Wording.Horizon(_view.Times)}, {Wording.Number(_view.Hours.Sum())} h in all.";
        var most = largest.Total > 0 ? $" The largest line is {Wording.Lower(largest.Label)}, {Money(largest.Total)}{share}." : "";
        return new("What does it cost?", Money(cost), detail + most);
    }

    public Finding Profit()
    {
        var costs = _view.Plan.Costs;
        var isLoss = costs.Total > 0;
        return new(
            "What does it earn?",
            $"{(isLoss ? "A loss" : "A profit")} of {Money(Math.Abs(costs.Total))}",
            $"Earnings of {Money(-costs.Sales)} less costs of {Money(costs.BeforeSales)}, over {Wording.Horizon(_view.Times)}.",
            isLoss);
    }

    public Finding Nearness()
    {
        const string Question = "How near the best possible?";
        var plan = _view.Plan;
        if (plan is not { LowerBound: { } bound, Gap: { } gap })
        {
            var why = plan.Method == PlanMethod.Separate ? "Planning department by department proves no bound." : "No bound was proven.";
            return new(Question, "Not proven", $"{why} A cheaper plan may exist.");
        }

        var isBest = Wording.Gap(gap) == Wording.Gap(0);
        var kept =
            _view.FrozenThrough > 0 ? $" that keeps the frozen {_view.Times.List(_view.PeriodsWhere(t => t < _view.FrozenThrough))}" : "";
        var proven = isBest ? bound : Wording.RoundDown(bound);
        var claim = !_view.Plant.Sells ? $"costs less than {Money(proven)}"
            : proven > 0 ? $"loses less than {Money(proven)}"
            : $"makes a profit of more than {Money(-proven)}";
        return new(
            Question,
            isBest ? "Proven best" : $"Within {Wording.Gap(gap)}{(_view.Plant.Sells ? " of the costs" : "")}",
            $"It is proven that no plan{kept} {claim}. {Wording.Status(plan.Status)}",
            plan.Status != PlanStatus.GapReached);
    }

    public Finding Demand()
    {
        const string Question = "Is any demand missed?";
        if (_shortPeriods.Count == 0)
        {
            var any = _view.Deliveries.Any();
            var when = _view.Deliveries.Any(run => run.Backlog.Any(late => late > 0)) ? "though some late" : "in its period";
            return new(Question, "None", any ? $"Every order is delivered in full, {when}." : "The plant has no orders to deliver.");
        }

        var missed = _view.Deliveries.Where(run => Missed([run]) > 0).ToList();
        var byUnit =
            missed.GroupBy(run => Measure.Amount(run.Demand.Commodity)).Select(runs => $"{Wording.Number(Missed(runs))} {runs.Key}");
        var names = missed.Select(run => run.Demand.Commodity).Distinct();
        var small = OnlyPartsOfBatchesAreMissed() ? ", each time by less than one batch" : "";
        var penalties = Money(_view.Total(_view.Deliveries, (run, t) => run.Penalty(t)).Sum());
        return new(
            Question,
            $"{string.Join(" and ", byUnit)} missed",
            $"Short of {Wording.List([.. names])} in {_view.Times.List(_shortPeriods)}{small}. Penalties are {penalties}.",
            IsWarning: true);
    }

    public Finding Limit()
    {
        const string Question = "What limits the plant?";
        var reached = Limits.FindAll(limit => limit.Use.AtLimit.Count > 0);
        if (reached.Count == 0)
        {
            var nearest =
                Limits.Take(1).Select(first => $" Nearest: {Wording.Lower(first.Name)}, at up to {Wording.Percent(first.Use.PeakUse, 0)}.");
            return new(
                Question, "No capacity is used up", $"Equipment, supplies and stores have room in every period.{string.Concat(nearest)}");
        }

        var others = reached.Count > 2 ? $" and {reached.Count - 2} more" : "";
        var next = reached.Count > 1 ? $" Also reached: {Wording.Lower(reached[1].Name)}{others}." : "";
        return new(Question, reached[0].Name, $"Nothing to spare in {_view.Times.List(reached[0].Periods)}.{Blame(reached[0].Use)}{next}");
    }

    private string Blame(Capacity capacity) => WhileShort(capacity) switch
    {
        _ when capacity.Restraint == Restraint.Storage => " Equipment and supplies have room.",
        _ when _shortPeriods.Count == 0 => "",
        var count when count == _shortPeriods.Count => " That covers every period with missed demand.",
        _ when OnlyPartsOfBatchesAreMissed() => "",
        0 => " Demand is missed only in other periods.",
        var count => $" That covers {count} of the {_shortPeriods.Count} periods with missed demand.",
    };

    // A last batch that would mostly go unsold can cost more than the penalty, so such a shortage says nothing about capacity.
    private bool OnlyPartsOfBatchesAreMissed()
    {
        var batches = _view.Sectors.SelectMany(sector => sector.Grades).SelectMany(runs => runs).ToLookup(run => run.Grade);
        return _view.Deliveries.All(run =>
        {
            var smallest = batches[run.Demand.Commodity].MinBy(grade => grade.Output)?.Output ?? 0;
            return _shortPeriods.TrueForAll(t => run.Shortage(t) == 0 || run.Shortage(t) < smallest);
        });
    }

    private (bool, Restraint, int, int, double) Tightness(Capacity capacity) =>
        (capacity.AtLimit.Count > 0, capacity.Restraint, WhileShort(capacity), capacity.AtLimit.Count, capacity.PeakUse);

    private int WhileShort(Capacity capacity) => capacity.AtLimit.FindAll(period => _shortPeriods.BinarySearch(period) >= 0).Count;

    private double Missed(IEnumerable<DeliveryRun> runs) => _view.Total(runs, (run, t) => run.Shortage(t)).Sum();

    private string Money(double amount) => Wording.Money(amount, _view.Currency);
}
