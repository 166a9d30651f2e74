namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>Between counts by recipe and period, and a plan's batches by reactor.</summary>
internal static class BatchAssignment
{
    /// <summary>Fills one reactor after another, so that few of them change grade within a period.</summary>
    public static (Dictionary<string, IReadOnlyDictionary<string, IReadOnlyList<int>>>, Dictionary<string, IReadOnlyList<string?>>) Assign(
        Recipe[] recipes, int[][] batches)
    {
        var left = Array.ConvertAll(batches, counts => counts.ToArray());
        Dictionary<string, IReadOnlyDictionary<string, IReadOnlyList<int>>> assigned = [];
        Dictionary<string, IReadOnlyList<string?>> carried = [];
        foreach (var alike in Enumerable.Range(0, recipes.Length).GroupBy(index => recipes[index].Group.Reactors))
        {
            foreach (var reactor in alike.Key)
            {
                var (counts, later) = Fill(reactor, [.. alike.Select(index => (recipes[index], left[index]))]);
                assigned[reactor.Name] = counts.ToDictionary(grade => grade.Key, IReadOnlyList<int> (grade) => grade.Value);
                if (!reactor.Crossings.IsEmpty)
                {
                    carried[reactor.Name] = later;
                }
            }
        }

        return (assigned, carried);
    }

    public static int[] Count(Recipe recipe, SectorDecisions decisions)
    {
        var ends = recipe.Group.Ends;
        var counts = new int[ends.Length];
        foreach (var reactor in recipe.Group.Reactors)
        {
            int[] within = [.. decisions.Batches.GetValueOrDefault(reactor.Name)?.GetValueOrDefault(recipe.Grade) ?? new int[ends.Length]];
            var carried = decisions.Carried.GetValueOrDefault(reactor.Name);
            foreach (var (first, last) in reactor.Crossings.Where(slot => carried?[slot.First] == recipe.Grade))
            {
                within[first]--;
                counts[first] += ends[first] == last ? 1 : 0;
            }

            for (var t = 0; t < counts.Length; t++)
            {
                counts[t] += ends[t] == t && recipe.Group.Slots[t] > 0 ? within[t] : 0;
            }
        }

        return counts;
    }

    private static (Dictionary<string, int[]> Counts, string?[] Carried) Fill(Reactor reactor, (Recipe Recipe, int[] Left)[] wanted)
    {
        var periods = wanted[0].Left.Length;
        var counts = wanted.Select(own => own.Recipe.Grade).Distinct().ToDictionary(grade => grade, _ => new int[periods]);
        int[] free = [.. Enumerable.Range(0, periods).Select(t => (int)reactor.Slots[t])];
        var carried = new string?[periods];
        foreach (var ((group, grade, _), left) in wanted)
        {
            for (var t = 0; t < periods; t++)
            {
                var taken = group.Ends[t] == t ? Math.Min(left[t], free[t]) : 0;
                counts[grade][t] += taken;
                left[t] -= taken;
                free[t] -= taken;
            }

            foreach (var (first, last) in reactor.Crossings)
            {
                if (group.Ends[first] == last && left[first] > 0 && carried[first] is null)
                {
                    carried[first] = grade;
                    counts[grade][first]++;
                    left[first]--;
                }
            }
        }

        return (counts, carried);
    }
}
