namespace PvcPlan.Agents.Subproblems;

/// <summary>Writes a sector's own linear rules as rows of an offer.</summary>
internal static class RuleRows
{
    /// <param name="draft">The offer so far.</param>
    /// <param name="sector">Whose rules they are.</param>
    /// <param name="columns">The offer's linear decisions.</param>
    /// <param name="addUnitTerm">Adds to a row a term about a unit's state or rate.</param>
    public static void AddTo(OfferDraft draft, Sector sector, LinearColumns columns, Action<int, RuleTerm> addUnitTerm)
    {
        foreach (var rule in sector.Rules)
        {
            var row = draft.AddRow(rule.Terms.Max(term => term.Period), rule.Min, rule.Max);
            foreach (var term in rule.Terms)
            {
                if (IsAboutUnit(term))
                {
                    addUnitTerm(row, term);
                }
                else if (term.Decision == Decision.Delivery)
                {
                    var customers = columns.DemandFor(term.Name)!;
                    draft.AddConstant(row, term.Factor * customers.Demand.Due(term.Period));
                    Array.ForEach(customers.Undelivered(term.Period), own => draft.Add(row, own.Column, -term.Factor * own.Factor));
                }
                else
                {
                    draft.Add(row, columns.Column(term.Decision, term.Name, term.Period), term.Factor);
                }
            }
        }
    }

    public static bool IsAboutUnit(RuleTerm term) => term.Decision is Decision.On or Decision.Rate;
}
