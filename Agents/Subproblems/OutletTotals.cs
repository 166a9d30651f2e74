namespace PvcPlan.Agents.Subproblems;

/// <summary>The rows that hold an outlet to its total over the horizon. Either form gives the total a price.</summary>
internal static class OutletTotals
{
    /// <summary>One row. A pinned window may then use all that the rest of the plan leaves.</summary>
    /// <param name="first">The column of the amount in period 0; later periods follow it.</param>
    public static void AddSum(OfferDraft draft, Outlet outlet, int first, int periods)
    {
        if (double.IsFinite(outlet.MaxTotal))
        {
            (int, double)[] amounts = [.. Enumerable.Range(first, periods).Select(column => (column, 1.0))];
            draft.Tie(draft.AddRow(periods - 1, double.NegativeInfinity, outlet.MaxTotal, amounts));
        }
    }

    /// <summary>
    /// A running total, which keeps the rows banded. It may grow by more than the amounts, so that a barrier gives each pinned window
    /// its share of what is to spare.
    /// </summary>
    /// <inheritdoc cref="AddSum" path="/param"/>
    public static void AddRunningTotal(OfferDraft draft, Outlet outlet, int first, int periods)
    {
        for (var t = 0; t < periods && double.IsFinite(outlet.MaxTotal); t++)
        {
            var total = draft.AddColumn(t, 0, 0, outlet.MaxTotal);
            var row = draft.AddRow(t, double.NegativeInfinity, 0, (total, -1), (first + t, 1));
            if (t > 0)
            {
                draft.Add(row, total - 1, 1);
            }

            // It has the price that the sum would have.
            if (t == periods - 1)
            {
                draft.Tie(row);
            }
        }
    }
}
