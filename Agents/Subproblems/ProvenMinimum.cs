using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Agents.Subproblems;

/// <summary>
/// A sector's term of the Lagrangian bound. Every unit is minimised on its true curves and under its true switching rules,
/// so the term is proven at any prices. Leaving its ramps out can only lower it.
/// </summary>
internal static class ProvenMinimum
{
    public static MinimumReply At(Relaxation relaxation, MinimumRequest request, CancellationToken cancel)
    {
        var program = relaxation.Offer.Program.WithCuts(request.Cuts);
        var prices = Duality.Admissible(program, [.. relaxation.Prices(request.Duals), .. request.CutDuals]);
        var reduced = Duality.ReducedCosts(program, prices);
        var minimum = new LowerSum();
        minimum.AddLeast(prices, program.RowLower, program.RowUpper);
        minimum.AddLeast(reduced.AsSpan(0, relaxation.Model.Columns.Count), program.Lower, program.Upper);
        var priorities = new double[relaxation.Model.Families.Length + 1];
        foreach (var offer in relaxation.Pools)
        {
            for (var member = 0; member < offer.Pool.Members.Length; member++)
            {
                cancel.ThrowIfCancellationRequested();
                var running = offer.RunningCosts(member, reduced, [0]);
                var overhauls = offer.Overhauls[member]?.Costs(reduced) ?? [];
                var least = offer.Pool.Members[member].Switching.Cheapest(running, [], overhaulCosts: overhauls);
                minimum.Add(least, size: running.Sum(Math.Abs) + overhauls.Sum(Math.Abs));
            }

            var group = offer.Pool.IntegerGroup;
            priorities[group] = Math.Max(priorities[group], Priority(relaxation.Model, offer.Pool.Members[0].Unit, prices));
        }

        return new(minimum.Value, priorities);
    }

    // What a fraction of a unit gets round: the leap from off to its least rate, and a switch.
    private static double Priority(SectorModel model, Unit unit, double[] prices) =>
        (unit.StartCost + unit.StopCost) / 2 + unit.Flows.Sum(flow =>
        {
            var balance = model.Accounts.Balance(flow.Commodity);
            return model.Brief.Hours.Select((hours, t) => Math.Abs(hours * prices[balance + t] * flow.At(unit.MinRate[t])))
                .Average();
        }) / 2;
}
