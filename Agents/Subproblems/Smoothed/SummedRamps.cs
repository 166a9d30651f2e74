using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Subproblems.Smoothed;

/// <summary>
/// The ramps of like units, summed, as linear rows that Newton's method can price. The units book their states and their rates in two
/// accounts, and the rows hold the columns that clear those. Every plan keeps the rows, but to keep them is not enough.
/// </summary>
internal sealed class SummedRamps(Pool pool, string sector)
{
    // No commodity's name holds a line break.
    private readonly string _count = $"{sector}\n{pool.Members[0].Index}\non", _rate = $"{sector}\n{pool.Members[0].Index}\nrate";

    public static SummedRamps[] Of(SectorModel model) =>
    [
        .. model.Families.SelectMany(family => Pool.OfRamps(family, model.Brief.Hours))
            .Select(pool => new SummedRamps(pool, model.Sector.Name)),
    ];

    /// <summary>The sector, with the flows into these accounts.</summary>
    public static SectorBrief Booked(SectorBrief brief, SummedRamps[] sums)
    {
        Unit[] units = [.. brief.Sector.Units];
        foreach (var sum in sums)
        {
            sum.Book(units);
        }

        return brief with { Sector = brief.Sector with { Units = [.. units] } };
    }

    public void AddTo(OfferDraft draft, Accounts accounts)
    {
        var counts = Clear(draft, accounts.Balance(_count), pool.Members.Length);
        var rates = Clear(draft, accounts.Balance(_rate), pool.Members.Sum(member => member.Highest));
        for (var t = 1; t < counts.Length; t++)
        {
            if (pool.Members.Any(member => member.Ramps!.LimitsRise(t) || member.Ramps.MostAfterStart(t) < member.Unit.MaxRate[t]))
            {
                var rise =
                    Limit(counts[t], counts[t - 1], own => (own.Ramps!.Rise(t), own.Ramps.MostAfterStart(t), own.Unit.MinRate[t - 1]));
                draft.AddAtMost(t, rates[t] - rates[t - 1], rise);
            }

            if (pool.Members.Any(member => member.Ramps!.LimitsFall(t) || member.Ramps.MostBeforeStop(t) < member.Unit.MaxRate[t - 1]))
            {
                var fall =
                    Limit(counts[t - 1], counts[t], own => (own.Ramps!.Fall(t), own.Ramps.MostBeforeStop(t), own.Unit.MinRate[t]));
                draft.AddAtMost(t, rates[t - 1] - rates[t], fall);
            }
        }
    }

    private void Book(Unit[] units)
    {
        foreach (var member in pool.Members)
        {
            units[member.Index] = member.Unit with { Flows = [.. member.Unit.Flows, new(_count, new(1)), new(_rate, new(0, 1))] };
        }
    }

    // The limits leave room on both sides, so that the barrier has an inside where all units are on, or none is.
    private Expression[] Clear(OfferDraft draft, int firstRow, double most) =>
    [
        .. pool.WorkingHours.Select((hours, t) =>
        {
            var column = draft.AddColumn(t, 0, -most - 1, 2 * most + 1);
            draft.Add(firstRow + t, column, -hours);
            return Expression.Of(column);
        }),
    ];

    // One unit's rate in a period exceeds that in its neighbour by at most Step while it is on in both, by Edge if it is on in the
    // first alone, and by -Least if it is on in the other alone. The multiples of the states cover all three, and are tight for the first.
    private Expression Limit(Expression higher, Expression lower, Func<Member, (double Step, double Edge, double Least)> limitsOf)
    {
        var units = Array.ConvertAll(pool.Members, member => limitsOf(member));
        var perHigher = units.Min(unit => unit.Step + unit.Least);
        var perLower = units.Min(unit => unit.Step - Math.Max(unit.Edge, perHigher));
        return perHigher * higher + perLower * lower + units.Sum(unit => unit.Step - perHigher - perLower);
    }
}
