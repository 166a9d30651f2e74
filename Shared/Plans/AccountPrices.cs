namespace PvcPlan;

/// <summary>The duals of a plan's dispatch, by commodity and period. Unlike <see cref="Plan.Prices"/>, they hold every commodity.</summary>
/// <param name="Balances">What one more tonne or MWh is worth.</param>
/// <param name="Surpluses">What it is worth on top if a unit makes it, since only that may be left over.</param>
internal sealed record AccountPrices(Dictionary<string, double[]> Balances, Dictionary<string, double[]> Surpluses)
{
    public AccountPrices Times(Func<string, double> factorOf)
    {
        Dictionary<string, double[]> Scaled(Dictionary<string, double[]> prices) =>
            prices.ToDictionary(own => own.Key, own => Array.ConvertAll(own.Value, price => price * factorOf(own.Key)));
        return new(Scaled(Balances), Scaled(Surpluses));
    }
}
