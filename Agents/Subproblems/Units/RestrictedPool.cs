using PvcPlan.Agents.Subproblems.Ramps;

namespace PvcPlan.Agents.Subproblems.Units;

/// <summary>A pool's rates in a restricted offer. A member has its own where it may switch, and those that stay on act as one.</summary>
internal sealed class RestrictedPool
{
    // With these, chords cost under 0.005 % on the paper's curves.
    private const int PoolSteps = 16, FreeUnitSteps = 6;

    private readonly Pool _pool;
    private readonly FreeStates[] _states;

    // By period, and then by place in the pool. The last is that of the members who act as one.
    private readonly OperatingPoints?[][] _points;

    /// <param name="states">By unit of the sector.</param>
    public RestrictedPool(OfferDraft draft, SectorModel model, Pool pool, FreeStates[] states, SectorDecisions plan)
    {
        _pool = pool;
        _states = Array.ConvertAll(pool.Members, member => states[member.Index]);
        var rates = Array.ConvertAll(pool.Members, member => plan.Units[member.Unit.Name].Rate);
        _points = new OperatingPoints?[model.Periods][];
        for (var t = 0; t < model.Periods; t++)
        {
            var points = _points[t] = new OperatingPoints?[_states.Length + 1];
            int[] running = [.. Enumerable.Range(0, _states.Length).Where(place => _states[place].MayRun(t))];
            if (Array.FindAll(running, place => !IsAlone(place, t)) is [_, ..] kept)
            {
                var grid = (PoolSteps, kept.Sum(place => rates[place][t]));
                points[^1] = OperatingPoints.Add(draft, model, pool, new(pool, kept, t), t, grid, null);
            }

            foreach (var place in running.Where(place => IsAlone(place, t)))
            {
                var grid = (FreeUnitSteps, rates[place][t]);
                points[place] = OperatingPoints.Add(draft, model, pool, new(pool, [place], t), t, grid, _states[place].Columns[t]);
            }
        }

        if (pool.HasRamps)
        {
            AddRamps(draft);
        }
    }

    /// <summary>That of all its members.</summary>
    public Expression Rate(int period) => Expression.Sum(_points[period].OfType<OperatingPoints>().Select(mix => mix.Rate));

    /// <summary>A member's columns. Its rate is known only where it does not act as one with others.</summary>
    public UnitColumns ColumnsOf(int place) => _states[place].With(t => _pool.IsSingle ? Rate(t) : _points[t][place]?.Rate ?? 0);

    // Ramps bind hardest next to a start or a stop.
    private bool IsAlone(int place, int period) =>
        _states[place].Columns[period] is not null || (_pool.HasRamps && _states[place].MaySwitchNear(period));

    // The sum of the members' ramps is not all that they must keep, but a dispatch sees to the rest.
    private void AddRamps(OfferDraft draft)
    {
        RampRows[] members = [.. _pool.Members.Select((member, place) => new RampRows(draft, member, ColumnsOf(place)))];
        foreach (var (place, rows) in members.Index())
        {
            rows.Add(t => _pool.IsSingle || !_states[place].MayRun(t) || IsAlone(place, t));
        }

        for (var t = 1; t < _points.Length && !_pool.IsSingle; t++)
        {
            var change = Rate(t) - Rate(t - 1);
            draft.AddAtMost(t, change, Expression.Sum(members.Select(rows => rows.MostRise(t))));
            draft.AddAtMost(t, -1 * change, Expression.Sum(members.Select(rows => rows.MostFall(t))));
        }
    }
}
