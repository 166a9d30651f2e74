using PvcPlan.Coordinator.Integrated;
using PvcPlan.Coordinator.Integrated.Prices;
using PvcPlan.Protocol;
using PvcPlan.Tests.Benchmark;
using PvcPlan.Tests.Properties;
using static PvcPlan.Tests.Properties.MethodFixture;

namespace PvcPlan.Tests.Integrated;

public sealed class EverydayStepTests(MethodFixture fixture) : IClassFixture<MethodFixture>
{
    // A run withdraws a bound that its own plan undercuts, so the cuts are tried on another method's plan.
    [Theory]
    [MemberData(nameof(MethodPropertyTests.Seeds), MemberType = typeof(MethodPropertyTests))]
    public async Task No_cut_takes_a_monolithic_plan_out_of_the_master_problem(int seed)
    {
        var plant = RandomPlants.Everyday(seed, periods: 6, hours: seed % 2 == 0 ? 8 : 24);
        if (await MonolithicAsync(plant) is not { } plan)
        {
            return;
        }

        await using var team = await fixture.Host.OpenAsync(plant, default);
        var subproblems = new Subproblems(plant, team, default);
        var master = await RelaxedMaster.OpenAsync(
            subproblems, new(subproblems, plant.Periods), [.. Enumerable.Repeat(Detail.UnitByUnit, subproblems.Count)]);
        await master.SolveAsync(Precision.First);

        var held = await master.FixAsync(master.Problem.WholeColumns, await master.ValuesOfAsync(plan), Precision.First);

        Assert.NotNull(held);
        Assert.InRange(Math.Max(held.Objective, master.Bound), double.MinValue, plan.Cost + Margin(plan.Cost));
    }

    [Theory]
    [InlineData(5, 21, 8, 0.005)]
    [InlineData(8, 168, 1, 0.001)]
    public async Task A_tighter_gap_goes_through_the_plans_of_a_wider_one(int seed, int periods, int hours, double gap)
    {
        var plant = EverydayFiles.Read(seed, periods, hours);

        var wider = await CostsAsync(10 * gap);
        var tighter = await CostsAsync(gap);

        Assert.Equal(wider, tighter.Take(wider.Length));
        Assert.Equal(tighter.OrderDescending(), tighter);

        async Task<double[]> CostsAsync(double own) =>
        [
            .. (await fixture.PlanAsync(IntegratedMethod.PlanAsync, TaskFor(plant, own))).Run.Rounds
                .Select(round => round.Cost).OfType<double>().Distinct(),
        ];
    }

    // The store holds 1 t, so only 10 + 10 + 7, 10 + 7 + 7 and 10 + 10 + 10 + 7 meet the demand.
    [Fact]
    public async Task The_first_plan_mixes_batch_sizes_to_meet_a_demand_that_one_size_would_miss()
    {
        var plant = Read("""
            { "format": 1, "name": "Sizes", "currency": "CNY", "periods": { "count": 3, "hours": 24 }, "sectors": [
              { "kind": "polymerization",
                "grades": [{ "name": "A", "demand": [26.5, 24, 37], "shortagePenalty": 100000, "stock": { "max": 1 } }],
                "reactors": [{ "name": "large", "charge": 10, "cycleHours": 6, "conversion": { "A": 1 } },
                             { "name": "small", "charge": 7, "cycleHours": 6, "conversion": { "A": 1 } }] },
              { "kind": "area", "commodities": [{ "name": "vcm", "price": 100 }] }] }
            """);

        var plan = await fixture.PlanAsync(IntegratedMethod.PlanAsync, TaskFor(plant, gap: double.MaxValue));

        Assert.Equal(88 * 100, plan.Cost, 1e-3);
    }

    private Task<Plan?> MonolithicAsync(Plant plant) =>
        fixture.PlanBrieflyAsync(MonolithicPlanning.PlanAsync, TaskFor(plant, gap: 1e-5), seconds: 0.3);
}
