using System.Text.Json.Nodes;
using PvcPlan.Reports.WhatIf;
using PvcPlan.Tests.Cluster;

namespace PvcPlan.Tests.WhatIf;

public sealed class WhatIfTests : IDisposable
{
    private const double Precision = 0.1;

    private static readonly WhatIfCase[] Cases =
    [
        new("dear wheat", [new("wheat", "price", ChangeKind.Times, 1.2)]),
        new("rush order", [new("flour", "demand", ChangeKind.Add, 60) { From = "2", To = "2" }]),
        new("blackout", [new("utility", "baseLoadMw", ChangeKind.Set, 10), new("grid", "maxMw", ChangeKind.Set, 5)]),
        new("M2 trips", [new("M2", "outages", ChangeKind.Add) { From = "2027-01-06", To = "2027-01-06" }]),
        new("cheap power", [new("grid", "price", ChangeKind.Add, -100)]),
        new("a store", [new("flour", "stock.max", ChangeKind.Set, 50)]),
    ];

    // The mills make 144 t a day at most, and M1 alone 96 t. A tonne that is missed costs 1,000, and saves 150.
    private static readonly double?[] Changes = [480 * 20, 24 * 150 + 36 * 1000, null, 24 * 850, -48 * 100, 0];

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(PlanMethod.Integrated)]
    [InlineData(PlanMethod.Monolithic)]
    public async Task Each_case_has_the_change_worked_out_by_hand_and_a_plan_for_its_own_plant(PlanMethod method)
    {
        await using var planner = await PlantPlanner.StartAsync();

        var result = await planner.WhatIfAsync(_folder.Write("plant.json", Mill.Text), Cases, new() { Gap = 1e-7, Method = method });

        AssertAsByHand(result);
        Assert.StartsWith("No plan exists.", result.Cases[2].Cause, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_case_that_an_interruption_leaves_out_is_not_called_impossible()
    {
        using var interruption = new CancellationTokenSource();
        await using var planner = await PlantPlanner.StartAsync(new() { Threads = 1 });
        var path = _folder.Write("plant.json", Mill.Text);

        var result = await planner.WhatIfAsync(path, Cases, progress: new Interrupter(interruption), cancel: interruption.Token);

        Assert.Equal(Changes[0]!.Value, result.Cases[0].Change!.Value, Precision);
        Assert.All(
            result.Cases.Skip(1), own => Assert.Equal(("The run was interrupted before this case.", false), (own.Cause, own.NoPlanExists)));
    }

    [Fact]
    public async Task Cases_run_on_the_nodes_of_a_cluster()
    {
        var notices = new NoticeBoard();
        using var stop = new CancellationTokenSource();
        var starting = PlantPlanner.StartAsync(new() { Threads = 1, Cluster = new("127.0.0.1:0", 1), Notice = notices.Add });
        var address = NoticeBoard.AddressIn(await notices.SeeAsync("Waiting for"));
        var node = Hosting.NodeHost.RunAsync(new(address) { Threads = 3 }, stop.Token);
        await using (var planner = await starting)
        {
            var result = await planner.WhatIfAsync(_folder.Write("plant.json", Mill.Text), Cases, new() { Gap = 1e-7 });

            AssertAsByHand(result);
            Assert.Equal(3, planner.RunsAtOnce(result.Plant));
            Assert.DoesNotContain("local", result.Cases[0].Plan!.Run.Nodes.Values);
            await stop.CancelAsync();
            await node;
        }
    }

    [Fact]
    public async Task A_proven_range_holds_the_change_between_plants_that_are_edited_by_hand()
    {
        var path = Repository.PathOf("examples", "paper-case-1.json");
        var edited = JsonNode.Parse(File.ReadAllText(path))!;
        edited["sectors"]![3]!["coal"]!["price"] = 510;
        edited["sectors"]![3]!["chpUnits"]![1]!["outages"] = new JsonArray(4, 5);
        var byHand = await PlantPlanner.LoadAsync(_folder.Write("edited.json", edited.ToJsonString()));
        var cases = _folder.Write("cases.csv", $"{Mill.Headings}bad luck,coal,price,times,1.25,,\nbad luck,CHP2,outages,add,,4,5");
        await using var planner = await PlantPlanner.StartAsync();

        var result = await planner.WhatIfAsync(path, cases, new() { Gap = 0.005 });
        var before = await planner.PlanAsync(result.Plant, new() { Gap = 0.001 });
        var after = await planner.PlanAsync(byHand, new() { Gap = 0.001 });

        var only = Assert.Single(result.Cases);
        var verdict = PlantPlanner.Verify(byHand, only.Plan!.Decisions);
        Assert.True(verdict.IsValid);
        Assert.Equal(verdict.Costs.Total, only.Plan.Cost, Precision);
        Assert.InRange(only.ChangeAtLeast!.Value, 1, after.Cost - before.LowerBound!.Value);
        Assert.True(only.ChangeAtMost >= after.LowerBound - before.Cost);
    }

    [Fact]
    public async Task The_separate_method_gives_a_change_and_proves_none()
    {
        await using var planner = await PlantPlanner.StartAsync();

        var result = await planner.WhatIfAsync(_folder.Write("plant.json", Mill.Text), Cases[..1], new() { Method = PlanMethod.Separate });

        Assert.Equal(Changes[0]!.Value, result.Cases[0].Change!.Value, Precision);
        Assert.Equal((null, null), (result.Cases[0].ChangeAtLeast, result.Cases[0].ChangeAtMost));
    }

    [Theory]
    [InlineData(130, 125.5, "Dearer by at least 25.5 CNY", "+25.5 to +40")]
    [InlineData(80, 70.0, "Cheaper by at least 10 CNY", "-30 to -10")]
    [InlineData(105, 99.0, "The case and the base cannot be told apart at this gap", "-1 to +15")]
    [InlineData(95, 93.0, "The case and the base cannot be told apart at this gap", "-7 to +5")]
    [InlineData(2000.4, 1500.9, "Dearer by at least 1,400 CNY", "+1,400 to +1,911")]
    [InlineData(130, null, "Not proven, as a plan has no bound", "+40 or less")]
    public async Task A_verdict_claims_no_more_than_the_bounds_prove(double cost, double? bound, string verdict, string range)
    {
        var plant = await PlantPlanner.LoadAsync(_folder.Write("plant.json", Mill.Text));
        await using var planner = await PlantPlanner.StartAsync();
        var plan = await planner.PlanAsync(plant);
        var baseline = Costing(100, 90);

        var view = new CaseView(1, new(Cases[0], plant, Costing(cost, bound), baseline), new(plant, baseline));

        Assert.Equal((verdict, range), (view.Verdict, view.RangeText));

        Plan Costing(double total, double? least) =>
            plan with { Costs = plan.Costs with { Materials = total, Grid = 0 }, LowerBound = least };
    }

    private static void AssertAsByHand(WhatIfResult result)
    {
        Assert.Equal(Mill.Cost, result.Base.Cost, Precision);
        Assert.Equal(Cases, result.Cases.Select(own => own.Case));
        foreach (var (own, change) in result.Cases.Zip(Changes))
        {
            Assert.Equal((change is null, change is null), (own.Plan is null, own.NoPlanExists));
            if (own.Plan is { } plan)
            {
                Assert.True(PlantPlanner.Verify(own.Plant, plan.Decisions).IsValid);
                Assert.All(
                    [own.Change, own.ChangeAtLeast, own.ChangeAtMost], found => Assert.Equal(change!.Value, found!.Value, Precision));
            }
        }
    }

    private sealed class Interrupter(CancellationTokenSource source) : IProgress<CaseResult>
    {
        public void Report(CaseResult value) => source.Cancel();
    }
}
