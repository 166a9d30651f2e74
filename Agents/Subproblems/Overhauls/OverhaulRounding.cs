using PvcPlan.Agents.Subproblems.Units;

namespace PvcPlan.Agents.Subproblems.Overhauls;

/// <summary>
/// Gives each overhaul a date near a relaxation's fractions. What one unit takes more or less of a period, the next of its family
/// makes up for, so that about as many are out in each period as in the relaxation.
/// </summary>
internal static class OverhaulRounding
{
    /// <summary>By unit.</summary>
    public static int?[] Starts(Relaxation relaxation, double[] values, int[] wholeGroups)
    {
        var periods = Enumerable.Range(0, relaxation.Model.Periods);
        var units = (
            from offer in relaxation.Pools
            from overhaul in offer.Overhauls.OfType<OverhaulColumns>()
            group overhaul by offer.Pool.IntegerGroup into family
            let busy = periods.Select(t => family.Sum(overhaul => overhaul.Busy(t).In(values))).ToArray()
            from overhaul in family
            let shares = overhaul.SharesIn(values)
            orderby wholeGroups.Contains(family.Key) descending, shares.Max() descending
            select (overhaul.Member, Family: family.Key, Shares: shares, Busy: busy)).ToArray();
        var byIndex = units.ToDictionary(unit => unit.Member.Index);
        return new CrewSchedule(relaxation.Model).Starts(Array.ConvertAll(units, unit => unit.Member), (member, placed) =>
        {
            var own = byIndex[member.Index];
            var kin = placed.Where(other => byIndex[other.Member.Index].Family == own.Family).ToArray();
            var wanted = own.Busy.Select((busy, t) => Math.Min(1, busy - kin.Count(other => other.First <= t && t <= other.Last)));
            return [.. member.Switching.MeansOverOverhauls(wanted).Zip(own.Shares, (fit, share) => fit + share)];
        });
    }
}
