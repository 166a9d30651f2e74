using PvcPlan.Reports.Figures;
using PvcPlan.Time;

namespace PvcPlan.Tests.Outputs;

public sealed class FindingsTests
{
    private static readonly Sample Sample = new();

    [Fact]
    public void Costs_fall_in_the_periods_in_which_they_are_paid()
    {
        var lines = new PlanView(Sample.Plant, Sample.Integrated).CostLines;

        Assert.Equal(
            [
                "grid 0 60 120", "coal 65 100 0", "inventory 9 0 0", "materials 100 100 100", "switching 7 0 3", "shortage 0 300 0",
                "gridChange 0 4 0",
            ],
            lines.Select(line => $"{line.Key} {string.Join(' ', line.ByPeriod.Select(Wording.Number))}"));
        Assert.All(lines, line => Assert.Equal(line.Total, line.ByPeriod.Sum(), 9));
    }

    [Fact]
    public void Missed_demand_is_named_with_its_period_and_penalty() => Assert.Equal(
        new("Is any demand missed?", "12 t missed", "Short of G in period 2. Penalties are 1,200 EUR.", IsWarning: true),
        Of(Sample.Separate).Demand());

    [Fact]
    public void A_shortage_of_less_than_a_batch_is_called_so() =>
        Assert.StartsWith("Short of G in period 2, each time by less than one batch.", Of(Sample.Integrated).Demand().Detail);

    [Fact]
    public void A_shortage_within_the_tolerance_is_no_missed_demand()
    {
        var plant = Sample.Plant;
        var shop = plant.Sectors[0] with { Demands = [new(Sample.Grade, new([9, 27.000001, 18]), 100)] };

        var demand = new PlanView(plant with { Sectors = [shop, plant.Sectors[1]] }, Sample.Integrated).Findings.Demand();

        Assert.Equal(("None", false), (demand.Answer, demand.IsWarning));
    }

    [Fact]
    public void A_limit_on_output_ranks_before_one_on_cost_and_that_before_a_full_store()
    {
        var findings = Of(Sample.Integrated);

        Assert.Equal(
            ["Reactors (shop)", "Units making electricity (power)", "Room to store G (shop)", "Supply of electricity (power)"],
            findings.Limits.Select(limit => limit.Name));
        Assert.Equal(6 / 8.0, findings.Limits[0].Use.MeanUse, 9);
        Assert.StartsWith("Nothing to spare in periods 1–2. That covers every period with missed demand.", findings.Limit().Detail);
    }

    [Theory]
    [InlineData(960, "Within 0.827 %")] // 8 / 968 is 0.8264 %, and a promise is rounded up.
    [InlineData(967.9999, "Within 0.001 %")]
    [InlineData(968, "Proven best")]
    [InlineData(double.NegativeInfinity, "Not proven")]
    public void The_gap_is_never_shown_smaller_than_it_is(double bound, string answer) =>
        Assert.Equal(answer, Of(Sample.Integrated with { LowerBound = bound }).Nearness().Answer);

    [Fact]
    public void The_bound_is_never_shown_higher_than_it_is() =>
        Assert.Contains("less than 960.12 EUR", Of(Sample.Integrated with { LowerBound = 960.129 }).Nearness().Detail);

    [Fact]
    public void The_bound_of_a_frozen_plan_speaks_only_of_plans_that_keep_the_frozen_part()
    {
        var nearness = new PlanView(Sample.Plant, Sample.Integrated) { FrozenThrough = 2 }.Findings.Nearness();

        Assert.Contains("no plan that keeps the frozen periods 1–2 costs less than 960 EUR", nearness.Detail);
    }

    [Theory]
    [InlineData(new[] { 4 }, "period 5")]
    [InlineData(new[] { 0, 1, 2, 6, 8 }, "periods 1–3, 7 and 9")]
    [InlineData(new[] { 0, 2, 4, 6, 8, 10, 12, 13, 20 }, "periods 1, 3, 5, 7, 9, 11 and 3 more")]
    public void Periods_are_listed_from_one_in_runs(int[] periods, string text) =>
        Assert.Equal(text, new PeriodTimes(Enumerable.Repeat(1.0, 21), calendar: null).List(periods));

    [Theory]
    [InlineData(1234567.5, "1,234,568")]
    [InlineData(12.345678, "12.35")]
    [InlineData(-0.0001, "0")]
    public void Numbers_are_rounded_for_reading(double value, string text) => Assert.Equal(text, Wording.Number(value));

    private static PlanFindings Of(Plan plan) => new PlanView(Sample.Plant, plan).Findings;
}
