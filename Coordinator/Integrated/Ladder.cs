using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Coordinator.Integrated;

/// <summary>
/// Closes the gap step by step: search for a draft and a bound, make and polish a plan, then spend more on whichever part of
/// the gap is greatest. No choice of step depends on the clock, so more time only adds steps.
/// </summary>
internal sealed class Ladder
{
    // The first tolerance is a share of the gap that was asked for, taken within these limits.
    private const double CoarsestGap = 0.004, FinestFirstGap = 1e-5, ToleranceShareOfGap = 0.05;
    private const double SlackInTolerances = 3, Tightening = 3, LeastTolerance = 1e-10;
    private const double FirstPriorityShare = 1.0 / 3, MostlyBatches = 0.75, MostlyCounts = 0.5;
    private const int FirstNodes = 500, NodeStep = 4, ShortWindow = 8, MostTightenings = 3, MostColumnsToRefine = 300_000;

    // While the gap is this wide, a search leaves a share of the time limit for making a plan of what it has found.
    private const double WideGap = 0.01, ShareOfTimeKept = 0.15;

    private readonly PlanTask _task;
    private readonly Subproblems _subproblems;
    private readonly BestSoFar _soFar;
    private readonly MasterSolver _solver;
    private readonly WindowSearch _search;
    private readonly Recovery _recovery;
    private readonly Polishing _polishing;

    private Solution? _draft;
    private Effort _effort;
    private Findings _findings = Findings.None;
    private int _tightenings;
    private bool _staggered;

    public Ladder(PlanTask task, Layout layout, Subproblems subproblems, BestSoFar soFar)
    {
        (_task, _subproblems, _soFar) = (task, subproblems, soFar);
        (_solver, _search, _effort) = (new(subproblems, layout.PriceWindow), new(subproblems, soFar), new(layout.SearchWindow, FirstNodes));
        var tolerance = ToleranceShareOfGap * Math.Clamp(task.Gap, FinestFirstGap, CoarsestGap);
        _recovery = new(subproblems, _solver, soFar) { Tolerance = tolerance };
        _polishing = new(_recovery, _search, soFar);
    }

    private GapParts Gap => new(
        _soFar.Bound ?? double.NegativeInfinity, _draft?.Objective ?? double.PositiveInfinity,
        _soFar.Incumbent?.Cost ?? double.PositiveInfinity, _task.Gap);

    private bool IsOneWindow => _effort.Periods >= _subproblems.Plant.Periods;

    private bool NeedsOnlyProof => IsOneWindow && Gap.IsPlanNearDraft;

    private double SecondsToSearch => Plan.GapBetween(Gap.Cost, Gap.Bound) <= WideGap
        ? double.PositiveInfinity
        : _task.SecondsLeft - ShareOfTimeKept * _task.TimeLimit.TotalSeconds;

    public async Task ClimbAsync(Detail detail)
    {
        if (await OpenAsync([.. Enumerable.Repeat(detail, _subproblems.Count)]) is not { } opened)
        {
            return;
        }

        var rung = opened with { PriorityShare = detail == Detail.Pooled ? FirstPriorityShare : 0 };
        var firstPlan = await AdoptAsync(rung, rung.Cleared.Values!) ? _recovery.PlanAsync(rung, _draft!) : Task.CompletedTask;

        // Where the first plan cannot end the run, the first window need not wait for it.
        await (IsOneWindow || Gap.Open <= _task.Gap * rung.Scale ? firstPlan : Task.CompletedTask);
        while (!_soFar.IsGapReached && _recovery.Tolerance > LeastTolerance)
        {
            await SearchAsync(rung, firstPlan);
            await (_draft is null || NeedsOnlyProof ? Task.CompletedTask : _polishing.PolishAsync(rung, _draft, EffortOn(rung), () => Gap));
            rung = _soFar.IsGapReached ? rung : await FinerAsync(rung) ?? Harder(rung);
        }

        await firstPlan;
    }

    private Effort EffortOn(Rung rung) => _effort with
    {
        Slack = SlackInTolerances * _recovery.Tolerance * rung.Scale,
        Seconds = () => SecondsToSearch is > 0 and var seconds ? seconds : double.PositiveInfinity,
    };

    // Whether the last search ran out of nodes with something worth proving left.
    private bool IsCutShort(Rung rung) =>
        _findings.Unproven > EffortOn(rung).Slack * (1 + Tolerance.Relative)
        && (IsOneWindow || _findings.Unproven >= Gap.Open / 3 || _findings.Unproven > Gap.Excess);

