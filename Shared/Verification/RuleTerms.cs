namespace PvcPlan.Verification;

internal static class RuleTerms
{
    /// <summary>The decision that a term names, without its factor.</summary>
    public static double ValueOf(this SectorDecisions decided, RuleTerm term)
    {
        return term.Decision switch
        {
            Decision.On => decided.Units[term.Name].On[term.Period] ? 1 : 0,
            Decision.Rate => decided.Units[term.Name].Rate[term.Period],
            Decision.Stock => In(decided.Stocks),
            Decision.Purchase => In(decided.Purchases),
            Decision.Delivery => In(decided.Deliveries),
            Decision.Conversion => In(decided.Conversions),
            _ => throw new ArgumentOutOfRangeException(nameof(term)),
        };

        double In(IReadOnlyDictionary<string, IReadOnlyList<double>> amounts) => amounts.GetValueOrDefault(term.Name)?[term.Period] ?? 0;
    }
}
