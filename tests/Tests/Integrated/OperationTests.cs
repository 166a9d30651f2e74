using PvcPlan.Coordinator.Integrated;
using PvcPlan.Coordinator.Integrated.Smoothing;
using PvcPlan.Protocol;
using PvcPlan.Solving;
using PvcPlan.Tests.Monolithic;
using PvcPlan.Tests.Properties;
using PvcPlan.Verification;
using static PvcPlan.Tests.Properties.MethodFixture;

namespace PvcPlan.Tests.Integrated;

/// <summary>Ramps, points, overhauls and rhythms in the integrated method. Ore costs 30 a tonne, and a missed tonne 100.</summary>
public sealed class OperationTests(MethodFixture fixture) : IClassFixture<MethodFixture>
{
    private static readonly Layout Pooled = new(Detail.Pooled, PriceWindow: 100, SearchWindow: 100);

    [Theory]
    [MemberData(nameof(OperationCases.Names), MemberType = typeof(OperationCases))]
    public async Task It_proves_the_optimum_that_was_worked_out_on_paper(string name)
    {
        var (plant, cost) = OperationCases.Named(name);

        var plan = await fixture.PlanAsync(IntegratedMethod.PlanAsync, TaskFor(plant));

        Assert.Equal(cost, plan.Cost, 1e-2);
        Assert.Equal(cost, plan.LowerBound!.Value, 1e-2);
    }

    // Six mills climb from 2 t/h by 1 t/h, so they make 6 × (3 + 4 + 5 + 6) t of 240.
    [Fact]
    public async Task A_pool_of_like_ramps_proves_its_optimum()
    {
        const string Slow = "'initiallyOn': true, 'initialRate': 2, 'rampUp': 1, 'startRate': 1";
        var plant = Mills(periods: 4, demand: "60", [.. Enumerable.Repeat(Slow, 6)]);

        var plan = await fixture.PlanAsync((task, team, cancel) => IntegratedMethod.PlanAsync(task, Pooled, team, cancel), TaskFor(plant));

        Assert.Equal(108 * 30 + 132 * 100, plan.Cost, 1e-2);
        Assert.Equal(plan.Cost, plan.LowerBound!.Value, 0.1);
    }

    // The demand needs all six mills in periods 1 and 2. The two crews fill the other three, so four make 40 t of the 50 in each.
    [Fact]
    public async Task A_pool_fits_its_overhauls_to_the_crews_and_the_demand()
    {
        var plant = Mills(periods: 5, demand: "[60, 60, 50, 50, 50]", [.. Enumerable.Repeat("'overhaul': { 'hours': 1 }", 6)], crews: 2);

        var plan = await fixture.PlanAsync((task, team, cancel) => IntegratedMethod.PlanAsync(task, Pooled, team, cancel), TaskFor(plant));

        Assert.Equal(240 * 30 + 30 * 100, plan.Cost, 1e-2);
        Assert.Equal(plan.Cost, plan.LowerBound!.Value, 0.1);
    }

    // Mill k starts at its minimum of 1 t/h and then gains k / 10 t/h an hour. All that they make is sold.
    [Fact]
    public async Task A_fleet_of_unlike_ramps_is_searched_to_its_optimum()
    {
        string[] units =
            [.. Enumerable.Range(1, 14).Select(k => $"'initiallyOn': false, 'startRate': 1, 'rampUp': {k}e-1, 'minUpHours': {k % 5}")];
        var plant = Mills(periods: 6, demand: "200", units, minRate: 1);
        const double Made = 14 * 6 + 10.5 * 15;

        var plan = await fixture.PlanAsync((task, team, cancel) => IntegratedMethod.PlanAsync(task, Pooled, team, cancel), TaskFor(plant));

        Assert.Equal(Made * 30 + (1200 - Made) * 100, plan.Cost, 1e-1);
        Assert.Equal(plan.Cost, plan.LowerBound!.Value, 0.2);
    }

    // The sum of the ramps would let the slow mill borrow the quick one's. It makes 3, 4, ..., 10 t/h, and the quick one 10 at once.
    [Fact]
    public async Task The_smoothed_steps_keep_each_unit_to_its_own_ramp()
    {
        var plant = Mills(
            periods: 60,
            demand: "25",
            ["'initiallyOn': true, 'initialRate': 2, 'rampUp': 1, 'startRate': 1", "'initiallyOn': true, 'initialRate': 10, 'rampUp': 5"],
            minRate: 1);
        const double Made = 1200 - (7 + 6 + 5 + 4 + 3 + 2 + 1), Cost = Made * 30 + (1500 - Made) * 100;

        var soFar = await SmoothedAsync(plant, gap: 0.03);

        Assert.Equal(Cost, soFar.Incumbent!.Cost, 1.0);
        Assert.InRange(soFar.Bound!.Value, 0.97 * Cost, Cost + Margin(Cost));
    }

