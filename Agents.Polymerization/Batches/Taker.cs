using PvcPlan.Agents.Subproblems;

namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>Customers, a market or a disposal in one period of a solved dispatch.</summary>
/// <param name="Worth">What a tonne more brings in.</param>
/// <param name="Less">How much less it can take.</param>
/// <param name="More">How much more it can take.</param>
internal readonly record struct Taker(double Worth, double Less, double More)
{
    /// <summary>Those of a commodity by period, the least worth first. Customers who wait are not among them.</summary>
    public static Taker[][] Of(string commodity, Sector sector, LinearColumns columns, double[] values, int periods)
    {
        var customers = columns.Demands.Where(own => own.Demand.Commodity == commodity && !own.Demand.Waits).ToArray();
        var outlets = sector.Outlets.Where(outlet => outlet.Commodity == commodity)
            .Select(outlet => (Outlet: outlet, Amounts: columns.Read(outlet, values)))
            .Select(own => (own.Outlet, own.Amounts, Spare: Math.Max(0, own.Outlet.MaxTotal - own.Amounts.Sum()) / periods)).ToArray();
        IEnumerable<Taker> In(int t) =>
        [
            .. customers.Select(own => new Taker(own.CostOfMissing(t), own.Delivered(t, values), values[own.First + t])),
            .. outlets.Select(own =>
                new Taker(own.Outlet.Worth(t), own.Amounts[t], Math.Min(own.Outlet.Max[t] - own.Amounts[t], own.Spare))),
        ];
        return [.. Enumerable.Range(0, periods).Select(t => In(t).OrderBy(taker => taker.Worth).ToArray())];
    }
}
