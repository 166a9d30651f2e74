using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// Closes the gap rung by rung. Each rung searches the relaxation for whole numbers and makes a plan of them; the next spends
/// more on whatever left most of the gap. No choice depends on the clock, so more time only adds rungs.
/// </summary>
internal sealed class Ladder
{
    private const double CoarsestGap = 0.004, ToleranceShareOfGap = 0.05, SlackShareOfGap = 0.15, LeastTolerance = 1e-10;
    private const double FirstStakeShare = 1.0 / 3, StakeStep = 8;
    private const int FirstNodes = 300, MostColumnsToRefine = 300_000;

    private static readonly double[] CountCautions = [0, 100], CommitCautions = [0.1, 1, 100];

    private readonly PlanTask _task;
    private readonly Layout _layout;
    private readonly Parties _parties;
    private readonly Standing _standing;
    private readonly Clearing _clearing;
    private readonly WindowSearch _search;

    private PriceRounds _rounds = null!;
    private Solution _cleared = null!;
    private Solution? _draft;
    private double[][] _stakes = [];
    private double _stakeShare, _tolerance, _slackShare;
    private bool _wholeBatches;
    private int _window, _nodes = (int)Trace.Knob("NODES", FirstNodes);
    private (double Units, double Batches) _loss;

    public Ladder(PlanTask task, Layout layout, Parties parties, Standing standing)
    {
        (_task, _layout, _parties, _standing) = (task, layout, parties, standing);
        (_clearing, _search) = (new(parties, layout.PriceWindow), new(parties, task));
        var gap = Math.Clamp(task.Gap, Standing.LeastGap, CoarsestGap);
        (_tolerance, _slackShare) = (Trace.Knob("TOL", ToleranceShareOfGap) * gap, Trace.Knob("SLACK", SlackShareOfGap) * gap);
        (_stakeShare, _window) = (layout.Detail.Parts > 1 ? 0 : FirstStakeShare, layout.SearchWindow);
    }

    private int[][] WholeLots
    {
        get
        {
            var least = _stakeShare * _stakes.SelectMany(own => own).Max();
            return Array.ConvertAll(_stakes, own => Enumerable.Range(0, own.Length).Where(lot => lot == Offer.BatchLot ? _wholeBatches : own[lot] >= least).ToArray());
        }
    }

    private bool[] Whole => _rounds.Market.ColumnsIn(WholeLots);

    private bool IsDone => _standing.IsGapReached || _task.SecondsLeft <= WindowSearch.SpareSeconds;

    public async Task ClimbAsync()
    {
        if (!await OpenAsync([.. Enumerable.Repeat(_layout.Detail, _parties.Count)]))
        {
            return;
        }

        await AdoptAsync(_cleared.Values!);
        await RecoverAsync();
        while (!IsDone && _tolerance > LeastTolerance)
        {
            var findings = await SearchAsync();
            if (IsDone || !await EscalateAsync(findings))
            {
                return;
            }
        }
    }

    private async Task<bool> OpenAsync(Detail[] details)
    {
        (_rounds, _draft) = (await PriceRounds.OpenAsync(_parties, _clearing, details), null);
        Trace.Say($"open parts {details[0].Parts} splits {details.Sum(d => d.Splits.Length)}");
        _cleared = await _rounds.RunAsync(stairs => stairs, null, _tolerance, solution => ProveAsync(solution));
        if (_cleared.Status == SolveStatus.Infeasible && _standing.Best is null)
        {
            throw await Diagnosis.ExplainAsync(_parties, _rounds, null, _task);
        }

        if (_cleared.Duals is null)
        {
            return false;
        }

        await ProveAsync(_cleared);
        return true;
    }

    private async Task ProveAsync(Solution cleared)
    {
        var minima = await _rounds.MinimaAsync(cleared.Duals!);
        _stakes = Array.ConvertAll(minima, reply => reply.Stakes);
        Trace.Say($"  lagrangian {minima.Sum(reply => reply.Minimum):N0} stakes {string.Join(' ', _stakes.SelectMany(s => s).Take(12).Select(s => $"{s:F0}"))}");
        _standing.Prove(Math.Max(cleared.Bound, minima.Sum(reply => reply.Minimum)), alwaysReport: true);
    }