    // Every hour out misses 10 t, except in hours 31 to 34, when nothing is asked for. The overhaul takes two more than those.
    [Fact]
    public async Task The_smoothed_steps_date_an_overhaul_and_count_it_in_the_bound()
    {
        var demand = string.Join(", ", Enumerable.Range(1, 60).Select(hour => hour is >= 31 and <= 34 ? 0 : 12));
        var plant = Mills(periods: 60, $"[{demand}]", ["'overhaul': { 'hours': 6 }"], minRate: 1);
        const double Cost = 540 * 30 + (672 - 540) * 100, WithoutOverhaul = Cost - 20 * 70;

        var soFar = await SmoothedAsync(plant, gap: 0.01);

        Assert.Equal(Cost, soFar.Incumbent!.Cost, 1.0);
        Assert.InRange(soFar.Incumbent.Decisions.Sectors["works"].Units["M0"].OverhaulStart!.Value, 28, 30);
        Assert.InRange(soFar.Bound!.Value, (Cost + WithoutOverhaul) / 2, Cost + Margin(Cost));
    }

    [Fact]
    public async Task An_initial_rate_that_rounding_put_above_the_stop_rate_still_allows_a_stop()
    {
        var plant = Mills(periods: 2, demand: "0", ["'initiallyOn': true, 'initialRate': 3.0000001, 'stopRate': 3"], minRate: 2);

        var plan = await fixture.PlanAsync(IntegratedMethod.PlanAsync, TaskFor(plant));

        Assert.Equal([false, false], plan.Decisions.Sectors["works"].Units["M0"].On);
    }

    // Seed 23 has a batch that is charged before a window and yields after it.
    [Fact]
    public async Task A_batch_may_span_a_whole_window()
    {
        var plant = RandomPlants.Any(23, mostPeriods: 6);
        var layout = new Layout(Detail.Pooled, PriceWindow: 2, SearchWindow: 3);

        var plan = await fixture.PlanBrieflyAsync(
            (task, team, cancel) => IntegratedMethod.PlanAsync(task, layout, team, cancel), TaskFor(plant), seconds: 0.1);

        var crossings = plant.Sectors.SelectMany(sector => sector.Reactors).SelectMany(reactor => reactor.Crossings);
        Assert.Contains(crossings, crossing => crossing.Last > crossing.First + 1);
        Assert.NotNull(plan);
    }

    // No rounding of this plant's states has a dispatch. A search to its end would give a plan within 1 % of the bound, much later.
    [Fact]
    public async Task Where_rounding_gives_no_plan_the_search_hands_over_its_first_solution()
    {
        var plan = await fixture.PlanBrieflyAsync(IntegratedMethod.PlanAsync, TaskFor(RandomPlants.Everyday(116, 24, 1)), seconds: 0.1);

        Assert.InRange(plan!.Run.Rounds.First(round => round.Cost is not null).Cost!.Value, 1.1 * plan.LowerBound!.Value, double.MaxValue);
    }

    private static Plant Mills(int periods, string demand, string[] units, int? crews = null, int minRate = 0)
    {
        var mills = units.Select((more, k) =>
            $"{{ 'name': 'M{k}', 'product': 'meal', 'minRate': {minRate}, 'maxRate': 10, 'uses': {{ 'ore': 1 }}, {more} }}");
        return OperationCases.Read($"'count': {periods}, 'hours': 1", $$"""
            { 'kind': 'area', 'name': 'works', {{(crews is null ? "" : $"'overhaulsAtOnce': {crews},")}}
              'units': [{{string.Join(", ", mills)}}],
              'commodities': [{ 'name': 'ore', 'price': 30 }, { 'name': 'meal', 'demand': {{demand}}, 'shortagePenalty': 100 }] }
            """);
    }

    private async Task<BestSoFar> SmoothedAsync(Plant plant, double gap)
    {
        var soFar = new BestSoFar(TaskFor(plant, gap), PlanMethod.Integrated);
        await using var team = await fixture.Host.OpenAsync(plant, default);
        Assert.True(await SmoothedMethod.RunAsync(new(plant, team, default), periodsPerHour: 1, soFar));
        Assert.Empty(Verifier.Verify(plant, soFar.Incumbent!.Decisions).Faults);
        return soFar;
    }
}
