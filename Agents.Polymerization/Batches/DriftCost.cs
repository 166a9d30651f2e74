using PvcPlan.Agents.Subproblems;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>
/// What it costs to have more or less of a feed or a grade than a solved dispatch has. The drift sits in the stock while it
/// fits, then changes deliveries, and last is traded with the rest of the plant at its price plus a surcharge.
/// </summary>
internal sealed class DriftCost
{
    // The caution for a commodity that nobody else can supply or take.
    private const double Forbidding = 1e6;

    private const double NegligibleTonnes = 1e-7;

    // As shares of the price: a rise that shows a full store to be dear, and what a tonne too many costs where stores are soft.
    private const double SteepRise = 0.5, OverflowCost = 0.01;

    private readonly double[] _hours, _level, _shortage, _price;
    private readonly Stock _stock;
    private readonly Demand _demand;
    private readonly double _surcharge;

    public DriftCost(string commodity, SectorBrief brief, Accounts accounts, LinearColumns columns, SolvedDispatch solved)
    {
        var (sector, none) = (brief.Sector, new double[brief.Hours.Length]);
        var stock = sector.Stocks.FirstOrDefault(stock => stock.Commodity == commodity);
        var demand = sector.Demands.FirstOrDefault(demand => demand.Commodity == commodity);
        _hours = brief.Hours;
        _level = stock is null ? none : columns.Read(Decision.Stock, commodity, solved.Values);
        _shortage = demand is null ? none : columns.Read(Decision.Delivery, commodity, solved.Values);
        _price = solved.Duals.AsSpan(accounts.Balance(commodity), none.Length).ToArray();
        (_stock, _demand) = (stock ?? new(commodity, 0, 0, 0, 0), demand ?? new(commodity, 0, 0));

        var traded = brief.Traded().Contains(commodity);
        var dearestShortage = sector.Demands.Select(other => other.ShortagePenalty.Values.Max()).Append(1).Max();
        _surcharge = (traded ? solved.Caution : Forbidding) * Math.Max(_price.Average(Math.Abs), dearestShortage / 100);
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
        var level = _level[period] + drift;
        var misfit = level - Math.Clamp(level, _stock.Min[period], _stock.Max[period]);
        var overflow = IsSoft && misfit > 0 && period < _hours.Length - 1 && !RisesSteeplyAfter(period) ? misfit : 0;
        misfit -= overflow;
        var penalty = _demand.ShortagePenalty[period];
        var spare = penalty >= _price[period] ? Math.Max(misfit, drift) : misfit;
        var delivered = Math.Clamp(misfit < 0 ? misfit : Math.Max(0, spare), _shortage[period] - _demand.Amount[period] - NegligibleTonnes,
            _shortage[period] + NegligibleTonnes);
        var sold = misfit < 0 ? misfit - delivered : Math.Max(0, misfit - delivered);
        drift -= delivered + sold;

        var cost = _stock.HoldingCost(_hours[period]) * drift - penalty * delivered - _price[period] * sold + _surcharge * Math.Abs(sold);
        var neverMade = period == _hours.Length - 1 ? Math.Max(0, drift) * Math.Max(0, _price[period] - _surcharge) : 0;
        return cost - neverMade + OverflowCost * Math.Abs(_price[period]) * overflow;
    }

    private bool RisesSteeplyAfter(int period) =>
        period + 1 < _price.Length && _price[period + 1] - _price[period] > SteepRise * Math.Abs(_price[period + 1]);
}
