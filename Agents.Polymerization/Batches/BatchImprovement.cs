namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>Tries one exchange of batches after another, until none helps or the work is spent.</summary>
internal static class BatchImprovement
{
    // Eighteen batches of 30.72 t are within a tonne of thirteen of 42.5 t, so more reach finds few new totals.
    private const int Reach = 14;

    // In periods times exchanges. Each takes about 30 microseconds.
    private const int Work = 6000, MostSweeps = 6;

    public static int[][] Run(RecipeSet set, int[][] batches, CancellationToken cancel)
    {
        BatchExchange[] exchanges = [.. Exchanges(set).Take(Work / set.Periods).Select(pairs => new BatchExchange(set, pairs, Reach))];
        Descend(set, exchanges, batches, cancel);
        if (!set.DriftCosts.Any(cost => cost.HasDearStore))
        {
            return batches;
        }

        // Filling a store to the brim can take one exchange that overfills it later, and another that mends that.
        var other = Array.ConvertAll(batches, counts => counts.ToArray());
        foreach (var isSoft in (bool[])[true, false])
        {
            Array.ForEach(set.DriftCosts, cost => cost.IsSoft = isSoft);
            Descend(set, exchanges, other, cancel);
        }

        return set.CostOf(other) < set.CostOf(batches) ? other : batches;
    }

    private static void Descend(RecipeSet set, BatchExchange[] exchanges, int[][] batches, CancellationToken cancel)
    {
        var tries = Math.Min(Work / set.Periods, MostSweeps * exchanges.Length);
        var idle = 0;
        for (var index = 0; index < tries && idle < exchanges.Length; index++)
        {
            cancel.ThrowIfCancellationRequested();
            idle = exchanges[index % exchanges.Length].Improve(batches) ? 1 : idle + 1;
        }
    }

    // Each grade against idle time, and then against each later grade; in each two neighbouring groups that can make both.
    private static IEnumerable<(int Gains, int? Loses)[]> Exchanges(RecipeSet set)
    {
        var grades = Enumerable.Range(0, set.Recipes.Length).Where(recipe => set.Recipes[recipe].Output > 0)
            .GroupBy(recipe => set.Grades[recipe]).ToArray();
        var withIdleTime = grades.Select(grade => grade.Select(recipe => (recipe, (int?)null)).ToArray());
        var withGrades = grades.SelectMany((grade, index) => grades.Skip(index + 1).Select(other =>
            (from gains in grade
             from loses in other
             where ReferenceEquals(set.Recipes[gains].Group, set.Recipes[loses].Group)
             select (gains, (int?)loses)).ToArray()));
        return withIdleTime.Concat(withGrades).SelectMany(pairs =>
            pairs.Length == 1 ? [pairs] : pairs.Zip(pairs.Skip(1), (one, next) => new[] { one, next }));
    }
}
