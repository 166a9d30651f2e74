using PvcPlan.Agents.Subproblems;
using PvcPlan.Protocol;

namespace PvcPlan.Agents.Polymerization.Batches;

/// <summary>The recipes in a solved dispatch whose batches are fractions. Each commodity has a place, and a cost of drift.</summary>
internal sealed class RecipeSet
{
    private readonly double[][] _effects;

    public RecipeSet(SectorBrief brief, Accounts accounts, Recipe[] recipes, LinearColumns columns, SolvedDispatch solved)
    {
        Recipes = recipes;
        Periods = brief.Hours.Length;
        var commodities = recipes.SelectMany(recipe => recipe.Flows, (_, flow) => flow.Commodity).Distinct().ToList();
        DriftCosts = [.. commodities.Select(commodity => new DriftCost(commodity, brief, accounts, columns, solved))];
        Places = Array.ConvertAll(recipes, int[] (recipe) =>
            [.. recipe.Flows.Select(flow => commodities.IndexOf(flow.Commodity)).Distinct()]);
        Grades = Array.ConvertAll(recipes, recipe => commodities.IndexOf(recipe.Grade));
        _effects = Array.ConvertAll(recipes, double[] (recipe) =>
            [.. commodities.Select(commodity => recipe.Flows.Sum(flow => flow.Commodity == commodity ? flow.Amount : 0))]);
        Relaxed = columns.ReadBatches(solved.Values);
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

    /// <summary>The tonnes that these batches add to a place in a period, beyond the dispatch's.</summary>
    public double Inflow(int place, int[][] batches, int period)
    {
        var inflow = 0.0;
        for (var recipe = 0; recipe < Recipes.Length; recipe++)
        {
            inflow += (batches[recipe][period] - Relaxed[recipe][period]) * Effect(recipe, place);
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
}
