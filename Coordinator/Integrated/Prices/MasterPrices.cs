namespace PvcPlan.Coordinator.Integrated.Prices;

/// <summary>A master problem, and the duals of a solution of it.</summary>
internal sealed record MasterPrices(MasterProblem Problem, double[] Duals)
{
    /// <summary>Every master problem of a plant has these rows, in this order.</summary>
    public double[] Common => Duals[..Problem.Staged.PricedRows];

    public double[] Of(int sector) => Problem.DualsOf(sector, Duals);
}
