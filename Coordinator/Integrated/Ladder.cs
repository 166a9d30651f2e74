using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// Closes the gap step by step. The gap has three parts: from the bound to the best draft, which a search closes, and what
/// committing units and rounding batches add to that draft. Each step works on the greatest. No choice depends on the clock,
/// so more time only adds steps.
/// </summary>
internal sealed class Ladder
{
    private const double CoarsestGap = 0.004, FinestFirstGap = 1e-5, ToleranceShareOfGap = 0.05, SlackShareOfGap = 0.15, LeastTolerance = 1e-10, Tightening = 3;
    private const double FirstStakeShare = 1.0 / 3, StakeStep = 4;
    private const int FirstNodes = 500, NodeStep = 4, MostColumnsToRefine = 300_000;

    // A plan this near its draft reaches the gap as soon as the search proves the draft.
    private const double NearShareOfGap = 0.7;

    // While the gap is this wide, a search leaves a share of the time for making a plan of what it has found.
    private const double WideGap = 0.01, SearchShareOfTime = 0.85;

    private readonly PlanTask _task;
    private readonly Layout _layout;
    private readonly Parties _parties;
    private readonly Standing _standing;
    private readonly Clearing _clearing;
    private readonly WindowSearch _search;
    private readonly Recovery _recovery;

    private Solution? _draft;
    private Effort _effort;
    private Findings _findings = Findings.None;
    private double _countLoss;
    private bool _staggered, _retried, _unitsPolished, _batchesPolished;

    public Ladder(PlanTask task, Layout layout, Parties parties, Standing standing)
    {
        (_task, _layout, _parties, _standing) = (task, layout, parties, standing);
        (_clearing, _search) = (new(parties, layout.PriceWindow), new(parties, standing));
        _recovery = new(parties, _clearing, _search, standing) { Tolerance = Trace.Knob("TOL", ToleranceShareOfGap) * Math.Clamp(task.Gap, FinestFirstGap, CoarsestGap) };
        _effort = new(layout.SearchWindow, (int)Trace.Knob("NODES", FirstNodes), 0);
    }

    private double Cost => _standing.Best?.Cost ?? double.PositiveInfinity;

    private double Open => _draft?.Objective - _standing.Bound ?? double.PositiveInfinity;

    private bool IsOneWindow => _effort.Periods >= _parties.Plant.Periods;

    public async Task ClimbAsync()
    {
        if (await OpenAsync([.. Enumerable.Repeat(_layout.Detail, _parties.Count)]) is not { } opened)
        {
            return;
        }

        var rung = opened with { StakeShare = _layout.Detail.Parts > 1 ? 0 : FirstStakeShare };
        if (await AdoptAsync(rung, rung.Cleared.Values!))
        {
            await _recovery.PlanAsync(rung, _draft!);
        }

        while (!_standing.IsGapReached && _recovery.Tolerance > LeastTolerance)
        {
            await SearchAsync(rung);
            await PolishAsync(rung);
            rung = _standing.IsGapReached ? rung : await NextAsync(rung);
        }
    }

    private Effort EffortOn(Rung rung) => _effort with
    {
        Slack = _recovery.Tolerance * Trace.Knob("SLACK", SlackShareOfGap) / ToleranceShareOfGap * Math.Abs(rung.Cleared.Objective),
        Seconds = Plan.GapBetween(Cost, _standing.Bound ?? 0) <= WideGap ? double.PositiveInfinity : SearchShareOfTime * _task.SecondsLeft,
    };

    private async Task<Rung?> OpenAsync(Detail[] details)
    {
        var rounds = await PriceRounds.OpenAsync(_parties, _clearing, details);
        Trace.Say($"open parts {details[0].Parts} splits {details.Sum(d => d.Splits.Length)}");
        double[][] stakes = [];
        var cleared = await rounds.RelaxAsync(_recovery.Tolerance, ProveAsync);
        if (cleared.Status == SolveStatus.Infeasible && _standing.Best is null)
        {
            throw await Diagnosis.ExplainAsync(_parties, rounds, null, _task);
        }

        return cleared.Duals is null ? null : new(rounds, cleared, stakes);

        async Task ProveAsync(Solution solution)
        {
            if (solution.Duals is null)
            {
                return;
            }

            var minima = await rounds.MinimaAsync(solution.Duals!);
            Trace.Say($"  lagrangian {minima.Sum(reply => reply.Minimum):N0}");
            _standing.Prove(Math.Max(solution.Bound, minima.Sum(reply => reply.Minimum)), alwaysReport: true);
            stakes = Array.ConvertAll(minima, reply => reply.Stakes);
        }
    }

