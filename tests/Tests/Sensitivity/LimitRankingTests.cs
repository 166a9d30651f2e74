using PvcPlan.Reports.Figures;
using PvcPlan.Reports.Html;
using PvcPlan.Tests.Outputs;

namespace PvcPlan.Tests.Sensitivity;

public sealed class LimitRankingTests
{
    [Theory]
    [InlineData(PlanMethod.Integrated)]
    [InlineData(PlanMethod.Monolithic)]
    public async Task The_limit_that_saves_most_comes_first(PlanMethod method)
    {
        var view = await ViewAsync("cap", method);
        var page = new Markup();
        SummarySection.AddCapacities(page, view);

        Assert.Equal([LimitKind.SaleCap, LimitKind.Sale, LimitKind.Supply], view.Findings.Limits.Select(limit => limit.Kind));
        Assert.Equal(
            "At the margin, 1 % more saves 0.8 CNY (8 CNY per t), in periods 1–2. Next: sale of ore (area), 0.42 CNY. "
            + "These values hold the units' states fixed.",
            view.Findings.Limit().Detail);
        Assert.Contains("""<tr data-limit="1"><td>Sale of ore (area)</td><td>0.42</td><td>7 CNY per t a period</td>""", page.ToString());
    }

    [Fact]
    public async Task A_plan_by_departments_ranks_by_use_and_says_so()
    {
        var view = await ViewAsync("cap", PlanMethod.Separate);

        Assert.All(view.Findings.Limits, limit => Assert.Null(limit.Worth));
        Assert.EndsWith("This plan has no marginal values, so the limits are ranked by use.", view.Findings.Limit().Detail);
    }

    [Fact]
    public void Full_reactors_that_miss_whole_batches_are_named_before_any_marginal_saving()
    {
        var sample = new Sample();
        var known = new Dictionary<LimitKey, LimitWorth> { [new(LimitKind.Units, "power", "electricity")] = new(3, 30, [1]) };
        var plan = sample.Separate with { Worths = new(() => new(known, AreFromPrices: false)) };

        var findings = new PlanView(sample.Plant, plan).Findings;

        Assert.Equal(LimitKind.Units, findings.Limits[0].Kind);
        Assert.Equal("Reactors (shop)", findings.Limit().Answer);
        Assert.EndsWith("1 % more saves most on units making electricity (power): 3 EUR.", findings.Limit().Detail);
    }

    private static async Task<PlanView> ViewAsync(string name, PlanMethod method)
    {
        var plant = TinyPlants.Named(name);
        await using var planner = await PlantPlanner.StartAsync();
        return new(plant, await planner.PlanAsync(plant, new() { Method = method }));
    }
}
