using PvcPlan.Tests.Conditioning;
using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Rolling;

/// <summary>Bellman's principle across a rolled or a frozen border, on random plants with ramps, overhauls and rhythms.</summary>
public sealed class OperatedPlantTests(PlannerFixture fixture) : RollSpec(fixture)
{
    private const double Gap = 1e-6;

    public static TheoryData<int> Seeds => OperatedPlants.Seeds;

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task The_rest_of_a_best_plan_is_valid_and_best_for_the_rolled_plant(int seed)
    {
        var path = seed % 2 == 0 ? Convert(Drawn(seed), "plant.xlsx") : Drawn(seed);
        var plan = await PlanAsync(path, Gap);

        foreach (var first in Enumerable.Range(0, OperatedPlants.Count))
        {
            var next = $"next-{first}.{(first % 3 == 2 ? "xlsx" : "json")}";
            await RollAsync(path, $"{first + 1}", next: next);
            var plant = Load(Folder.PathOf(next));

            var rest = await PlantPlanner.VerifyAsync(plant, RestOfPlan(first, plant));
            var best = await Planner.PlanAsync(plant, new() { Gap = Gap });

            Assert.Empty(rest.Faults);
            Assert.Equal(rest.Costs.Total, best.Cost, Margin(plan));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_best_plan_stays_best_however_much_of_it_is_frozen(int seed)
    {
        var path = Drawn(seed);
        var old = await PlanAsync(path, Gap);

        // With a synthesis that nothing feeds the old plan is no start, so the frozen plant alone must lead back to its cost.
        foreach (var through in Enumerable.Range(1, OperatedPlants.Count).Where(count => (seed + count) % 3 != 0))
        {
            var freeze = new Freeze(old.Decisions with { Synthesis = [.. old.Decisions.Synthesis.Select(_ => 1.0)] }, through);
            var method = (seed + through) % 2 == 0 ? PlanMethod.Integrated : PlanMethod.Monolithic;

            var plan = await Planner.PlanAsync(Load(path), new() { Gap = Gap, Method = method, Freeze = freeze });

            Assert.Equal(old.Cost, plan.Cost, Margin(old));
            Assert.Equal(Frozen(old, through), Frozen(plan, through));
        }
    }

    private static double Margin(Plan plan) => 3 * MethodFixture.Margin(plan.Cost);

    private static string[] Frozen(Plan plan, int through) =>
    [
        .. from sector in plan.Decisions.Sectors.Values
           from unit in sector.Units
           let start = Math.Min(through, unit.Value.OverhaulStart ?? -1)
           select $"{unit.Key}: {string.Join(' ', unit.Value.On.Take(through))}, overhaul {start}",
        .. from sector in plan.Decisions.Sectors.Values
           from reactor in sector.Carried
           from batch in reactor.Value.Take(through).Index()
           where batch.Item is not null
           select $"{reactor.Key} carries {batch}",
    ];

    private string Drawn(int seed)
    {
        var (periods, sectors) = OperatedPlants.Draw(seed);
        return PlantFile(periods, sectors, "drawn.json");
    }
}
