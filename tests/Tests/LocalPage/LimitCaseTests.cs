using PvcPlan.Cases;
using PvcPlan.Reports.Figures;
using PvcPlan.Server.Studies;
using PvcPlan.Tests.Sensitivity;

namespace PvcPlan.Tests.LocalPage;

public sealed class LimitCaseTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // The kiln's further 2 t save 100 each. Its fuel costs 20, and rises by 2.05, 2 or 3 t/h on the three curves.
    [Theory]
    [InlineData("curve", 200 - 2.05 * 2 * 20)]
    [InlineData("points", 200 - 2 * 2 * 20)]
    [InlineData("points beyond", 200 - 3 * 2 * 20)]
    [InlineData("ramp", (0.2 + 0.4) * 2 * 80)]
    [InlineData("store", 0.5 * (30 - 10 - 1))]
    [InlineData("supply", 0.8 * (70 - 10))]
    [InlineData("market", 0.6 * (25 - 10))]
    [InlineData("cap", 18 - 10)]
    [InlineData("demand charge", (200 - 100) * 4 - 150)]
    [InlineData("export", 5 * (300 - 200) * 2)]
    [InlineData("rhythm", 100 - 10)]
    public async Task A_tenth_more_of_the_first_limit_saves_what_is_worked_out_by_hand(string name, double saving)
    {
        var path = _folder.Write("plant.json", TinyPlants.TextOf(name));
        var source = new BasePlant(path, new());
        var options = new PlanOptions { Gap = 1e-7 };
        await using var planner = await PlantPlanner.StartAsync();
        var first = new PlanView(source.Plant, await planner.PlanAsync(source.Plant, options)).Findings.Limits[0];

        var result = await planner.WhatIfAsync(path, [LimitCase.Of(first, source)], options);

        Assert.Equal(-saving, result.Cases[0].Change!.Value, 0.01);
    }
}
