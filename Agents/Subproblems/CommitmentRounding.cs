using PvcPlan.Agents.Subproblems.Overhauls;
using PvcPlan.Agents.Subproblems.Units;
using PvcPlan.Protocol;
using PvcPlan.Solving;

namespace PvcPlan.Agents.Subproblems;

/// <summary>Turns the master problem's values of a relaxation into states that keep every unit's rules.</summary>
internal static class CommitmentRounding
{
    // A count that the coordinator has made whole is kept at almost any price.
    private const double CautionForWholeCounts = 10;

    // In a smaller family one unit moves more of the flow, and a price says less about what that costs.
    private const double AmpleFamily = 12;

    public static CommitReply Near(Relaxation relaxation, CommitRequest request, CancellationToken cancel)
    {
        var model = relaxation.Model;
        var reduced = Duality.ReducedCosts(relaxation.Offer.Program, relaxation.Prices(request.Duals));
        var overhauls = OverhaulRounding.Starts(relaxation, request.Values, request.WholeGroups);
        Switching RulesOf(Member member) =>
            overhauls[member.Index] is { } start ? member.Switching.WithOverhaulFrom(start) : member.Switching;
        var on = new bool[model.Sector.Units.Length][];
        foreach (var integerGroup in relaxation.Pools.GroupBy(offer => offer.Pool.IntegerGroup))
        {
            var members = integerGroup.SelectMany(offer => offer.Pool.Members).ToArray();
            foreach (var (member, own) in members.Zip(States(integerGroup, members.Length)))
            {
                on[member.Index] = own;
            }
        }

        var totals = Array.ConvertAll(relaxation.Pools, offer => offer.Counts.Select((_, t) => offer.RateIn(t, request.Values)).ToArray());
        var rates = Dispatch.Rates(model.Pools(relaxation.Detail.Parts), on, totals);
        var schedule = new Schedule(relaxation.Detail.Parts, on, overhauls, rates, WholeBatches(model, request));
        return Reply(relaxation, schedule, [.. request.Values], (_, piece) => request.Values[piece.Count]);

        IEnumerable<bool[]> States(IGrouping<int, PoolOffer> offers, int units)
        {
            if (request.WholeGroups.Contains(offers.Key))
            {
                return request.KeepsHours && offers.All(offer => offer.Pool.IsSingle)
                    ? HoursRounding.States([.. offers], RulesOf, request.Values, model.Brief.Hours)
                    : offers.SelectMany(KeepCounts);
            }

            if (request.OnlyWholeGroups)
            {
                return Enumerable.Range(0, units).Select(_ => new bool[model.Periods]);
            }

            var caution = request.Caution * Math.Max(1, AmpleFamily / units);
            return PoolCommitment.States([.. offers], RulesOf, request.Values, reduced, caution, cancel);
        }

        bool[][] KeepCounts(PoolOffer offer) => offer.Pool.IsSingle
            ? [Nearest(offer, RulesOf(offer.Pool.Members[0]), request)]
            : PoolCommitment.States([offer], RulesOf, request.Values, reduced, Math.Max(request.Caution, CautionForWholeCounts), cancel);
    }

    public static CommitReply Of(Relaxation relaxation, SectorDecisions decisions)
    {
        var schedule = Dispatch.Resume(relaxation.Model, decisions, relaxation.Detail.Parts);
        var values = relaxation.Model.Columns.Holding(decisions, relaxation.Offer.IntegerGroup.Length);
        return Reply(relaxation, schedule, values, (pool, piece) =>
        {
            var (rate, range) = (decisions.Units[pool.Members[0].Unit.Name].Rate[piece.Period], piece.Limits.Members[0]);
            return Math.Min(rate - range.Low, range.High - rate);
        });
    }

    // The more caution, the smaller the fraction that turns a unit on: spare capacity is the safer side.
    private static bool[] Nearest(PoolOffer offer, Switching rules, CommitRequest request)
    {
        var (threshold, on) = (0.5 / (1 + request.Caution), new bool[offer.Counts.Length]);
        rules.Cheapest(Array.ConvertAll(offer.Counts, column => threshold - request.Values[column]), on, 0);
        return on;
    }

    // A split range has its count in the piece that fits best.
    private static CommitReply Reply(Relaxation relaxation, Schedule schedule, double[] values, Func<Pool, Piece, double> fit)
    {
        foreach (var offer in relaxation.Pools)
        {
            foreach (var overhaul in offer.Overhauls.OfType<OverhaulColumns>())
            {
                overhaul.Write(schedule.OverhaulStarts[overhaul.Member.Index]!.Value, values);
            }

            for (var t = 0; t < offer.Counts.Length; t++)
            {
                var chosen = offer.Pieces[t].MaxBy(piece => fit(offer.Pool, piece));
                var count = offer.Pool.Weights.Where((_, member) => schedule.On[offer.Pool.Members[member].Index][t]).Sum();
                Array.ForEach(offer.Pieces[t], piece => values[piece.Count] = 0);
                values[offer.Counts[t]] = values[chosen.Count] = count;
            }
        }

        Array.ForEach(relaxation.UnitCounts, count => count.WriteTo(values));
        return new(schedule, values);
    }

    private static int[][]? WholeBatches(SectorModel model, CommitRequest request) =>
        model.Reactors.RecipeCount > 0 && !request.WholeGroups.Contains(Offer.BatchGroup)
            ? null
            : model.Columns.ReadWholeBatches(request.Values);
}
