using PvcPlan.Tests.Properties;
using PvcPlan.Verification;
using static PvcPlan.Tests.PlanFiles.RoundNumbers;

namespace PvcPlan.Tests.Freezing;

public sealed class ReplanningTests : IAsyncLifetime
{
    // G1 makes a MWh for 100. Left alone it would run in hours 1-3, for a cost of 4,000 in all.
    private const string Peaker =
        "/periods={'count':5,'hours':1}; /sectors=[{'kind':'utility','baseLoadMw':10,'coal':{'price':1000}," +
        "'grid':{'price':[200,200,50,50,50]}," +
        "'chpUnits':[{'name':'G1','minMw':10,'maxMw':20,'coalGramsPerKwh':100,'initiallyOn':false,'minUpHours':3}]}]";

    private PlantPlanner _planner = null!;

    public static TheoryData<PlanMethod> Methods { get; } = [.. Enum.GetValues<PlanMethod>()];

    public async Task InitializeAsync() => _planner = await PlantPlanner.StartAsync();

    public async Task DisposeAsync() => await _planner.DisposeAsync();

    [Theory]
    [MemberData(nameof(Methods))]
    public async Task A_run_that_began_in_the_frozen_part_serves_out_its_minimum_time(PlanMethod method)
    {
        var old = await _planner.PlanAsync(Plant($"{Peaker}; /sectors/0/chpUnits/0/outages=[1]; /sectors/0/grid/price=200"));

        var plan = await _planner.PlanAsync(Plant(Peaker), new() { Method = method, Freeze = new(old.Decisions, Through: 2) });

        Assert.Equal([false, true, true, true, false], plan.Decisions.Sectors["utility"].Units["G1"].On);
        Assert.Equal(2000 + 3 * 1000 + 500, plan.Cost, 3);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public async Task New_demand_is_met_after_the_frozen_periods_and_from_their_stocks(PlanMethod method)
    {
        var plant = Plant($"{Grade}/demand=[16,20,12]; {Grade}/stock/finalMin=4; {Grade}/shortagePenalty=[9000,9000,5000]");

        var plan = await _planner.PlanAsync(plant, new() { Method = method, Freeze = new(Plan().Decisions, Through: 2) });

        // The furnace is out in period 3, so the 20 t of carbide in stock allow just two more batches.
        AssertKept(Plan().Decisions, plan.Decisions, through: 2);
        Assert.Equal([16, 16, 12], plan.Decisions.Sectors["polymerization"].Deliveries["A"].Select(amount => Math.Round(amount, 4)));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public async Task Rounding_within_the_tolerance_does_not_make_the_frozen_part_impossible(PlanMethod method)
    {
        var old =
            Plan("/sectors/carbide-furnace/units/F1/rate=[1.999997,3.999996,0]; /sectors/electrolysis/units/E1/rate/0=1.0000004").Decisions;
        Assert.True(PlantPlanner.Verify(Plant(), old).IsValid);

        // With the extra load the old plan cannot be used as it is.
        var plan =
            await _planner.PlanAsync(Plant($"{Utility}/baseLoadMw=[2,1,1]"), new() { Method = method, Freeze = new(old, Through: 3) });

        AssertKept(old, plan.Decisions, through: 3);
        Assert.Equal(10, plan.Decisions.Sectors["utility"].Purchases["electricity"][0], 0.001);
    }

    [Fact]
    public async Task Frozen_output_that_can_no_longer_be_supplied_has_no_plan()
    {
        var failure = await Assert.ThrowsAsync<NoPlanExistsException>(
            () => _planner.PlanAsync(Plant($"{Utility}/grid/maxMw=5"), new() { Freeze = new(Plan().Decisions, Through: 2) }));

        Assert.Contains("through period 2", failure.Message);
        var shortfall = Assert.Single(failure.Shortfalls);
        Assert.Equal(("electricity", 2, 1), (shortfall.Commodity, shortfall.Period, Math.Round(shortfall.Amount, 3)));
    }

    [Fact]
    public async Task With_nothing_changed_a_frozen_plan_is_no_dearer()
    {
        var plant = await PlantPlanner.LoadAsync(Repository.PathOf("examples", "operating-rules.json"));
        var options = new PlanOptions { Gap = 0.02 };
        var old = await _planner.PlanAsync(plant, options);

        foreach (var through in new[] { 1, 10, 19, 27, 28 })
        {
            var plan = await _planner.PlanAsync(plant, options with { Freeze = new(old.Decisions, through) });

            AssertKept(old.Decisions, plan.Decisions, through);
            Assert.InRange(plan.Cost, old.LowerBound!.Value, old.Cost * (1 + 1e-9));
        }
    }

    // An old plan that ignores shortages is valid but poor, so the method has something to gain after the frozen periods.
    [Fact]
    public async Task On_random_plants_each_further_frozen_period_can_only_raise_the_cost()
    {
        var options = new PlanOptions { Gap = 1e-4 };
        var frozenRuns = 0;
        foreach (var plant in Enumerable.Range(1, 12).Select(seed => RandomPlants.Any(seed, mostPeriods: 3)))
        {
            if (await PlanOrNullAsync(WithoutShortagePenalties(plant)) is not { Decisions: var old })
            {
                continue;
            }

            var (oldCost, floor) = (PlantPlanner.Verify(plant, old).Costs.Total, double.NegativeInfinity);
            for (var through = 1; through <= plant.Periods; through++, frozenRuns++)
            {
                var plan = await _planner.PlanAsync(plant, options with { Freeze = new(old, through) });

                AssertKept(old, plan.Decisions, through);
                Assert.InRange(plan.Cost, floor - Ledger.Slack(plan.Cost), oldCost + Ledger.Slack(oldCost));
                floor = plan.LowerBound ?? floor;
            }
        }

        Assert.True(frozenRuns >= 10, $"Only {frozenRuns} plants and periods had a plan to freeze.");
    }

    private static Plant WithoutShortagePenalties(Plant plant) => plant with
    {
        Sectors =
        [
            .. plant.Sectors.Select(sector =>
                sector with { Demands = [.. sector.Demands.Select(demand => demand with { ShortagePenalty = 0 })] }),
        ],
    };

    private async Task<Plan?> PlanOrNullAsync(Plant plant)
    {
        try
        {
            return await _planner.PlanAsync(plant, new() { Gap = 0.01 });
        }
        catch (NoPlanExistsException)
        {
            return null;
        }
    }

    private static void AssertKept(Decisions old, Decisions now, int through)
    {
        foreach (var (name, before) in old.Sectors)
        {
            foreach (var (unit, schedule) in before.Units)
            {
                Assert.Equal(schedule.On.Take(through), now.Sectors[name].Units[unit].On.Take(through));
                Assert.Equal(schedule.Rate.Take(through), now.Sectors[name].Units[unit].Rate.Take(through));
            }

            foreach (var (reactor, grades) in before.Batches)
            {
                Assert.All(
                    grades, grade => Assert.Equal(grade.Value.Take(through), now.Sectors[name].Batches[reactor][grade.Key].Take(through)));
            }
        }
    }
}
