using System.Text.Json.Nodes;
using PvcPlan.Tests.PlanFiles;

namespace PvcPlan.Tests.Plugins;

/// <summary>A plug-in that was written for release 1.3, before ramps were built in. Its code stays as it is.</summary>
public sealed class RampPluginTests
{
    private const string Kiln = "/sectors/0/kilns/0";

    private static readonly string PlantPath = Repository.PathOf("tests", "RampPlugin", "plant.json");

    private static readonly string PluginPath = Repository.PathOf(
        "tests", "RampPlugin", Path.GetRelativePath(Repository.PathOf("tests", "Tests"), AppContext.BaseDirectory), "RampPlugin.dll");

    // The last period needs 26 t/h. With steps of 8 t/h the last two rates are 14 and 22, and 40 t wait for a period at 1 a tonne.
    [Theory]
    [InlineData(PlanMethod.Integrated)]
    [InlineData(PlanMethod.Separate)]
    [InlineData(PlanMethod.Monolithic)]
    public async Task The_kiln_starts_its_climb_a_period_early(PlanMethod method)
    {
        await using var planner = await PlantPlanner.StartAsync();

        var plan = await planner.PlanAsync(Plant(""), new() { Method = method, Gap = 1e-6 });

        Assert.Equal([10, 10, 14, 22], plan.Decisions.Sectors["lime-works"].Units["K1"].Rate.Select(rate => Math.Round(rate, 3)));
        Assert.Equal(560 * 0.2 * 500 + 40, plan.Cost, 0.01);
    }

    // From the file's initial rate of 10 t/h, the kiln would reach only 18.
    [Fact]
    public async Task A_rolled_kiln_ramps_on_from_its_last_rate()
    {
        using var folder = new TemporaryFolder();
        await using var planner = await PlantPlanner.StartAsync();
        await PlantPlanner.SavePlanAsync(Plant(""), await planner.PlanAsync(Plant(""), new() { Gap = 1e-6 }), folder.PathOf("plan.json"));
        List<string> notices = [];
        var options = new RollOptions("4") { Load = new() { Plugins = [PluginPath], Notice = notices.Add } };

        var next = await planner.RollAsync(PlantPath, folder.PathOf("plan.json"), folder.PathOf("next.xlsx"), options);

        var plan = await planner.PlanAsync(next.Plant, new() { Gap = 1e-6 });
        Assert.Equal(22, plan.Decisions.Sectors["lime-works"].Units["K1"].Rate[0], 0.001);
        Assert.Contains("the plug-in's rules in lime-works begin anew", Assert.Single(notices), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_ramp_reaches_across_the_end_of_a_frozen_part()
    {
        await using var planner = await PlantPlanner.StartAsync();
        var old = await planner.PlanAsync(Plant("/sectors/0/customers/demand=100"));

        var plan = await planner.PlanAsync(Plant(""), new() { Freeze = new(old.Decisions, Through: 3), Gap = 1e-6 });

        Assert.Equal(18, plan.Decisions.Sectors["lime-works"].Units["K1"].Rate[3], 0.001);
        Assert.Equal(80 * 1000, plan.Costs.Shortage, 0.1);
    }

    [Fact]
    public void The_plug_ins_own_mistakes_come_with_all_others()
    {
        var failure =
            Assert.Throws<InputException>(() => Plant($"{Kiln}/initiallyOn=false; {Kiln}/rampPerHour=; {Kiln}/rampPerHr=1; /currency="));

        Assert.Collection(
            failure.Problems,
            problem => Assert.Contains("needs initiallyOn to be true", problem.Cause),
            problem => Assert.Contains("did you mean \"rampPerHour\"?", problem.Cause),
            problem => Assert.Equal("currency", problem.Place));
    }

    [Theory]
    [InlineData("rampUp=1")]
    [InlineData("startRate=8")]
    [InlineData("overhaul={'hours':1}")]
    public void It_gains_no_built_in_field_that_it_does_not_ask_for(string edit) =>
        Assert.Contains("unknown field", Assert.Throws<InputException>(() => Plant($"{Kiln}/{edit}")).Message);

    [Fact]
    public void A_kind_may_give_the_names_of_built_in_fields_a_meaning_of_its_own()
    {
        var edits = "/sectors/0={'kind':'own','overhaulsAtOnce':'few','unit':{'minRate':8,'maxRate':9,'rampUp':[1,2,3,4],"
            + "'startRate':0.5,'overhaul':'in May'}}";

        var sector = RoundNumbers.PlantFrom(PlantPath, edits, [new OwnNamesKind()]).Sectors[0];

        Assert.False(sector.Units[0].HasRamps);
        Assert.Equal((null, null), (sector.Units[0].Overhaul, sector.OverhaulsAtOnce));
    }

    [Fact]
    public async Task The_command_plans_with_the_plug_in_and_verifies_its_rule()
    {
        using var folder = new TemporaryFolder();
        var quick = folder.Write("quick.json", RoundNumbers.Edited(PlantPath, $"{Kiln}/rampPerHour=2").ToJsonString());
        (await CommandProcess.RunAsync(folder.Path, "plan", quick, "--plugin", PluginPath, "--out", "out", "--only", "json")).Expect(0);

        var verdict = (await CommandProcess.RunAsync(folder.Path, "verify", PlantPath, "out/plan.json", "--plugin", PluginPath)).Expect(1);

        Assert.Equal(56000, JsonNode.Parse(File.ReadAllText(folder.PathOf("out", "plan.json")))!["cost"]!.GetValue<double>(), 0.01);
        Assert.Contains("rule \"K1 ramps up by at most 8 t/h\" in lime-works, period 4: 16 is above the maximum of 8", verdict.Output);
    }

    private static Plant Plant(string edits) => RoundNumbers.PlantFrom(PlantPath, edits, SectorKinds.With([PluginPath]));

    private sealed class OwnNamesKind : ISectorKind
    {
        public string Name => "own";

        public Sector Read(Fields sector)
        {
            var unit = sector.Section("unit", required: true)!;
            _ = (sector.Text("overhaulsAtOnce"), unit.Series("rampUp"), unit.Number("startRate"), unit.Text("overhaul"));
            return new(sector.Name, Name) { Units = [unit.Unit("lime", UnitRules.InitialRate | UnitRules.HoursOut)], Surplus = ["lime"] };
        }
    }
}
