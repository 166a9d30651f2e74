using PvcPlan.Coordinator.Separate;
using PvcPlan.Tests.Calendars;
using PvcPlan.Tests.Conditioning;
using PvcPlan.Tests.Properties;
using PvcPlan.Tests.Rolling;

namespace PvcPlan.Tests.Separate;

/// <summary>Departments with ramps, overhauls and rhythms.</summary>
public sealed class SeparateOperationTests(PlannerFixture fixture) : CalendarSpec, IClassFixture<PlannerFixture>
{
    public static TheoryData<int> Seeds => OperatedPlants.Seeds;

    [Fact]
    public void A_carried_batch_is_passed_on_when_it_ends()
    {
        var reactor = new Reactor("R", "vcm", 10, 1, [new("A", 0.8)]) { Crossings = [new(0, 2)] };
        var decided = SectorDecisions.None with
        {
            Batches = new Dictionary<string, IReadOnlyDictionary<string, IReadOnlyList<int>>>
            {
                ["R"] = new Dictionary<string, IReadOnlyList<int>> { ["A"] = [2, 0, 0] },
            },
            Carried = new Dictionary<string, IReadOnlyList<string?>> { ["R"] = ["A", null, null] },
        };

        var flows = new NetFlows(
            [1, 1, 1], [new("shop", "area") { Reactors = [reactor] }], new Dictionary<string, SectorDecisions> { ["shop"] = decided });

        Assert.Equal([-20, 0, 0], flows.Net("vcm"));
        Assert.Equal([8, 0, 8], flows.Net("A"));
    }

    // The kiln would make all 6 t in the last hour. Its supplier reaches only 1, 2 and 3 t/h, so it stores 1 and 3 t at 1 an hour.
    [Fact]
    public async Task A_customer_learns_of_its_suppliers_ramp()
    {
        var plant = Load(PlantFile(
            "'count': 3, 'hours': 1",
            "{ 'kind': 'area', 'name': 'kilns', "
            + "'units': [{ 'name': 'K', 'product': 'lime', 'minRate': 0, 'maxRate': 9, 'uses': { 'gas': 1 } }], 'commodities': "
            + "[{ 'name': 'lime', 'demand': [0, 0, 6], 'shortagePenalty': 50, 'stock': { 'max': 9, 'holdingCostPerWeek': 168 } }] }, "
            + "{ 'kind': 'area', 'name': 'gasworks', 'units': [{ 'name': 'W', 'product': 'gas', 'minRate': 0, 'maxRate': 9, "
            + "'initiallyOn': false, 'startRate': 1, 'rampUp': 1 }] }"));

        var plan = await fixture.PlanAsync(plant, "separate");

        Assert.Equal(4, plan.Cost, 2);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task Planning_as_one_finds_the_optimum_and_departments_no_less(int seed)
    {
        var (periods, sectors) = OperatedPlants.Draw(seed);
        var plant = Load(PlantFile(periods, sectors));
        var best = await fixture.PlanAsync(plant, "monolithic", gap: 1e-6);

        var (integrated, separate) = await fixture.Planner.CompareAsync(plant, new() { Gap = 1e-4 });

        var margin = 2 * MethodFixture.Margin(best.Cost);
        Assert.InRange(best.Cost, integrated.LowerBound!.Value - margin, integrated.Cost + margin);
        Assert.InRange(integrated.Cost, best.Cost - margin, Math.Min(separate.Cost, 1.001 * best.Cost) + margin);
    }
}