    private async Task<Rung?> OpenAsync(Detail[] details)
    {
        var (rounds, priorities) = (await PriceRounds.OpenAsync(_subproblems, _solver, details), Array.Empty<double[]>());
        var cleared = await rounds.RelaxAsync(_recovery.Tolerance, async solution =>
        {
            var minima = await rounds.MinimaAsync(solution.Duals!);
            _soFar.Prove(Math.Max(solution.Bound, minima.Sum(reply => reply.Minimum)), alwaysReport: true);
            priorities = Array.ConvertAll(minima, reply => reply.Priorities);
        });
        return cleared.Status == SolveStatus.Infeasible && _soFar.Incumbent is null
            ? throw await RefuteAsync(rounds, null)
            : cleared.Duals is null ? null : new(rounds, cleared, priorities);
    }

    private Task<Exception> RefuteAsync(PriceRounds rounds, bool[]? whole) =>
        _soFar.RefuteAsync(bySearch: whole?.Contains(true) == true, () => Diagnosis.ExplainAsync(_subproblems, rounds, whole, _task));

    private async Task SearchAsync(Rung rung, Task urgent)
    {
        var effort = EffortOn(rung) with { Lean = _draft is not null && rung.PriorityShare > 0 };
        _findings = await _search.BoundAsync(rung, _draft?.Values, effort, _findings, urgent);
        if (_findings.Values is null && _soFar.Incumbent is null)
        {
            throw await RefuteAsync(rung.Rounds, rung.Whole);
        }

        if (_findings.Values is not { } values || _soFar.IsGapReached)
        {
            return;
        }

        await rung.Rounds.CutAsync(values, _recovery.Tolerance);
        var adopted = await AdoptAsync(rung, values);
        effort = IsCutShort(rung) ? effort with { Periods = Math.Min(effort.Periods, ShortWindow) } : effort;
        if (_draft is not null && effort.Periods < _subproblems.Plant.Periods && SecondsToSearch > 0)
        {
            var staged = rung.Rounds.Master.Staged.WithWhole(rung.Whole);
            adopted |= await AdoptAsync(rung, await _search.ImproveAsync(staged, _draft.Values!, effort, _staggered = !_staggered));
        }

        await (adopted ? _recovery.PlanAsync(rung, _draft!) : Task.CompletedTask);
    }

    // A draft that is only as good as the last is taken too: finer tolerances may make a better plan of it.
    private async Task<bool> AdoptAsync(Rung rung, double[] values)
    {
        var (draft, margin) = (await _recovery.DraftAsync(rung, values, _draft), Tightening * _recovery.Tolerance * rung.Scale);
        if (draft is null || draft.Objective > Gap.Draft + margin)
        {
            return false;
        }

        if (draft.Objective < Gap.Draft - margin)
        {
            _polishing.Rearm();
        }

        _draft = draft;
        return true;
    }

    // Where the relaxation is at fault, this brings in what it misses most: whole batches, whole counts, or the units' own curves.
    private async Task<Rung?> FinerAsync(Rung rung)
    {
        if (_draft is not { Values: { } values } || ((NeedsOnlyProof || Gap.Loss <= Gap.Open) && _tightenings < MostTightenings))
        {
            return null;
        }

        var finer = _recovery.BatchLoss >= MostlyBatches * Gap.Loss ? rung.WithWholeBatches()
            : _polishing.CountLoss >= MostlyCounts * Gap.Loss ? rung.WithSmallerUnits() : null;
        finer ??= await rung.Rounds.RefineAsync(values, _recovery.Tolerance, values.Length <= MostColumnsToRefine) is { } details
            && await OpenAsync(details) is { } opened
                ? opened with { PriorityShare = rung.PriorityShare, WholeBatches = rung.WholeBatches }
                : rung.WithSmallerUnits() ?? rung.WithWholeBatches();
        if (finer is not null)
        {
            (_draft, _findings, _polishing.CountLoss, _tightenings) = (await _recovery.DraftOfBestAsync(finer), Findings.None, 0, 0);
        }

        return finer;
    }

    // The same relaxation with more nodes, or else longer windows, or else finer tolerances.
    private Rung Harder(Rung rung)
    {
        if (IsCutShort(rung) && _effort.Nodes < int.MaxValue / NodeStep)
        {
            _effort = _effort with { Nodes = NodeStep * _effort.Nodes };
            return rung;
        }

        if (IsOneWindow || _findings.Unproven > Gap.Excess)
        {
            _recovery.Tolerance /= Tightening;
            _tightenings += IsOneWindow ? 1 : 0;
        }
        else
        {
            _effort = _effort with { Periods = 2 * _effort.Periods };
            _solver.WindowPeriods = Math.Max(_solver.WindowPeriods, _effort.Periods);
        }

        _findings = Findings.None;
        return rung;
    }
}
