using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Library;

/// <summary>A plant that no file describes, with a ramp, a kink, an overhaul and a batch across periods.</summary>
public sealed class PlantInCodeTests(PlannerFixture fixture) : IClassFixture<PlannerFixture>
{
    // The charge needs 6 t/h in period 2, so the mill makes 4 t in period 1 and throws them away. Up to 5 t/h a tonne takes 1 t of
    // ore, and above that 2 t. Only period 3 is left for the overhaul.
    private const double LeastCost = (4 + 7) * 30;

    private static readonly Plant Works = new(
        "Works",
        "CNY",
        [1, 1, 1],
        new("vcm", [new("vcm", 1), new("hcl", -0.6), new("c2h2", -0.4)]),
        [
            new("works", "area")
            {
                Units =
                [
                    new("M", "feed", 1, 10, [new("feed", new(0, 1)), new("ore", new(0, -1)) { Kinks = [new(5, -1)] }])
                    {
                        InitiallyOn = false,
                        StartRate = 4,
                        RampUp = 2,
                        Overhaul = new(Hours: 1, First: 0, Last: 2),
                    },
                ],
                OverhaulsAtOnce = 1,
                Reactors = [new("R", "feed", Charge: 6, Slots: 0, [new("树脂 \"A\"", 1)]) { Crossings = [new(1, 2)] }],
                Purchases = [new("ore", 30, double.PositiveInfinity)],
                Demands = [new("树脂 \"A\"", new([0, 0, 6]), 100)],
                Surplus = ["feed"],
            },
        ]);

    [Theory]
    [InlineData(PlanMethod.Integrated)]
    [InlineData(PlanMethod.Separate)]
    [InlineData(PlanMethod.Monolithic)]
    public async Task Every_method_keeps_its_rules(PlanMethod method)
    {
        var plan = await fixture.Planner.PlanAsync(Works, new() { Method = method, Gap = 1e-6 });

        var works = plan.Decisions.Sectors["works"];
        Assert.Equal(LeastCost, plan.Cost, 1e-2);
        Assert.Equal([4, 6, 0], works.Units["M"].Rate.Select(rate => Math.Round(rate, 3)));
        Assert.Equal(2, works.Units["M"].OverhaulStart);
        Assert.Equal([null, "树脂 \"A\"", null], works.Carried["R"]);
    }

    [Fact]
    public async Task Its_plan_file_counts_the_overhaul_from_1_and_reads_back()
    {
        using var folder = new TemporaryFolder();
        var path = folder.PathOf("plan.json");
        var plan = await fixture.Planner.PlanAsync(Works, new() { Method = PlanMethod.Monolithic });

        await PlantPlanner.SavePlanAsync(Works, plan, path);

        var stored = (await PlantPlanner.ReadPlanAsync(Works, path)).Decisions.Sectors["works"];
        Assert.Contains("\"overhaulStart\": 3", File.ReadAllText(path), StringComparison.Ordinal);
        Assert.Equal(2, stored.Units["M"].OverhaulStart);
        Assert.Equal([null, "树脂 \"A\"", null], stored.Carried["R"]);
        Assert.Empty((await PlantPlanner.VerifyAsync(Works, path)).Faults);
    }
}
