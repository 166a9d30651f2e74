namespace PvcPlan.Agents.Subproblems;

/// <summary>The part of a sector's subproblem for what a purchase costs besides its price.</summary>
internal interface IPurchaseSubproblem
{
    bool CostsMoreThanItsPrice(Purchase purchase);

    /// <param name="first">The column of the amount bought in period 0; later periods follow it.</param>
    /// <param name="most">The upper limit of each period's amount.</param>
    void AddTo(OfferDraft draft, Purchase purchase, int first, Func<int, double> most);
}
