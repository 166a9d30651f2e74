using PvcPlan.Agents.Subproblems;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>
/// A grade that comes from batches alone, and goes nowhere but to its own sector's stock and customers. It has columns for the sales
/// lost so far, or the backlog, and, where batches differ in size, for the batches of each size so far.
/// </summary>
internal sealed class GradeTally
{
    // Cuts are worth about one batch in all, and a tally costs up to five rows a period.
    private const double MostPeriodsTimesBatches = 400_000;

    private readonly double[] _asked, _taken;

    // By size, and by the period in which they yield.
    private readonly ILookup<int, (int Recipe, int Charged)>[] _batches;
    private readonly double[][] _slots;

    private GradeTally(SectorBrief brief, Recipe[] recipes, Demand demand, Stock stock)
    {
        Periods = brief.Hours.Length;
        Stock = stock;
        var bySize = Enumerable.Range(0, recipes.Length).Where(recipe => recipes[recipe].Grade == Grade && recipes[recipe].Output > 0)
            .GroupBy(recipe => recipes[recipe].Output).ToArray();
        Sizes = Array.ConvertAll(bySize, alike => alike.Key);
        _batches = Array.ConvertAll(bySize, alike => Recipe.ByEnd(recipes, alike));
        _slots = Array.ConvertAll(_batches, ending =>
            SoFar(t => ending[t].Sum(batch => (double)recipes[batch.Recipe].Group.Slots[batch.Charged])));
        var uses = brief.Sector.FixedUses.Where(use => use.Commodity == Grade).ToArray();
        Waits = demand.Waits;
        _asked = SoFar(demand.Due);
        _taken = SoFar(t => demand.Due(t) + uses.Sum(use => use.Amount[t]));
    }

    public string Grade => Stock.Commodity;

    public Stock Stock { get; }

    public int Periods { get; }

    /// <summary>Whether the demand waits, so that what is missing so far may fall.</summary>
    public bool Waits { get; }

    /// <summary>The tonnes that a batch can give.</summary>
    public double[] Sizes { get; }

    public double BatchesAsked => _asked[^1] / Sizes.Max();

    public int ColumnCount => Periods * (Sizes.Length > 1 ? 1 + Sizes.Length : 1);

    public static IEnumerable<GradeTally> Of(SectorBrief brief, Recipe[] recipes)
    {
        HashSet<string> otherwiseTouched =
        [
            .. brief.Traded(), .. brief.Sector.Outlets.Select(outlet => outlet.Commodity),
            .. brief.Sector.Reactors.SelectMany(reactor => reactor.Flows.Select(flow => flow.Commodity).Append(reactor.Feed)),
        ];
        return
            from demand in brief.Sector.Demands
            join stock in brief.Sector.Stocks on demand.Commodity equals stock.Commodity
            where !otherwiseTouched.Contains(demand.Commodity)
            let tally = new GradeTally(brief, recipes, demand, stock)
            where tally.Sizes.Length > 0 && tally.Periods * tally.BatchesAsked <= MostPeriodsTimesBatches
            select tally;
    }

    /// <summary>The demand and fixed uses from the first period to the last, both included.</summary>
    public double Taken(int first, int last) => _taken[last + 1] - _taken[first];

    public double Slots(int size, int first, int last) => _slots[size][last + 1] - _slots[size][first];

    /// <summary>The columns follow each other by period: first the lost sales, then the batches of each size.</summary>
    public void AddColumns(OfferDraft draft)
    {
        for (var column = 0; column < ColumnCount; column++)
        {
            var (series, t) = Math.DivRem(column, Periods);
            draft.AddColumn(t, 0, 0, series == 0 ? _asked[t + 1] : Slots(series - 1, 0, t));
        }
    }

    /// <summary>Each column is the one before it, and what its own period adds.</summary>
    /// <param name="onlyForTotals">Leaves out the rows that the last period's columns do not need.</param>
    public void AddRows(OfferDraft draft, LinearColumns columns, int firstColumn, bool onlyForTotals = false)
    {
        for (var column = onlyForTotals && Waits ? Periods - 1 : 0; column < ColumnCount; column++)
        {
            var (series, t) = Math.DivRem(column, Periods);
            int[] added = series == 0
                ? [columns.DemandFor(Grade)!.First + t]
                : [.. _batches[series - 1][t].Select(batch => columns.FirstBatchColumn + batch.Recipe * Periods + batch.Charged)];
            var row = draft.AddRow(t, 0, 0, [(firstColumn + column, -1), .. added.Select(term => (term, 1.0))]);
            if (t > 0 && !(series == 0 && Waits))
            {
                draft.Add(row, firstColumn + column - 1, 1);
            }
        }
    }

    private double[] SoFar(Func<int, double> amount)
    {
        var sums = new double[Periods + 1];
        for (var t = 0; t < Periods; t++)
        {
            sums[t + 1] = sums[t] + amount(t);
        }

        return sums;
    }
}
