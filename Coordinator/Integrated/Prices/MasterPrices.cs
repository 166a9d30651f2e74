namespace PvcPlan.Coordinator.Integrated.Prices;

/// <summary>A master problem, and the duals of a solution of it.</summary>
internal sealed record MasterPrices(MasterProblem Problem, double[] Duals)
{
    /// <summary>Every master problem of a plant has these rows, in this order.</summary>
    public double[] Common => Duals[..Problem.Staged.PricedRows];

    /// <summary>The <see cref="Common"/> rows of a programme with other accounts. One that is unknown here has no price.</summary>
    public double[] CommonTo(MasterProblem other) =>
    [
        .. from account in other.Accounts
           let place = Array.IndexOf(Problem.Accounts, account)
           from t in Enumerable.Range(0, other.Staged.Periods)
           select place < 0 ? 0 : Duals[place * other.Staged.Periods + t],
        .. Common[Problem.Staged.AccountRows..],
    ];

    public double[] Of(int sector) => Problem.DualsOf(sector, Duals);

    public AccountPrices OfCommodities(Plant plant)
    {
        // The smoothed form has no balance for a material that is simply bought as it is needed.
        double[] Bought(string commodity)
        {
            var purchase = plant.Sectors.SelectMany(sector => sector.Purchases).FirstOrDefault(own => own.Commodity == commodity);
            return [.. plant.Hours.Select((_, t) => purchase?.Price[t] ?? 0)];
        }

        var surplus = plant.Sectors.SelectMany(sector => sector.Surplus).Distinct();
        return new(
            plant.Commodities().ToDictionary(name => name, name => Problem.PricesOf(new(name, false), Duals) ?? Bought(name)),
            surplus.ToDictionary(name => name, name => Problem.PricesOf(new(name, true), Duals) ?? new double[plant.Periods]));
    }
}
