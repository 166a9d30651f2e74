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
        List<Path> beam = [new(null, new double[_driftCosts.Length], [], 0, 0)];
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
            var ahead = output > 0 ? (path.Drift[grade] + path.UnderWayTo(grade)) / output : 0;
            var wanted = Math.Clamp(relaxed - ahead, 0, group.Slots[period] - taken);
            for (var count = (int)Math.Floor(wanted + NearlyWhole); count <= Math.Ceiling(wanted - NearlyWhole); count++)
            {
                double[] drift = [.. path.Drift];
                foreach (var place in set.Places[recipe])
                {
                    drift[place] += (count - relaxed) * set.EffectAtCharge(recipe, place, period);
                }

                Arrival[] underWay = set.IsCarried(recipe, period)
                    ? [.. path.UnderWay, new(grade, group.Ends[period], (count - relaxed) * output)]
                    : path.UnderWay;
                var last = count == 0 ? path.Last : new(path.Last, recipe, period, count);
                extended.Add(new(last, drift, underWay, taken + count, path.Cost));
            }
        }

        return extended;
    }

    private void Close(List<Path> beam, int period, Func<int, bool> isDue)
    {
        foreach (var place in Enumerable.Range(0, _driftCosts.Length).Where(isDue))
        {
            var (from, to) = set.Settled(place, period);
            foreach (var path in beam)
            {
                for (var t = from; t < to; t++)
                {
                    path.Receive(place, t);
                    path.Cost += _driftCosts[place].Close(t, ref path.Drift[place]);
                }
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
            for (var place = 0; place < _driftCosts.Length; place++)
            {
                var open = set.Settled(place, period).To;
                var worth = open < _periods ? _driftCosts[place].Worth(Math.Max(period, open - 1)) : 0;
                estimates[index] -= worth * (paths[index].Drift[place] + paths[index].UnderWayTo(place));
            }
        }

        Array.Sort(estimates, paths);
        return [.. paths.Where(path => marks.Add(path.Mark())).Take(width)];
    }

    private sealed record Choice(Choice? Before, int Recipe, int Period, int Count);

    /// <summary>Drift that reaches a grade when its batches end.</summary>
    private readonly record struct Arrival(int Place, int Period, double Tonnes);

    private sealed record Path(Choice? Last, double[] Drift, Arrival[] UnderWay, int SlotsTaken, double Cost)
    {
        public double Cost { get; set; } = Cost;

        public Arrival[] UnderWay { get; private set; } = UnderWay;

        public double UnderWayTo(int place) => UnderWay.Length == 0 ? 0 : UnderWay.Sum(own => own.Place == place ? own.Tonnes : 0);

        public void Receive(int place, int period)
        {
            if (UnderWay.Length > 0)
            {
                Drift[place] += UnderWay.Sum(own => own.Place == place && own.Period == period ? own.Tonnes : 0);
                UnderWay = Array.FindAll(UnderWay, own => own.Place != place || own.Period != period);
            }
        }

        /// <summary>Equal for paths with the same future. Unlike <see cref="HashCode"/>, it is the same in every process.</summary>
        public long Mark()
        {
            long mark = SlotsTaken;
            for (var place = 0; place < Drift.Length; place++)
            {
                mark = unchecked(mark * 1_000_003 + (long)Math.Round((Drift[place] + UnderWayTo(place)) / DistinctTonnes));
            }

            return mark;
        }
    }
}
