namespace PvcPlan.Agents.Subproblems;

/// <summary>
/// A demand's columns. Each holds what is missing at the end of its period: the shortage or, where demand waits, the backlog.
/// That keeps the penalty on the whole demand out of the objective.
/// </summary>
internal sealed class DemandColumns
{
    private readonly double[] _hours;

    public DemandColumns(Demand demand, double[] hours, OfferDraft draft, int balance)
    {
        Demand = demand;
        _hours = hours;
        First = draft.ColumnCount;
        var most = demand.Most(hours.Length);
        for (var t = 0; t < hours.Length; t++)
        {
            draft.Earn(draft.AddColumn(t, CostOfMissing(t), 0, most[t]), -EarningsMissed(t));
            draft.SetClosingCost(First + t, IsCarried(t) ? demand.ShortagePenalty[hours.Length - 1] + demand.SellingPrice[t + 1] : 0);
            draft.AddConstant(balance + t, -demand.Due(t));
            Array.ForEach(Undelivered(t), term => draft.Add(balance + t, term.Column, term.Factor));
            if (demand.Waits && t > 0)
            {
                draft.AddRow(t, double.NegativeInfinity, demand.Due(t), Undelivered(t));
            }
        }

        // Windows keep their columns but no constant, so what the whole demand would earn has fixed columns.
        for (var t = 0; t < hours.Length && demand.Earns; t++)
        {
            draft.Earn(draft.AddColumn(t, -demand.SellingPrice[t], demand.Due(t), demand.Due(t)), demand.SellingPrice[t]);
        }
    }

    public Demand Demand { get; }

    /// <summary>The column of period 0. Later periods follow it.</summary>
    public int First { get; }

    /// <summary>The columns that add up to what is due in a period, less what is delivered in it.</summary>
    public (int Column, double Factor)[] Undelivered(int period) =>
        Demand.Waits && period > 0 ? [(First + period, 1), (First + period - 1, -1)] : [(First + period, 1)];

    public double Delivered(int period, double[] values) =>
        Demand.Due(period) - Undelivered(period).Sum(term => term.Factor * values[term.Column]);

    /// <summary>For a tonne that is missing at the end of a period.</summary>
    public double CostOfMissing(int period) => EarningsMissed(period)
        + (IsCarried(period) ? 0 : Demand.ShortagePenalty[period])
        + (Demand.LateCostPerWeek ?? 0) * _hours[period] / Stock.HoursPerWeek;

    private bool IsCarried(int period) => Demand.Waits && period + 1 < _hours.Length;

    private double EarningsMissed(int period) => Demand.SellingPrice[period] - (IsCarried(period) ? Demand.SellingPrice[period + 1] : 0);
}
