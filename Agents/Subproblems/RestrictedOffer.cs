using PvcPlan.Agents.Subproblems.Overhauls;
using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems;

/// <summary>
/// A sector's offer near a plan. Units keep their states but where those are free, and all that stay on in a pool act as one.
/// Curves are chords between true operating points, so what is cheaper here is nearly always cheaper in truth.
/// </summary>
internal sealed class RestrictedOffer
{
    private readonly SectorModel _model;
    private readonly Restriction _restriction;
    private readonly OfferDraft _draft;
    private readonly Pool[] _pools;
    private readonly Schedule _schedule;
    private readonly FreeStates[] _states;
    private readonly List<UnitCount> _counts = [];
    private readonly List<OverhaulColumns> _overhauls = [];
    private readonly List<RestrictedPool> _rates = [];

    public RestrictedOffer(SectorModel model, Restriction restriction, CancellationToken cancel)
    {
        _model = model;
        _restriction = restriction;
        _pools = model.Pools(Detail.Pooled.Parts);
        _schedule = Dispatch.Resume(model, restriction.Plan, Detail.Pooled.Parts);
        (_draft, var columns) = model.Open(null, restriction.WithBatchCuts);
        _states = new FreeStates[_schedule.On.Length];
        foreach (var family in _pools.GroupBy(pool => pool.IntegerGroup))
        {
            AddStates([.. family.SelectMany(pool => pool.Members)], family.Key);
        }

        foreach (var pool in _pools)
        {
            cancel.ThrowIfCancellationRequested();
            _rates.Add(new(_draft, model, pool, _states, restriction.Plan));
            foreach (var (place, member) in pool.Members.Index())
            {
                AddOverhaul(member, _rates[^1].ColumnsOf(place), pool.IntegerGroup);
            }
        }

        CrewRows.AddTo(_draft, model, _overhauls);
        RuleRows.AddTo(_draft, model.Sector, columns, RuleTerm);
    }

    public RestrictionReply Reply()
    {
        var values = _model.Columns.Holding(_restriction.Plan, _draft.ColumnCount);
        foreach (var (unit, states) in _states.Index())
        {
            foreach (var (t, column) in states.Columns.Index().Where(period => period.Item is not null))
            {
                values[column!.Value] = _schedule.On[unit][t] ? 1 : 0;
            }
        }

        _counts.ForEach(count => count.WriteTo(values));
        _overhauls.ForEach(overhaul => overhaul.Write(_schedule.OverhaulStarts[overhaul.Member.Index]!.Value, values));
        return new(_draft.Build(), values);
    }

    /// <summary>The schedule that whole values of this offer mean.</summary>
    public Schedule Read(double[] values)
    {
        var on = Array.ConvertAll(_states, states => states.In(values));
        double[][] totals = [.. _rates.Select(pool => Enumerable.Range(0, _model.Periods).Select(t => pool.Rate(t).In(values)).ToArray())];
        var starts = new int?[on.Length];
        _overhauls.ForEach(overhaul => starts[overhaul.Member.Index] = overhaul.StartIn(values));
        return _schedule with
        {
            On = on,
            OverhaulStarts = starts,
            Rates = Dispatch.Rates(_pools, on, totals),
            Batches = _model.Columns.ReadWholeBatches(values),
        };
    }

    private void AddStates(Member[] family, int integerGroup)
    {
        foreach (var member in family)
        {
            _states[member.Index] = new(_draft, member, _schedule.On[member.Index], _restriction.Free[member.Index], integerGroup);
        }

        for (var t = 0; t < _model.Periods; t++)
        {
            if (family.Select(member => _states[member.Index].Columns[t]).OfType<int>().ToArray() is { Length: > 1 } states)
            {
                _counts.Add(new(_draft, t, states, integerGroup));
            }
        }
    }

    // An overhaul may move to wherever the unit is not kept on.
    private void AddOverhaul(Member member, UnitColumns columns, int integerGroup)
    {
        var (on, free) = (_schedule.On[member.Index], _restriction.Free[member.Index]);
        bool IsOpen((int First, int Last) span) => Enumerable.Range(span.First, span.Last + 1 - span.First).All(t => free[t] || !on[t]);
        if (Array.FindAll(member.Switching.Overhauls, IsOpen) is [_, ..] spans)
        {
            _overhauls.Add(new(_draft, member, spans, integerGroup));
            OverhaulRows.AddTo(_draft, columns, [(member, 1, _overhauls[^1])]);
        }
    }

    // A unit that a rule names is alone in its pool.
    private Expression RuleTerm(RuleTerm term)
    {
        var columns = _rates[Array.FindIndex(_pools, pool => pool.Members[0].Unit.Name == term.Name)].ColumnsOf(0);
        return term.Decision == Decision.On ? columns.On(term.Period) : columns.Rate(term.Period);
    }
}