    private async Task SearchAsync(Rung rung)
    {
        var (market, whole) = (rung.Rounds.Market, rung.Whole);
        var effort = EffortOn(rung) with { Lean = Trace.Knob("LEAN", 1) == 1 && _draft is not null && rung.StakeShare > 0 };
        Trace.Say($"search {effort} whole {rung.WholeCount}");
        _findings = await _search.BoundAsync(market.Stairs.WithWhole(whole), rung.Cleared, _draft?.Values, effort, _findings);
        var values = _findings.Values;
        if (values is null && _standing.Best is null)
        {
            throw await Diagnosis.ExplainAsync(_parties, rung.Rounds, whole, _task);
        }

        if (values is null || _standing.IsGapReached)
        {
            return;
        }

        await rung.Rounds.CutAsync(values, _recovery.Tolerance);
        var adopted = await AdoptAsync(rung, values);
        var improving = IsCutShort(rung) ? effort with { Periods = Math.Min(effort.Periods, (int)Trace.Knob("IW", 8)) } : effort;
        if (_draft is not null && improving.Periods < _parties.Plant.Periods)
        {
            _staggered = !_staggered;
            adopted |= await AdoptAsync(rung, await _search.ImproveAsync(market.Stairs.WithWhole(whole), _draft.Values!, improving, _staggered));
        }

        if (adopted)
        {
            await _recovery.PlanAsync(rung, _draft!);
        }
    }

    // A draft that is as good as the last is taken too: finer tolerances may make a better plan of it.
    private async Task<bool> AdoptAsync(Rung rung, double[] values)
    {
        var draft = await _recovery.DraftAsync(rung, values, _draft);
        var margin = Tightening * _recovery.Tolerance * Math.Abs(rung.Cleared.Objective);
        if (draft is null || draft.Objective > _draft?.Objective + margin)
        {
            return false;
        }

        if (!(draft.Objective > _draft?.Objective - margin))
        {
            (_retried, _unitsPolished, _batchesPolished) = (false, false, false);
        }

        _draft = draft;
        return true;
    }

    private async Task PolishAsync(Rung rung)
    {
        if (!_retried && IsWorthPolishing(Cost - _draft?.Objective))
        {
            _retried = true;
            await _recovery.RetryAsync(rung, _draft!);
        }

        if (!_unitsPolished && IsWorthPolishing(Cost - _draft?.Objective - _recovery.BatchLoss) && rung.WithSmallerUnits(StakeStep) is not null)
        {
            _unitsPolished = true;
            Trace.Say("polish units");
            _countLoss = await _recovery.PolishUnitsAsync(rung, rung with { StakeShare = 0 }, EffortOn(rung) with { Lean = Trace.Knob("LEANU", 0) == 1, Nodes = (int)Trace.Knob("NODESU", 50) }) - _draft!.Objective ?? 0;
        }

        if (!_batchesPolished && IsWorthPolishing(_recovery.BatchLoss / 2) && rung.WithWholeBatches() is not null)
        {
            _batchesPolished = true;
            Trace.Say("polish batches");
            await _recovery.PolishBatchesAsync(rung, EffortOn(rung) with { Lean = Trace.Knob("LEANB", 0) == 1, Nodes = (int)Trace.Knob("NODESB", 50), Periods = (int)Trace.Knob("BW", 14) });
        }
    }

    private bool IsCutShort(Rung rung) =>
        _findings.Unproven > EffortOn(rung).Slack * (1 + Tolerance.Relative) && (IsOneWindow || _findings.Unproven >= Open / 3);

    private bool IsWorthPolishing(double? loss) =>
        _standing is { Best: not null, IsGapReached: false } && !IsNearDraft && loss > (Cost - _standing.Bound) / 4;

    private bool IsNearDraft => Cost - _draft?.Objective <= NearShareOfGap * _task.Gap * Math.Abs(Cost) && IsOneWindow && double.IsFinite(Cost);

    private async Task<Rung> NextAsync(Rung rung)
    {
        var loss = Cost - _draft?.Objective;
        Trace.Say($"next: open {Open:N0} loss {loss:N0} batches {_recovery.BatchLoss:N0} counts {_countLoss:N0}");
        if (_draft is not null && !IsNearDraft && loss > Open && await FinerAsync(rung, _draft, loss.Value) is { } finer)
        {
            (_draft, _findings, _countLoss) = (await _recovery.DraftOfBestAsync(finer), Findings.None, 0);
            return finer;
        }

        if (IsCutShort(rung) && _effort.Nodes < int.MaxValue / NodeStep)
        {
            _effort = _effort with { Nodes = NodeStep * _effort.Nodes };
            return rung;
        }

        _findings = Findings.None;
        if (!IsOneWindow)
        {
            _effort = _effort with { Periods = 2 * _effort.Periods };
        }
        else
        {
            _recovery.Tolerance /= Tightening;
        }

        return rung;
    }

    // Brings into the relaxation whatever it misses most: whole batches, whole counts of smaller units, or the units' own curves.
    private async Task<Rung?> FinerAsync(Rung rung, Solution draft, double loss)
    {
        var likeliest = _recovery.BatchLoss >= loss * 0.75 ? rung.WithWholeBatches() : _countLoss >= loss / 2 ? rung.WithSmallerUnits(StakeStep) : null;
        if (likeliest is not null)
        {
            return likeliest;
        }

        var details = await rung.Rounds.RefineAsync(draft.Values!, _recovery.Tolerance, draft.Values!.Length <= MostColumnsToRefine);
        return details is not null && await OpenAsync(details) is { } opened
            ? opened with { StakeShare = rung.StakeShare, WholeBatches = rung.WholeBatches }
            : rung.WithSmallerUnits(StakeStep) ?? rung.WithWholeBatches();
    }
}
