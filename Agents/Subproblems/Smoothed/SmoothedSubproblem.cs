using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// Answers the questions about a sector's smoothed form. Earlier questions only save work and damp slopes, so another node can take
/// over at any time.
/// </summary>
internal sealed class SmoothedSubproblem(SectorModel model)
{
    // A whole state away from a period's share costs this share of a unit's stake.
    private const double NearnessShare = 0.1;

    private readonly Lock _lock = new();
    private readonly SmoothedForm? _form = SmoothedForm.Of(model);
    private SmoothedUnits? _units;
    private Quote? _answered;

    private SmoothedUnits Units => _units ??= new(_form!.Units, new int[_form.Units.Accounts * model.Periods]);

    public SectorReply Answer(ISmoothedRequest request, CancellationToken cancel)
    {
        lock (_lock)
        {
            return request switch
            {
                LinearPartRequest when _form is null => new LinearPartReply(null, [], []),
                LinearPartRequest => new LinearPartReply(_form.LinearPart(), _form.Accounts, Units.Block.Pairs)
                {
                    IsExact = _form.IsExact,
                    OmitsChoices = _form.Overhauls.HasChoices,
                },
                FlowsRequest ask => new FlowsReply(AnswerAt(ask.Quote, ask.OnTrueCurves), [.. Units.Block.Flows], [.. Units.Block.Slopes]),
                ResponseRequest ask => Respond(ask),
                UnitsMinimumRequest ask => new UnitsMinimumReply(PricedAt(ask.Prices).Minimum() + _form!.Overhauls.Surcharge(Units)),
                NearStatesRequest ask => new CommitmentReply(NearStates(ask.Quote)),
                StatesRequest ask => new CommitmentReply(_form!.StatesOf(ask.Decisions)),
                TiltRequest ask => new CommitmentReply(Tilted(ask)),
                PinnedUnitsRequest ask => Windows(ask.Windows, unit => WindowBorders.Pinned(
                    _form!.Overhauls.Barring(unit.Terms, ask.Commitment), ask.Commitment.On[unit.Terms.Place], ask.Windows)),
                PricedUnitsRequest ask => PricedWindows(ask),
                WholeBatchesRequest ask => new WholeBatchesReply(_form!.WithWholeBatches(ask.Solved, cancel)),
                DecisionsRequest ask => Decide(ask),
                _ => throw new ArgumentException($"A sector cannot answer {request.GetType().Name}.", nameof(request)),
            };
        }
    }

    private SmoothedUnits PricedAt(double[] prices)
    {
        _answered = null;
        prices.CopyTo(Units.Block.Prices, 0);
        return Units;
    }

    private double AnswerAt(Quote quote, bool onTrueCurves)
    {
        if (_answered is null || !ReferenceEquals(_answered.Commitment, quote.Commitment))
        {
            Units.Fix(quote.Commitment);
        }

        var value = PricedAt(quote.Prices).Answer(quote.Softness, onTrueCurves);
        _answered = onTrueCurves ? null : quote;
        return value;
    }

    private ResponseReply Respond(ResponseRequest request)
    {
        var quote = request.Quote;
        if (_answered is null || _answered with { Prices = quote.Prices } != quote || !_answered.Prices.SequenceEqual(quote.Prices))
        {
            AnswerAt(quote, onTrueCurves: false);
        }

        request.Step.CopyTo(Units.Block.Step, 0);
        Units.Respond();
        return new([.. Units.Block.Response]);
    }

    private Commitment NearStates(Quote quote)
    {
        AnswerAt(quote, onTrueCurves: false);
        _answered = null;
        Array.ForEach(Units.Units, unit => unit.Round(quote.Softness, NearnessShare * unit.Stake(), perDrift: 0));
        return _form!.Overhauls.Dated(Units);
    }

    private Commitment Tilted(TiltRequest request)
    {
        AnswerAt(request.Quote, onTrueCurves: false);
        var tilts = Array.ConvertAll(Units.Units, unit => unit.Tilts(request.Share));
        return request.Quote.Commitment! with { Tilts = tilts.Any(own => own is not null) ? tilts : null };
    }

    private UnitSetsReply PricedWindows(PricedUnitsRequest request)
    {
        PricedAt(request.Prices).Price();
        return Windows(
            request.Windows, unit => WindowBorders.Priced(unit.Terms.States, unit.Graph, unit.TrueCostsSoFar(), request.Windows));
    }

    private UnitSetsReply Windows(PeriodRun[] windows, Func<SmoothedUnit, StateRules[]> rulesOf)
    {
        var (whole, rules) = (_form!.Units, Array.ConvertAll(Units.Units, unit => rulesOf(unit)));
        return new([.. windows.Select((window, index) => Slice(window.From..window.To, index))]);

        UnitSet Slice(Range periods, int index)
        {
            Series Within(Series rates) => rates.Values.Count == 1 ? rates : new(rates.Values.Take(periods));
            UnitTerms UnitWithin(UnitTerms unit) =>
                unit with { MinRate = Within(unit.MinRate), MaxRate = Within(unit.MaxRate), States = rules[unit.Place][index] };
            UnitKind KindWithin(UnitKind kind) => kind with
            {
                Hours = kind.Hours[periods],
                Costs = [.. kind.Costs.Select(costs => costs[periods])],
                Units = Array.ConvertAll(kind.Units, UnitWithin),
            };
            var count = periods.GetOffsetAndLength(whole.Periods).Length;
            return whole with { Periods = count, Kinds = Array.ConvertAll(whole.Kinds, KindWithin) };
        }
    }

    private DecisionsReply Decide(DecisionsRequest request)
    {
        AnswerAt(request.Quote, onTrueCurves: true);
        return new(_form!.Decisions(Units, request.Quote.Commitment?.OverhaulStarts, request.Values));
    }
}
