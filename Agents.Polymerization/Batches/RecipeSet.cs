using PvcPlan.Agents.Subproblems;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>The recipes in a solved dispatch whose batches are fractions. Each commodity has a place, and a cost of drift.</summary>
internal sealed class RecipeSet
{
    private readonly double[][] _effects;

    // By place and period: the batches that were charged earlier and yield then.
    private readonly ILookup<(int Place, int Period), (int Recipe, int Charged)> _arrivals;

    // By place and period of a charge: the first period that later charges can still change.
    private readonly int[][] _open;

    public RecipeSet(SectorBrief brief, Accounts accounts, Recipe[] recipes, LinearColumns columns, SolvedDispatch solved)
    {
        Recipes = recipes;
        Periods = brief.Hours.Length;
        var commodities = recipes.SelectMany(recipe => recipe.Flows, (_, flow) => flow.Commodity).Distinct().ToList();
        int[] charging = [.. Enumerable.Range(0, Periods).Where(t => recipes.Any(recipe => recipe.Group.Slots[t] > 0))];
        DriftCosts = [.. commodities.Select(commodity => new DriftCost(commodity, brief, accounts, columns, solved, charging))];
        Places = Array.ConvertAll(recipes, int[] (recipe) =>
            [.. recipe.Flows.Select(flow => commodities.IndexOf(flow.Commodity)).Distinct()]);
        Grades = Array.ConvertAll(recipes, recipe => commodities.IndexOf(recipe.Grade));
        _effects = Array.ConvertAll(recipes, double[] (recipe) =>
            [.. commodities.Select(commodity => recipe.Flows.Sum(flow => flow.Commodity == commodity ? flow.Amount : 0))]);
        Relaxed = columns.ReadBatches(solved.Values);
        _arrivals = recipes.SelectMany((_, recipe) => Enumerable.Range(0, Periods).Select(t => (Recipe: recipe, Charged: t)))
            .Where(batch => IsCarried(batch.Recipe, batch.Charged))
            .ToLookup(batch => (Grades[batch.Recipe], recipes[batch.Recipe].Group.Ends[batch.Charged]));
        _open = [.. commodities.Select((_, place) => OpenPeriods(place))];
    }

    public Recipe[] Recipes { get; }

    public int Periods { get; }

    /// <summary>By place.</summary>
    public DriftCost[] DriftCosts { get; }

    /// <summary>Those that each recipe touches.</summary>
    public int[][] Places { get; }

    /// <summary>The place of each recipe's grade.</summary>
    public int[] Grades { get; }

    /// <summary>The dispatch's batches, by recipe and period.</summary>
    public double[][] Relaxed { get; }

    /// <summary>The tonnes that a batch adds to a place.</summary>
    public double Effect(int recipe, int place) => _effects[recipe][place];

    public bool HasCrossings => _arrivals.Count > 0;

    public bool IsCarried(int recipe, int period) => Recipes[recipe].Group.Ends[period] > period;

    /// <summary>The same, but only what it adds in the period of its charge.</summary>
    public double EffectAtCharge(int recipe, int place, int period) =>
        _effects[recipe][place] - (place == Grades[recipe] && IsCarried(recipe, period) ? Recipes[recipe].Output : 0);

    /// <summary>The periods that a place can close once a period's charges are known: from one up to, but not including, another.</summary>
    public (int From, int To) Settled(int place, int period) => (period == 0 ? 0 : _open[place][period - 1], _open[place][period]);

    /// <summary>The tonnes that these batches add to a place in a period, beyond the dispatch's.</summary>
    public double Inflow(int place, int[][] batches, int period)
    {
        var inflow = 0.0;
        for (var recipe = 0; recipe < Recipes.Length; recipe++)
        {
            inflow += (batches[recipe][period] - Relaxed[recipe][period]) * EffectAtCharge(recipe, place, period);
        }

        foreach (var (recipe, charged) in HasCrossings ? _arrivals[(place, period)] : [])
        {
            inflow += (batches[recipe][charged] - Relaxed[recipe][charged]) * Recipes[recipe].Output;
        }

        return inflow;
    }

    /// <summary>What these batches cost beyond the dispatch's.</summary>
    public double CostOf(int[][] batches)
    {
        var cost = 0.0;
        foreach (var (place, driftCost) in DriftCosts.Index())
        {
            var drift = 0.0;
            for (var t = 0; t < Periods; t++)
            {
                drift += Inflow(place, batches, t);
                cost += driftCost.Close(t, ref drift);
            }
        }

        return cost;
    }

    /// <summary>In a recipe's group.</summary>
    public int IdleSlots(int recipe, int[][] batches, int period) => Recipes[recipe].Group.Slots[period]
        - batches.Where((_, other) => ReferenceEquals(Recipes[other].Group, Recipes[recipe].Group)).Sum(counts => counts[period]);

    // A grade is settled ahead of the charges, so that a choice shows its cost when it is made and not a cycle later.
    private int[] OpenPeriods(int place)
    {
        int[] touching = [.. Enumerable.Range(0, Recipes.Length).Where(recipe => Places[recipe].Contains(place))];
        var isOnlyMade = touching.All(recipe => Grades[recipe] == place && Effect(recipe, place) == Recipes[recipe].Output);
        int[] open = [.. Enumerable.Range(1, Periods)];
        for (var t = Periods - 2; t >= 0 && HasCrossings && isOnlyMade; t--)
        {
            var groups = touching.Select(recipe => Recipes[recipe].Group).Where(group => group.Slots[t + 1] > 0);
            open[t] = groups.Select(group => group.Ends[t + 1]).Append(open[t + 1]).Min();
        }

        return open;
    }
}
