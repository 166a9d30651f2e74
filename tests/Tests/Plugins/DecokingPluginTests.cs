using PvcPlan.Tests.Conditioning;
using PvcPlan.Tests.PlanFiles;

namespace PvcPlan.Tests.Plugins;

/// <summary>The sample plug-in, which is built with the tests but known to them only as a file.</summary>
public sealed class DecokingPluginTests(PlannerFixture fixture) : IClassFixture<PlannerFixture>
{
    private const string Cracker = "/sectors/0/crackers/0";

    private static readonly string Folder = Repository.PathOf("examples", "decoking-plugin");
    private static readonly string PlantPath = Path.Combine(Folder, "plant.json");

    private static readonly string PluginPath =
        Path.Combine(Folder, Path.GetRelativePath(Repository.PathOf("tests", "Tests"), AppContext.BaseDirectory), "DecokingPlugin.dll");

    // The run has 400 h left, so it ends with week 2 at the latest. Both weeks put 1,680 t in store, which covers week 3.
    [Theory]
    [InlineData(PlanMethod.Integrated)]
    [InlineData(PlanMethod.Separate)]
    [InlineData(PlanMethod.Monolithic)]
    public async Task The_cracker_fills_the_store_and_stops_in_time(PlanMethod method)
    {
        var plan = await fixture.Planner.PlanAsync(Plant(""), new() { Method = method, Gap = 1e-7 });

        Assert.Equal([30, 30, 0, 20, 20, 20], Rates(plan));
        Assert.Equal(6 * 3360 * 1.6 * 2000 + 50_000 + (1680 + 3360) * 10, plan.Cost, 1.0);
    }

    [Fact]
    public async Task The_stop_falls_due_again_after_each_run()
    {
        var plan = await fixture.Planner.PlanAsync(Plant($"{Cracker}/hoursInState=0; {Cracker}/maxRunHours=336"), new() { Gap = 1e-7 });

        Assert.Equal([30, 30, 0, 30, 30, 0], Rates(plan));
    }

    [Fact]
    public async Task A_rolled_cracker_remembers_its_run()
    {
        using var folder = new TemporaryFolder();
        var planPath = folder.PathOf("plan.json");
        await PlantPlanner.SavePlanAsync(Plant(""), await fixture.Planner.PlanAsync(Plant(""), new() { Gap = 1e-7 }), planPath);

        var next = await fixture.Planner.RollAsync(
            PlantPath, planPath, folder.PathOf("next.json"), new("2") { Load = new() { Plugins = [PluginPath] } });

        Assert.Equal([30, 0, 20, 20, 20], Rates(await fixture.Planner.PlanAsync(next.Plant, new() { Gap = 1e-7 })));
    }

    [Fact]
    public void A_case_changes_the_fields_that_it_asks_for_given_or_not()
    {
        var plant = new Cases.BasePlant(PlantPath, new() { Plugins = [PluginPath] });
        var before = plant.Plant.Sectors[0].Units[0];
        PlantChange[] changes =
        [
            new(before.Name, "maxRate", ChangeKind.Add, 5) { From = "2", To = "2" },
            new(before.Name, "stopCost", ChangeKind.Set, 7),
            new(before.Name, "outages", ChangeKind.Add) { From = "6" },
        ];

        var unit = plant.Apply([new("c", changes)])[0].Plant.Sectors[0].Units[0];
        var refusal = Assert.Throws<InputException>(() => plant.Apply([new("c", [new(before.Name, "maxRunHour", ChangeKind.Add, 1)])]));

        Assert.Equal((30, 35, 7, 5), (unit.MaxRate[0], unit.MaxRate[1], unit.StopCost, unit.Outages.Single()));
        Assert.EndsWith("did you mean \"maxRunHours\"?", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void It_asks_for_the_built_in_ramps_points_and_overhauls()
    {
        var sector = Plant(
            $"{Cracker}/rampUp=0.5; {Cracker}/overhaul={{'hours':200}}; /sectors/0/overhaulsAtOnce=1; "
            + $"{Cracker}/feedPerTonne={{'points':[[10,2],[20,1.5],[30,2]]}}").Sectors[0];

        var unit = sector.Units[0];
        Assert.Equal((0.5, new(200, 0, 5), 1), (unit.RampUp, unit.Overhaul, sector.OverhaulsAtOnce));
        Assert.Equal(-45, unit.Flows.Single(flow => flow.Commodity == "edc").At(25), 1e-9);
    }

    [Theory]
    [InlineData($"{Cracker}/maxRunHours=", "missing")]
    [InlineData($"{Cracker}/maxRunHours=100", "shorter than the longest period")]
    [InlineData($"{Cracker}/hoursInState=", "needs hoursInState")]
    public void Its_own_mistakes_name_the_cracker(string edits, string cause)
    {
        var problem = Assert.Single(Assert.Throws<InputException>(() => Plant(edits)).Problems);

        Assert.Contains("crackers[C1]", problem.Place);
        Assert.Contains(cause, problem.Cause);
    }

    private static IEnumerable<double> Rates(Plan plan) =>
        plan.Decisions.Sectors["vcm-works"].Units["C1"].Rate.Select(rate => Math.Round(rate, 2));

    private static Plant Plant(string edits) => RoundNumbers.PlantFrom(PlantPath, edits, SectorKinds.With([PluginPath]));
}
