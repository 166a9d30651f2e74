namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>
/// Rounds batch counts so that each grade's running total stays within a batch of the dispatch's. A beam search chooses between
/// up and down, period after period, by what the drift costs.
/// </summary>
internal sealed class BatchRounding(RecipeSet set)
{
    private const int Work = 60_000, NarrowestBeam = 12, WidestBeam = 128;
    private const double NearlyWhole = 1e-6, DistinctTonnes = 1e-3;

    private readonly Recipe[] _recipes = set.Recipes;
    private readonly DriftCost[] _driftCosts = set.DriftCosts;
    private readonly double[][] _relaxed = set.Relaxed;
    private readonly int _periods = set.Periods;

    /// <summary>By recipe and period.</summary>
    public int[][] Round(CancellationToken cancel)
    {
        var steps = Enumerable.Range(0, _periods).Select(RecipesInPlay).ToArray();
        var width = Math.Clamp(Work / Math.Max(1, steps.Sum(step => step.Length)), NarrowestBeam, WidestBeam);
        List<Path> beam = [new(null, new double[_driftCosts.Length], 0, 0)];
        for (var t = 0; t < _periods; t++)
        {
            cancel.ThrowIfCancellationRequested();
            foreach (var (index, recipe) in steps[t].Index())
            {
                var sameGroup = index > 0 && ReferenceEquals(_recipes[steps[t][index - 1]].Group, _recipes[recipe].Group);
                beam = Extend(beam, recipe, t, sameGroup);
                Close(beam, t, place => Touches(recipe, place) && !steps[t].Skip(index + 1).Any(later => Touches(later, place)));
                beam = Prune(beam, t, width);
            }

            Close(beam, t, place => !steps[t].Any(recipe => Touches(recipe, place)));
        }

        var batches = Array.ConvertAll(_recipes, _ => new int[_periods]);
        for (var choice = beam.MinBy(path => path.Cost)!.Last; choice is not null; choice = choice.Before)
        {
            batches[choice.Recipe][choice.Period] = choice.Count;
        }

        return batches;
    }

    // Those that the dispatch uses, and for each grade the one with the most slots to spare, which can make up a drift.
    private int[] RecipesInPlay(int period)
    {
        var open = Enumerable.Range(0, _recipes.Length).Where(recipe => _recipes[recipe].Group.Slots[period] > 0).ToArray();
        var spare = open.GroupBy(recipe => _recipes[recipe].Group)
            .ToDictionary(group => group.Key, group => group.Key.Slots[period] - group.Sum(recipe => _relaxed[recipe][period]));
        var inPlay = open.Where(recipe => _relaxed[recipe][period] > NearlyWhole).ToHashSet();
        foreach (var grade in open.GroupBy(recipe => set.Grades[recipe]))
        {
            var roomiest = grade.MaxBy(recipe => spare[_recipes[recipe].Group]);
            spare[_recipes[roomiest].Group]--;
            inPlay.Add(roomiest);
        }

        return [.. inPlay.Order()];
    }

    private bool Touches(int recipe, int place) => set.Places[recipe].Contains(place);

    private List<Path> Extend(List<Path> beam, int recipe, int period, bool sameGroup)
    {
        var ((group, _, output), grade, relaxed) = (_recipes[recipe], set.Grades[recipe], _relaxed[recipe][period]);
        var extended = new List<Path>(2 * beam.Count);
        foreach (var path in beam)
        {
            var taken = sameGroup ? path.SlotsTaken : 0;
            var wanted = Math.Clamp(output > 0 ? relaxed - path.Drift[grade] / output : relaxed, 0, group.Slots[period] - taken);
            for (var count = (int)Math.Floor(wanted + NearlyWhole); count <= Math.Ceiling(wanted - NearlyWhole); count++)
            {
                double[] drift = [.. path.Drift];
                foreach (var place in set.Places[recipe])
                {
                    drift[place] += (count - relaxed) * set.Effect(recipe, place);
                }

                extended.Add(new(count == 0 ? path.Last : new(path.Last, recipe, period, count), drift, taken + count, path.Cost));
            }
        }

        return extended;
    }

    private void Close(List<Path> beam, int period, Func<int, bool> isDue)
    {
        foreach (var place in Enumerable.Range(0, _driftCosts.Length).Where(isDue))
        {
            foreach (var path in beam)
            {
                path.Cost += _driftCosts[place].Close(period, ref path.Drift[place]);
            }
        }
    }

    private List<Path> Prune(List<Path> beam, int period, int width)
    {
        var paths = beam.ToArray();
        var estimates = new double[beam.Count];
        var marks = new HashSet<long>();
        for (var index = 0; index < paths.Length; index++)
        {
            estimates[index] = paths[index].Cost;
            for (var place = 0; place < _driftCosts.Length && period < _periods - 1; place++)
            {
                estimates[index] -= _driftCosts[place].Worth(period) * paths[index].Drift[place];
            }
        }

        Array.Sort(estimates, paths);
        return [.. paths.Where(path => marks.Add(path.Mark())).Take(width)];
    }

    private sealed record Choice(Choice? Before, int Recipe, int Period, int Count);

    private sealed record Path(Choice? Last, double[] Drift, int SlotsTaken, double Cost)
    {
        public double Cost { get; set; } = Cost;

        /// <summary>Equal for paths with the same future. Unlike <see cref="HashCode"/>, it is the same in every process.</summary>
        public long Mark()
        {
            long mark = SlotsTaken;
            foreach (var drift in Drift)
            {
                mark = unchecked(mark * 1_000_003 + (long)Math.Round(drift / DistinctTonnes));
            }

            return mark;
        }
    }
}
