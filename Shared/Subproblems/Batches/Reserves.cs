namespace PvcPlan.Subproblems.Batches;

/// <summary>
/// Delivering less makes up for a batch that is rounded away, unless the stock has to grow all the same. In such periods a
/// dispatch can hold a batch in reserve, and rounding down is then safe.
/// </summary>
internal static class Reserves
{
    public static void AddTo(OfferDraft draft, SectorModel model)
    {
        var outputs = model.Hall.Recipes.ToLookup(recipe => recipe.Grade, recipe => recipe.Output);
        foreach (var stock in model.Sector.Stocks.Where(stock => outputs.Contains(stock.Commodity)))
        {
            var uses = model.Sector.FixedUses.Where(use => use.Commodity == stock.Commodity).ToArray();
            var (batch, assured) = (outputs[stock.Commodity].Max(), stock.Initial);
            for (var t = 0; t < model.Periods; t++)
            {
                assured -= uses.Sum(use => use.Amount[t]);
                if (assured < stock.Min[t])
                {
                    draft.SetLower(model.Ledger.Column(Decision.Stock, stock.Commodity, t), Math.Min(stock.Min[t] + batch, stock.Max[t]));
                }

                assured = stock.Min[t];
            }
        }
    }
}
