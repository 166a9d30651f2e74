using PvcPlan.Agents.Subproblems;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>
/// What it costs to have more or less of a commodity than a solved dispatch has. The drift sits in the stock while it
/// fits, then changes deliveries and outlets, and last is traded with the rest of the plant at its price plus a surcharge.
/// </summary>
internal sealed class DriftCost
{
    // The caution for a commodity that nobody else can supply or take.
    private const double Forbidding = 1e6;

    private const double NegligibleTonnes = 1e-7;

    // As shares of the price: a rise that shows a full store to be dear, and what a tonne too many costs where stores are soft.
    private const double SteepRise = 0.5, OverflowCost = 0.01;

    private readonly double[] _hours, _level, _price;
    private readonly Stock _stock;
    private readonly Taker[][] _takers;
    private readonly Waiting[]? _waiting;
    private readonly double _surcharge;

    /// <param name="charging">The periods with slots. In others, what only reactors use can have any price.</param>
    public DriftCost(string commodity, SectorBrief brief, Accounts accounts, LinearColumns columns, SolvedDispatch solved, int[] charging)
    {
        var (sector, none) = (brief.Sector, new double[brief.Hours.Length]);
        var stock = sector.Stocks.FirstOrDefault(stock => stock.Commodity == commodity);
        _hours = brief.Hours;
        _level = stock is null ? none : columns.Read(Decision.Stock, commodity, solved.Values);
        _price = solved.Duals.AsSpan(accounts.Balance(commodity), none.Length).ToArray();
        _stock = stock ?? new(commodity, 0, 0, 0, 0);
        _takers = Taker.Of(commodity, sector, columns, solved.Values, none.Length);
        _waiting = columns.DemandFor(commodity) is { Demand.Waits: true } own ? Waiting.Of(own, solved.Values, none.Length) : null;
        var traded = brief.Traded().Contains(commodity);
        var dearestShortage =
            sector.Demands.Select(other => other.ShortagePenalty.Values.Max() + other.SellingPrice.Values.Max()).Append(1).Max();
        var meanPrice = charging.Select(t => Math.Abs(_price[t])).DefaultIfEmpty().Average();
        _surcharge = (traded ? solved.Caution : Forbidding) * Math.Max(meanPrice, dearestShortage / 100);
    }

    /// <summary>What a tonne of drift is worth to later periods.</summary>
    public double Worth(int period) => _price[period];

    /// <summary>Whether the store is full ahead of a shortage, so that each tonne that it lacks is lost.</summary>
    public bool HasDearStore => Enumerable.Range(0, _price.Length).Any(RisesSteeplyAfter);

    /// <summary>Lets the store overflow at a small cost, except where it is dear.</summary>
    public bool IsSoft { get; set; }

    /// <summary>Ends a period: returns the cost of its drift, and leaves the part that is carried on.</summary>
    public double Close(int period, ref double drift)
    {
        var late = _waiting is null ? 0 : Late(period, drift, _waiting[period]);
        drift += late;
        var level = _level[period] + drift;
        var misfit = level - Math.Clamp(level, _stock.Min[period], _stock.Max[period]);
        var overflow = IsSoft && misfit > 0 && period < _hours.Length - 1 && !RisesSteeplyAfter(period) ? misfit : 0;
        var (taken, worth, sold) = Share(period, misfit - overflow, drift);
        drift -= taken + sold;
        var cost = _stock.HoldingCost(_hours[period]) * drift - worth - _price[period] * sold + _surcharge * Math.Abs(sold);
        var neverMade = period == _hours.Length - 1 ? Math.Max(0, drift) * Math.Max(0, _price[period] - _surcharge) : 0;
        drift -= late;
        return cost - neverMade + OverflowCost * Math.Abs(_price[period]) * overflow + (_waiting?[period].Cost * late ?? 0);
    }

    // By how much the backlog grows. It takes up what neither the stock nor the markets can give, and a surplus clears it.
    private double Late(int period, double drift, Waiting waiting)
    {
        var level = _level[period] + drift;
        if (drift < 0)
        {
            return Math.Clamp(_stock.Min[period] - level - _takers[period].Sum(taker => taker.Less), 0, waiting.MostMore);
        }

        var isBetterDelivered = waiting.Cost + _stock.HoldingCost(_hours[period]) >= 0;
        return -Math.Clamp(isBetterDelivered ? drift : level - _stock.Max[period], 0, waiting.Backlog);
    }

    // A lack goes to those who lose least by it. A surplus goes to those who pay most, even if it fits in store, where they pay its price.
    private (double Taken, double Worth, double Left) Share(int period, double misfit, double drift)
    {
        var (takers, taken, worth) = (_takers[period], 0.0, 0.0);
        for (var index = 0; index < takers.Length; index++)
        {
            var taker = takers[misfit < 0 ? index : takers.Length - 1 - index];
            var spare = (taker.Worth >= _price[period] ? Math.Max(misfit, drift) : misfit) - taken;
            var amount = misfit < 0
                ? Math.Max(misfit - taken, -taker.Less - NegligibleTonnes)
                : Math.Min(Math.Max(0, spare), taker.More + NegligibleTonnes);
            taken += amount;
            worth += taker.Worth * amount;
        }

        var left = misfit < 0 ? misfit - taken : Math.Max(0, misfit - taken);
        return (taken, worth, takers.Length == 0 && Math.Abs(left) < NegligibleTonnes ? 0 : left);
    }

    private bool RisesSteeplyAfter(int period) =>
        period + 1 < _price.Length && _price[period + 1] - _price[period] > SteepRise * Math.Abs(_price[period + 1]);

    /// <summary>A period's closing backlog, by how much it can grow, and what a tonne of it costs.</summary>
    private readonly record struct Waiting(double Backlog, double MostMore, double Cost)
    {
        public static Waiting[] Of(DemandColumns columns, double[] values, int periods)
        {
            var most = columns.Demand.Most(periods);
            return
            [
                .. values.Skip(columns.First).Take(periods)
                    .Select((backlog, t) => new Waiting(Math.Max(0, backlog), Math.Max(0, most[t] - backlog), columns.CostOfMissing(t))),
            ];
        }
    }
}
