using PvcPlan.Agents.Subproblems;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>A sector's reactors, as recipes. Those of one group follow each other.</summary>
internal sealed class ReactorSubproblem : IReactorSubproblem
{
    private const int FewBatches = 1000;

    private readonly SectorBrief _brief;
    private readonly Recipe[] _recipes;
    private readonly GradeTally[] _tallies;

    // The batches that end in each period, of each grade that has several recipes, and of each size among those. Branching on one recipe
    // only moves the fraction to another; on their sum it does not.
    private readonly ILookup<int, (int Recipe, int Charged)>[] _rivals;

    public ReactorSubproblem(SectorBrief brief)
    {
        _brief = brief;
        _recipes =
        [
            .. from alike in brief.Sector.Reactors.GroupBy(reactor => reactor.Likeness)
               from together in ReactorGroup.Of([.. alike], Periods)
               from yield in alike.First().Yields
               select new Recipe(together, yield.Grade, together.Charge * yield.Share),
        ];
        _tallies = [.. GradeTally.Of(brief, _recipes)];
        var byGrade = Enumerable.Range(0, _recipes.Length).GroupBy(recipe => _recipes[recipe].Grade).ToArray();
        IEnumerable<IEnumerable<int>> bySize =
            from grade in byGrade
            from alike in grade.GroupBy(recipe => _recipes[recipe].Group.Reactors)
            where alike.Count() < grade.Count()
            select alike;
        _rivals = [.. byGrade.Concat(bySize).Where(chosen => chosen.Count() > 1).Select(chosen => Recipe.ByEnd(_recipes, chosen))];
    }

    public int RecipeCount => _recipes.Length;

    private int Periods => _brief.Hours.Length;

    /// <summary>The paper's equations 4, 5 and 6.</summary>
    public void AddTo(OfferDraft draft, Accounts accounts, int[][]? batches)
    {
        var firstColumn = draft.ColumnCount;
        var firstSlotRow = 0;
        foreach (var (index, recipe) in _recipes.Index())
        {
            var group = recipe.Group;
            var opensGroup = index == 0 || !ReferenceEquals(_recipes[index - 1].Group, group);
            var flows = Array.ConvertAll(recipe.AtCharge, flow => (Row: accounts.Balance(flow.Commodity), flow.Amount));
            firstSlotRow = opensGroup ? draft.RowCount : firstSlotRow;
            for (var t = 0; t < Periods; t++)
            {
                var count = draft.AddColumn(t, 0, batches?[index][t] ?? 0, batches?[index][t] ?? group.Slots[t], Offer.BatchGroup);
                draft.Add(opensGroup ? draft.AddRow(t, double.NegativeInfinity, group.Slots[t]) : firstSlotRow + t, count, 1);
                draft.Add(accounts.Balance(recipe.Grade) + group.Ends[t], count, recipe.Output);
                foreach (var (row, amount) in flows)
                {
                    draft.Add(row + t, count, amount);
                }
            }
        }

        foreach (var ending in _rivals)
        {
            for (var t = 0; t < Periods; t++)
            {
                var most = ending[t].Sum(batch => (double)_recipes[batch.Recipe].Group.Slots[batch.Charged]);
                var counts = ending[t].Select(batch => (firstColumn + batch.Recipe * Periods + batch.Charged, 1.0));
                draft.AddRow(t, 0, 0, [(draft.AddColumn(t, 0, 0, most, Offer.BatchGroup), -1), .. counts]);
            }
        }

        Array.ForEach(_tallies, tally => tally.AddColumns(draft));
    }

    public void AddCuts(OfferDraft draft, LinearColumns columns)
    {
        foreach (var (tally, first) in PlacedTallies(columns))
        {
            tally.AddRows(draft, columns, first);
            Enumerable.Range(0, Periods).SelectMany(new BatchCuts(tally, columns, first).OnDemandUpTo).ToList().ForEach(draft.AddRow);
        }
    }

    // Rhythms come with short horizons, where the last batch of each grade is about 0.03 % of the cost.
    public void AddFinalCuts(OfferDraft draft, LinearColumns columns)
    {
        var hasRhythms = _brief.Sector.Reactors.Any(reactor => !reactor.Crossings.IsEmpty);
        foreach (var (tally, first) in PlacedTallies(columns).Where(own => hasRhythms && own.Tally.BatchesAsked <= FewBatches))
        {
            tally.AddRows(draft, columns, first, onlyForTotals: true);
            new BatchCuts(tally, columns, first).OnDemandUpTo(Periods - 1).ToList().ForEach(draft.AddRow);
        }
    }

    public IEnumerable<Cut> CutsBrokenBy(double[] values, LinearColumns columns) =>
        PlacedTallies(columns).SelectMany(placed => new BatchCuts(placed.Tally, columns, placed.First).BrokenBy(values));

    public void Write(int[][] batches, Span<double> values)
    {
        var sums = _rivals.SelectMany(ending =>
            Enumerable.Range(0, Periods).Select(t => ending[t].Sum(batch => (double)batches[batch.Recipe][batch.Charged])));
        batches.SelectMany(counts => counts).Select(count => (double)count).Concat(sums).ToArray().CopyTo(values);
    }

    public void AddReserves(OfferDraft draft, LinearColumns columns) => Reserves.AddTo(draft, _brief, _recipes, columns);

    public int[][] Round(Accounts accounts, LinearColumns columns, SolvedDispatch solved, CancellationToken cancel)
    {
        var set = new RecipeSet(_brief, accounts, _recipes, columns, solved);
        return BatchImprovement.Run(set, new BatchRounding(set).Round(cancel), cancel);
    }

    public (Dictionary<string, IReadOnlyDictionary<string, IReadOnlyList<int>>> Batches, Dictionary<string, IReadOnlyList<string?>> Carried)
        Assign(int[][] batches) => BatchAssignment.Assign(_recipes, batches);

    public int[][] Count(SectorDecisions decisions) => Array.ConvertAll(_recipes, recipe => BatchAssignment.Count(recipe, decisions));

    private IEnumerable<(GradeTally Tally, int First)> PlacedTallies(LinearColumns columns)
    {
        var first = columns.FirstBatchColumn + (_recipes.Length + _rivals.Length) * Periods;
        foreach (var tally in _tallies)
        {
            yield return (tally, first);
            first += tally.ColumnCount;
        }
    }
}
