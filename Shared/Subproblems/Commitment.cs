using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Subproblems.Units;

namespace PvcPlan.Subproblems;

/// <summary>Turns the cleared values of a relaxation into states that keep every unit's rules.</summary>
internal static class Commitment
{
    // A count that the coordinator has made whole is kept at almost any price.
    private const double CautionForWholeCounts = 10;

    public static CommitReply Near(Relaxation relaxation, CommitRequest request, CancellationToken cancel)
    {
        var model = relaxation.Model;
        var reduced = Duality.ReducedCosts(relaxation.Offer.Program, relaxation.Prices(request.Duals));
        var (on, values) = (new bool[model.Sector.Units.Length][], request.Values.ToArray());
        foreach (var offer in relaxation.Pools)
        {
            var whole = request.WholeLots.Contains(offer.Pool.Lot);
            var caution = whole ? Math.Max(request.Caution, CautionForWholeCounts) : request.Caution;
            var states = request.OnlyWholeLots && !whole ? Array.ConvertAll(offer.Pool.Members, _ => new bool[model.Periods])
                : offer.Pool.IsSingle ? [Nearest(offer, request)]
                : PoolCommitment.States(offer, request.Values, reduced, caution, cancel);
            foreach (var (member, own) in offer.Pool.Members.Zip(states))
            {
                on[member.Index] = own;
            }

            WriteCounts(offer, states, values);
        }

        var rates = Array.ConvertAll(relaxation.Pools, offer => offer.Counts.Select((_, t) => offer.RateIn(t, request.Values)).ToArray());
        var switching = model.Families.SelectMany(family => family.Members).Sum(member => member.Switching.CostOf(on[member.Index]));
        return new(new(relaxation.Detail.Parts, on, rates, WholeBatches(model, request)), switching, values);
    }

    // The more caution, the smaller the fraction that turns a unit on: spare capacity is the safer side.
    private static bool[] Nearest(PoolOffer offer, CommitRequest request)
    {
        var (threshold, on) = (0.5 / (1 + request.Caution), new bool[offer.Counts.Length]);
        offer.Pool.Members[0].Switching.Cheapest(Array.ConvertAll(offer.Counts, column => threshold - request.Values[column]), on, 0);
        return on;
    }

    private static void WriteCounts(PoolOffer offer, bool[][] states, double[] values)
    {
        for (var t = 0; t < offer.Counts.Length; t++)
        {
            var chosen = offer.Pieces[t].MaxBy(piece => values[piece.Count]);
            Array.ForEach(offer.Pieces[t], piece => values[piece.Count] = 0);
            values[offer.Counts[t]] = values[chosen.Count] = offer.Pool.Weights.Where((_, member) => states[member][t]).Sum();
        }
    }

    private static int[][]? WholeBatches(SectorModel model, CommitRequest request) =>
        model.Hall.Recipes.Length > 0 && !request.WholeLots.Contains(Offer.BatchLot)
            ? null
            : [.. request.Values.Skip(model.Ledger.FirstBatchColumn).Take(model.Hall.Recipes.Length * model.Periods)
                .Select(count => (int)Math.Round(count)).Chunk(model.Periods)];
}
