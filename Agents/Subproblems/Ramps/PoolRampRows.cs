using PvcPlan.Agents.Subproblems.Units;

namespace PvcPlan.Agents.Subproblems.Ramps;

/// <summary>
/// The sum of the ramps of a pool's members, as rows on its count, starts and stops. They are never too strict. One is tight while
/// few members run, and one while all do.
/// </summary>
internal static class PoolRampRows
{
    public static void AddTo(OfferDraft draft, Pool pool, UnitColumns columns)
    {
        for (var t = 1; t < pool.WorkingHours.Length; t++)
        {
            var change = columns.Rate(t) - columns.Rate(t - 1);
            Add(t, change, own => new(own.Ramps!.Rise(t), own.Ramps.MostAfterStart(t), -own.Unit.MinRate[t - 1]));
            Add(t, -1 * change, own => new(own.Ramps!.Fall(t), -own.Unit.MinRate[t], own.Ramps.MostBeforeStop(t)));
        }

        void Add(int t, Expression change, Func<Member, MostChange> mostOf)
        {
            var members = pool.Members.Zip(pool.Weights, (member, weight) => (Most: mostOf(member), Weight: weight)).ToArray();
            var switched = members.Max(own => own.Most.AtStart / own.Weight) * columns.Start(t)
                + members.Max(own => own.Most.AtStop / own.Weight) * columns.Stop(t);
            var perWeight = Array.ConvertAll(members, own => own.Most.WhileOn / own.Weight);
            foreach (var share in new[] { perWeight.Max(), perWeight.Min() }.Distinct())
            {
                var beyond = members.Sum(own => Math.Max(0, own.Most.WhileOn - share * own.Weight));
                draft.AddAtMost(t, change, share * columns.StaysOn(t) + switched + beyond);
            }
        }
    }

    private readonly record struct MostChange(double WhileOn, double AtStart, double AtStop);
}
