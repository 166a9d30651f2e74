using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems;

/// <summary>
/// A sector's offer near a plan. Units keep their states but where those are free, and all that stay on in a pool act as one.
/// Curves are chords between true operating points, so what is cheaper here is nearly always cheaper in truth.
/// </summary>
internal sealed class RestrictedOffer
{
    // With these, chords cost under 0.005 % on the paper's curves.
    private const int PoolSteps = 16, FreeUnitSteps = 6;

    private readonly SectorModel _model;
    private readonly Restriction _restriction;
    private readonly OfferDraft _draft;
    private readonly Pool[] _pools;
    private readonly Schedule _schedule;
    private readonly FreeStates[] _states;
    private readonly List<UnitCount> _counts = [];

    // By pool and period.
    private readonly List<OperatingPoints>[][] _points;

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

        bool[][] keptOn = [.. _schedule.On.Zip(restriction.Free, (on, free) => on.Select((isOn, t) => isOn && !free[t]).ToArray())];
        _points = Array.ConvertAll(_pools, pool =>
            Enumerable.Range(0, model.Periods).Select(t => AddPoints(pool, keptOn, t, cancel)).ToArray());
        RuleRows.AddTo(_draft, model.Sector, columns, AddRuleTerm);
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
        return new(_draft.Build(), values);
    }

    /// <summary>The schedule that whole values of this offer mean.</summary>
    public Schedule Read(double[] values) => _schedule with
    {
        On = Array.ConvertAll(_states, states => states.In(values)),
        Rates = Array.ConvertAll(_points, periods => Array.ConvertAll(periods, mixes => mixes.Sum(mix => mix.RateIn(values)))),
        Batches = _model.Columns.ReadWholeBatches(values),
    };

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

    private List<OperatingPoints> AddPoints(Pool pool, bool[][] keptOn, int period, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        double RateOf(int place) => _restriction.Plan.Units[pool.Members[place].Unit.Name].Rate[period];
        var mixes = new List<OperatingPoints>();
        if (new LoadSharing(pool, keptOn, period) is { Running.Length: > 0 } kept)
        {
            mixes.Add(OperatingPoints.Add(_draft, _model, pool, kept, period, (PoolSteps, kept.Running.Sum(RateOf)), null));
        }

        foreach (var (place, member) in pool.Members.Index())
        {
            if (_states[member.Index].Columns[period] is { } state)
            {
                var rates = (FreeUnitSteps, RateOf(place));
                mixes.Add(OperatingPoints.Add(_draft, _model, pool, new(pool, [place], period), period, rates, state));
            }
        }

        return mixes;
    }

    // A unit that a rule names is alone in its pool.
    private void AddRuleTerm(int row, RuleTerm term)
    {
        foreach (var mix in _points[Array.FindIndex(_pools, pool => pool.Members[0].Unit.Name == term.Name)][term.Period])
        {
            foreach (var (point, rate) in mix.Rates.Index())
            {
                _draft.Add(row, mix.First + point, term.Decision == Decision.On ? term.Factor : term.Factor * rate);
            }
        }
    }
}
