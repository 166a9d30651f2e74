using PvcPlan.Tests.Conditioning;
using PvcPlan.Tests.Rolling;

namespace PvcPlan.Tests.Money;

/// <summary>Plants that are small enough to solve by hand. Unless a test says otherwise, they have three periods of one hour.</summary>
public abstract class MoneySpec(PlannerFixture fixture) : RollSpec(fixture)
{
    protected const string ThreeHours = "'count': 3, 'hours': 1";

    /// <summary>It makes up to 10 t an hour, from ore that costs 30 a tonne.</summary>
    protected static string Mill(string goods, string unit = "", string more = "") =>
        "{ 'kind': 'area', 'name': 'mill', 'units': [{ 'name': 'M', 'product': 'goods', 'minRate': 0, 'maxRate': 10, "
        + $"'uses': {{ 'ore': 1{unit} }} }}], 'commodities': [{{ 'name': 'ore', 'price': 30 }}, {{ 'name': 'goods', {goods} }}{more}] }}";

    /// <summary>Its generator gives up to 10 MW at 40 a MWh.</summary>
    protected static string PowerHouse(string load, string grid, string unit = "", string more = "") =>
        $"{{ 'kind': 'utility', 'baseLoadMw': {load}, 'coal': {{ 'price': 100 }}, 'grid': {{ {grid} }}, "
        + $"'chpUnits': [{{ 'name': 'G', 'minMw': 0, 'maxMw': 10, 'coalGramsPerKwh': 400{unit} }}]{more} }}";

    /// <summary>Its reactor makes up to 2 batches of 10 t an hour, from VCM that costs 30 a tonne.</summary>
    protected static string Autoclave(string grade, string reactor = "", string more = "") =>
        $"{{ 'kind': 'polymerization', 'grades': [{{ 'name': 'A', {grade} }}], "
        + $"'reactors': [{{ 'name': 'R', 'charge': 10, 'cycleHours': 0.5, 'conversion': {{ 'A': 1 }}{reactor} }}], "
        + $"'commodities': [{{ 'name': 'vcm', 'price': 30 }}{more}] }}";

    protected Plant Small(string sectors) => Load(PlantFile(ThreeHours, sectors));

    /// <summary>Both methods that prove a bound reach the cost, and prove it. Returns the integrated plan.</summary>
    protected async Task<Plan> AssertBestAsync(double cost, Plant plant)
    {
        Plan? plan = null;
        foreach (var method in new[] { PlanMethod.Monolithic, PlanMethod.Integrated })
        {
            plan = await Planner.PlanAsync(plant, new() { Method = method, Gap = 1e-7 });
            Assert.Equal(cost, plan.Cost, 1e-2);
            Assert.Equal(cost, plan.LowerBound!.Value, 1e-2);
        }

        return plan!;
    }

    protected static double[] Rounded(IEnumerable<double> values) => [.. values.Select(value => Math.Round(value, 4))];
}
