using PvcPlan.Agents.Subproblems;

namespace PvcPlan.Agents.Utility;

/// <summary>All that the grid charges besides its price.</summary>
internal sealed class GridSubproblem(double[] hours) : IPurchaseSubproblem
{
    private readonly IPurchaseSubproblem[] _charges = [new ChangePenaltySubproblem(hours), new DemandChargeSubproblem(hours)];

    public bool CostsMoreThanItsPrice(Purchase purchase) => _charges.Any(charge => charge.CostsMoreThanItsPrice(purchase));

    public void AddTo(OfferDraft draft, Purchase purchase, int first, Func<int, double> most) =>
        Array.ForEach(_charges, charge => charge.AddTo(draft, purchase, first, most));
}
