using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Agents.Subproblems;

/// <summary>
/// Finds the states of a plan that prices put in doubt. Each unit's dynamic programme is paid a bonus for every period in which it
/// departs from the plan. A family's bonus is the greatest that frees no more states than it is allowed.
/// </summary>
internal static class DoubtfulStates
{
    // The bonus is sought among powers of two, up to what the dearest period or switch costs.
    private const double Octaves = 20;
    private const int Halvings = 7;

    // Too few free states give wild prices, which put nearly all in doubt. So no more than this many times the allowance is added.
    private const int MostAdded = 2;

    /// <summary>By unit and period.</summary>
    public static bool[][] Of(Relaxation relaxation, DoubtRequest request, CancellationToken cancel)
    {
        var reduced = Duality.ReducedCosts(relaxation.Offer.Program, relaxation.Prices(request.Duals));
        var free = new bool[relaxation.Model.Sector.Units.Length][];
        foreach (var family in relaxation.Pools.GroupBy(offer => offer.Pool.IntegerGroup))
        {
            cancel.ThrowIfCancellationRequested();
            PricedUnit[] units =
            [
                .. family.SelectMany(offer => offer.Pool.Members.Select((member, place) => new PricedUnit(
                    member,
                    [.. request.Plan.Units[member.Unit.Name].On],
                    offer.RunningCosts(place, reduced, [0]),
                    offer.Overhauls[place]?.Costs(reduced) ?? []))),
            ];
            var bonus = Bonus(units, request.UnitsPerFamily * relaxation.Model.Periods);
            var room = request.Free is null ? int.MaxValue : MostAdded * request.UnitsPerFamily * relaxation.Model.Periods;
            foreach (var unit in units.OrderByDescending(unit => unit.Regret))
            {
                var (index, switching) = (unit.Member.Index, unit.Member.Switching);
                var doubts = units.Length <= request.UnitsPerFamily ? Array.ConvertAll(unit.On, _ => true) : unit.Doubts(bonus);
                bool IsFree(int t) =>
                    request.Free?[index][t] == true || (room > 0 && doubts[t] && !switching.Barred[t] && !switching.Forced[t]);
                free[index] = [.. Enumerable.Range(0, doubts.Length).Select(IsFree)];
                room -= free[index].AsSpan().Count(true) - (request.Free?[index].AsSpan().Count(true) ?? 0);
            }
        }

        return free;
    }

    private static double Bonus(PricedUnit[] units, double mostFree)
    {
        var dearest = units.Max(unit => unit.Running.Max(Math.Abs) + unit.Member.SwitchingCost);
        var (low, high) = (-Octaves, 0.0);
        for (var halving = 0; halving < Halvings; halving++)
        {
            var middle = (low + high) / 2;
            var count = units.Sum(unit => unit.Doubts(dearest * Math.Pow(2, middle)).AsSpan().Count(true));
            (low, high) = count <= mostFree ? (middle, high) : (low, middle);
        }

        return dearest * Math.Pow(2, low);
    }

    private sealed record PricedUnit(Member Member, bool[] On, double[] Running, double[] Overhauls)
    {
        /// <summary>What the plan's states cost more than the cheapest.</summary>
        public double Regret => Running.Where((_, t) => On[t]).Sum() + Member.Switching.CostOf(On) - Member.Switching.Cheapest(Running, []);

        /// <summary>Where the programme departs from the plan, with the bonus or without.</summary>
        public bool[] Doubts(double bonus)
        {
            var (tempted, cheapest) = (new bool[On.Length], new bool[On.Length]);
            Member.Switching.Cheapest([.. Running.Select((cost, t) => On[t] ? cost + bonus : cost - bonus)], tempted, 1, Overhauls);
            Member.Switching.Cheapest(Running, cheapest, 1, Overhauls);
            return [.. On.Select((on, t) => tempted[t] != on || cheapest[t] != on)];
        }
    }
}
