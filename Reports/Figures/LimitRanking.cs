using PvcPlan.Languages;
using PvcPlan.Time;
using static PvcPlan.Languages.Words;

namespace PvcPlan.Reports.Figures;

/// <summary>Ranks a plant's limits by what more of each would save, and the rest by their use. Says which to change first.</summary>
internal sealed class LimitRanking
{
    private readonly PlanView _view;
    private readonly MissedDemand _missed;
    private readonly LimitWorths? _worths;

    public LimitRanking(PlanView view, MissedDemand missed)
    {
        _view = view;
        _missed = missed;
        _worths = view.Plan.Worths?.Value;
        var limits = view.Sectors.SelectMany(sector => new SectorLimits(view, sector, _worths).All());
        Limits = [.. limits.OrderByDescending(limit => limit.Worth?.OnePercent ?? 0).ThenByDescending(Tightness)];
    }

    public List<Limit> Limits { get; }

    public bool IsByWorth => _worths is not null;

    /// <summary>How to read the ranking.</summary>
    public string Note => _worths switch
    {
        null => Say($"This plan has no marginal values, so the limits are ranked by use."),
        _ => Prose.Sentences(
            Say($"Savings are marginal values over the whole horizon, with the units' states held fixed."),
            Say($"They count no further start, and even a step of 1 % may save less."),
            Batches,
            Limits.Exists(limit => limit.Worth is null) ? Say($"A dash marks a limit that has no such value.") : "",
            _worths.AreFromPrices ? Say($"In a plan this large they come from its prices, and may be too high.") : ""),
    };

    private static string Question => Say($"What limits the plant?");

    private bool AreBatchesFixed => Limits.Exists(limit => limit is { Kind: LimitKind.Reactors, Worth: null });

    private string Batches =>
        AreBatchesFixed ? Say($"The batches are held fixed too.")
        : Limits.Exists(limit => limit.Kind == LimitKind.Reactors) ? Say($"Batches may change by fractions.")
        : "";

    public Finding Finding()
    {
        var saving = Limits.FindAll(limit => limit.Saves);
        var reached = Limits.Where(limit => limit.Use.AtLimit.Count > 0).OrderByDescending(Tightness).ToList();
        if (saving.Count > 0 && !(reached.Count > 0 && CostsBatches(reached[0])))
        {
            return ByWorth(saving, reached.Find(limit => limit is { Kind: LimitKind.Reactors, Worth: null }));
        }

        return reached.Count > 0 ? ByUse(reached, saving.FirstOrDefault()) : NoneReached();
    }

    // More of such a limit is worth whole batches, which a value with fixed batches does not count.
    private bool CostsBatches(Limit limit) =>
        AreBatchesFixed && limit.Use.Restraint == Restraint.Output && _missed.PeriodsAmong(limit.Use.AtLimit) > 0
        && _missed.IsOfWholeBatches;

    private Finding ByWorth(List<Limit> saving, Limit? fullReactors)
    {
        var (first, periods) = (saving[0], _view.Times.List(saving[0].Periods));
        var onePercent = Saving(first);
        return new(Question, first.Name, Prose.Sentences(
            first.Worth!.PerUnit is { } perUnit
                ? Say($"At the margin, 1 % more saves {onePercent} ({Money(perUnit)} per {first.Unit}), in {periods}.")
                : Say($"At the margin, 1 % more saves {onePercent}, in {periods}."),
            saving.Count > 1 ? Say($"Next: {Wording.Lower(saving[1].Name)}, {Saving(saving[1])}.") : "",
            AreBatchesFixed
                ? Say($"These values hold states and batches fixed.")
                : Say($"These values hold the units' states fixed."),
            fullReactors is null ? "" : Say($"Reactors are full too, in {_view.Times.List(fullReactors.Use.AtLimit)}.")));
    }

    private Finding ByUse(List<Limit> reached, Limit? best) => new(Question, reached[0].Name, Prose.Sentences(
        Say($"Nothing to spare in {_view.Times.List(reached[0].Use.AtLimit)}."),
        Blame(reached[0].Use),
        reached.Count switch
        {
            1 => "",
            2 => Say($"Also reached: {Wording.Lower(reached[1].Name)}."),
            _ => Say($"Also reached: {Wording.Lower(reached[1].Name)} and {reached.Count - 2} more."),
        },
        best is null ? WhyByUse() : BestOfTheRest(best)));

    private string BestOfTheRest(Limit best) =>
        Say($"With states and batches held fixed, 1 % more saves most on {Wording.Lower(best.Name)}: {Saving(best)}.");

    private string WhyByUse() => (IsByWorth, Limits.Exists(limit => limit.Worth is null && limit.Use.AtLimit.Count > 0)) switch
    {
        (false, _) => Note,
        (_, true) => Say($"No limit has a known marginal value, so they are ranked by use."),
        _ => Say($"With the units' states held fixed, a little more of any one limit saves nothing."),
    };

    private Finding NoneReached() => new(Question, Say($"No capacity is used up"), Prose.Sentences(
        Say($"Equipment, supplies and stores have room in every period."),
        Limits is [var first, ..] ? Say($"Nearest: {Wording.Lower(first.Name)}, at up to {Wording.Percent(first.Use.PeakUse, 0)}.") : ""));

    private string Blame(Capacity use) => _missed.PeriodsAmong(use.AtLimit) switch
    {
        _ when use.Restraint == Restraint.Storage => Say($"Equipment and supplies have room."),
        _ when _missed.Periods.Count == 0 => "",
        var count when count == _missed.Periods.Count => Say($"That covers every period with missed demand."),
        _ when _missed.IsOnlyPartsOfBatches => "",
        0 => Say($"Demand is missed only in other periods."),
        var count => Say($"That covers {count} of the {_missed.Periods.Count} periods with missed demand."),
    };

    private (bool, Restraint, int, int, double) Tightness(Limit limit)
    {
        var use = limit.Use;
        return (use.AtLimit.Count > 0, use.Restraint, _missed.PeriodsAmong(use.AtLimit), use.AtLimit.Count, use.PeakUse);
    }

    private string Saving(Limit limit) =>
        _worths!.AreFromPrices ? Say($"up to {Money(limit.Worth!.OnePercent)}") : Money(limit.Worth!.OnePercent);

    private string Money(double amount) => Wording.Money(amount, _view.Currency);
}