    private async Task<Findings> SearchAsync()
    {
        var effort = new Effort(_window, _nodes, _slackShare * Math.Abs(_cleared.Objective));
        Trace.Say($"search {effort} whole {Whole.Count(w => w)}");
        var findings = await _search.BoundAsync(_rounds.Market.Stairs.WithWhole(Whole), _cleared, effort);
        if (double.IsPositiveInfinity(findings.Bound) && _standing.Best is null)
        {
            throw await Diagnosis.ExplainAsync(_parties, _rounds, Whole, _task);
        }

        Trace.Say($" bound {findings.Bound:N0} unproven {findings.Unproven:N0}");
        _standing.Prove(findings.Bound, alwaysReport: true);
        if (IsDone)
        {
            return findings;
        }

        await _rounds.CutAsync(findings.Values, _tolerance);
        var improved = await AdoptAsync(findings.Values);
        for (var pass = 0; pass < Trace.Knob("PASSES", 1) && _window < _parties.Plant.Periods && _draft is { Values: { } values }; pass++)
        {
            improved |= await AdoptAsync(await _search.ImproveAsync(_rounds.Market.Stairs.WithWhole(Whole), values, effort, pass % 2 == 0));
        }

        if (improved && !IsDone)
        {
            await RecoverAsync();
        }

        return findings;
    }

    // Has the sectors make the counts of the whole lots whole and lawful, and clears the rest around them.
    private async Task<bool> AdoptAsync(double[] values)
    {
        foreach (var caution in CountCautions)
        {
            var committed = await _rounds.CommitAsync(values, _cleared.Duals!, caution, WholeLots, onlyWholeLots: true);
            var (whole, counts) = (Whole, committed.SelectMany(reply => reply.Values).ToArray());
            var draft = await _rounds.RunAsync(stairs => stairs.Fixing(whole, counts), _draft ?? _cleared, _tolerance);
            Trace.Say($" draft {draft.Objective:N0}");
            if (draft.Values is not null)
            {
                var better = _draft is null || _window >= _parties.Plant.Periods || draft.Objective < _draft.Objective;
                _draft = better ? draft : _draft;
                return better;
            }
        }

        return false;
    }

    private async Task RecoverAsync()
    {
        if (_draft is not { Values: { } values, Duals: { } duals })
        {
            return;
        }

        var settlement = new Settlement(_parties, _clearing, _tolerance);
        _loss = (double.PositiveInfinity, 0);
        foreach (var caution in CommitCautions)
        {
            var committed = await _rounds.CommitAsync(values, duals, caution, WholeLots, onlyWholeLots: false);
            Trace.Say($"  committed {caution}");
            Schedule[] schedules = [.. committed.Select(reply => reply.Schedule)];
            var plan = await settlement.SettleAsync(schedules, duals[.._rounds.Market.AccountRows]);
            if (settlement.CostBeforeRounding is { } unrounded)
            {
                var switching = committed.Sum(reply => reply.SwitchingCost);
                _loss = (unrounded + switching - _draft.Objective, (plan?.Cost ?? double.PositiveInfinity) - unrounded - switching);
            }

            if (plan is not null)
            {
                _standing.Offer(plan);
                Trace.Say($" PLAN {plan.Cost:N0} loss units {_loss.Units:N0} batches {_loss.Batches:N0} gap {Plan.GapBetween(_standing.Best!.Cost, _standing.Bound ?? 0):P4}");
                return;
            }
        }
    }

    private async Task<bool> EscalateAsync(Findings findings)
    {
        var open = (_draft?.Objective ?? double.PositiveInfinity) - (_standing.Bound ?? double.NegativeInfinity);
        if (_draft is null || open > _loss.Units + _loss.Batches)
        {
            Widen(findings, open);
            return true;
        }

        if (!_wholeBatches && _loss.Batches > _loss.Units && MakeBatchesWhole())
        {
            return true;
        }

        var wholeBefore = WholeLots.Sum(lots => lots.Length);
        var finer = await _rounds.RefineAsync(_draft.Values!, _tolerance, _draft.Values!.Length <= MostColumnsToRefine);
        _stakeShare = finer is null ? 0 : _stakeShare / StakeStep;
        if (finer is not null)
        {
            return await OpenAsync(finer);
        }

        if (WholeLots.Sum(lots => lots.Length) > wholeBefore)
        {
            _draft = null;
        }
        else if (_wholeBatches || !MakeBatchesWhole())
        {
            Widen(findings, open);
        }

        return true;
    }

    private bool MakeBatchesWhole()
    {
        var before = Whole.Count(whole => whole);
        _wholeBatches = true;
        var any = Whole.Count(whole => whole) > before;
        _draft = any ? null : _draft;
        return any;
    }

    private void Widen(Findings findings, double open)
    {
        var cutShort = findings.Unproven > _slackShare * Math.Abs(_cleared.Objective) * (1 + Tolerance.Relative);
        if (cutShort && (findings.Unproven > open / 3 || _window >= _parties.Plant.Periods))
        {
            _nodes = (int)Math.Min(int.MaxValue, 4L * _nodes);
        }
        else if (_window < _parties.Plant.Periods)
        {
            _window *= 2;
        }
        else
        {
            (_slackShare, _tolerance) = (_slackShare / 3, _tolerance / 3);
        }
    }
}
