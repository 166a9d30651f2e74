namespace PvcPlan.Agents.Subproblems;

/// <summary>Writes a sector's own linear rules as rows of an offer.</summary>
internal static class RuleRows
{
    /// <param name="draft">The offer so far.</param>
    /// <param name="sector">Whose rules they are.</param>
    /// <param name="columns">The offer's linear decisions.</param>
    /// <param name="unitTerm">The state or the rate that a term about a unit names.</param>
    public static void AddTo(OfferDraft draft, Sector sector, LinearColumns columns, Func<RuleTerm, Expression> unitTerm)
    {
        foreach (var rule in sector.Rules)
        {
            var sum = Expression.Sum(rule.Terms.Select(term => term.Factor * (IsAboutUnit(term) ? unitTerm(term) : Linear(term, columns))));
            draft.AddRow(rule.Terms.Max(term => term.Period), rule.Min, rule.Max, sum);
        }
    }

    public static bool IsAboutUnit(RuleTerm term) => term.Decision is Decision.On or Decision.Rate;

    private static Expression Linear(RuleTerm term, LinearColumns columns) =>
        term.Decision == Decision.Delivery && columns.DemandFor(term.Name) is { } customers
            ? customers.Demand.Due(term.Period) - new Expression(0, customers.Undelivered(term.Period))
            : Expression.Of(columns.Column(term.Decision, term.Name, term.Period));
}
