using PvcPlan.Agents.Subproblems.Units;

namespace PvcPlan.Agents.Subproblems.Overhauls;

/// <summary>Keeps units off during their overhauls. The rows are exact for a single unit, and never too strict for a pool.</summary>
internal static class OverhaulRows
{
    /// <param name="members">Each with its weight in the count.</param>
    public static void AddTo(OfferDraft draft, UnitColumns columns, (Member Member, double Weight, OverhaulColumns? Overhaul)[] members)
    {
        for (var t = 0; t < members[0].Member.Switching.Barred.Length; t++)
        {
            var open = Array.FindAll(members, own => !own.Member.Switching.Barred[t]);
            Add(columns.On(t), overhaul => overhaul.Busy(t));

            // Without this, a fraction of each overhaul in every period would need no start and no stop.
            if (open.Any(own => own.Overhaul?.MayEndBefore(t) == true))
            {
                Add(columns.StaysOn(t), overhaul => overhaul.BusyNowOrBefore(t));
            }

            void Add(Expression running, Func<OverhaulColumns, Expression> busy)
            {
                var lost = Expression.Sum(open.Select(own => own.Overhaul is null ? 0 : own.Weight * busy(own.Overhaul)));
                if (lost.Terms.Length > 0)
                {
                    draft.AddAtMost(t, running + lost, open.Sum(own => own.Weight));
                }
            }
        }
    }
}
