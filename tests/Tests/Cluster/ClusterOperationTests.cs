using PvcPlan.Coordinator.Integrated;
using PvcPlan.Tests.Calendars;
using PvcPlan.Tests.Properties;
using PvcPlan.Tests.Rolling;

namespace PvcPlan.Tests.Cluster;

public sealed class ClusterOperationTests(MethodFixture local) : CalendarSpec, IClassFixture<MethodFixture>
{
    [Fact]
    public async Task Ramps_points_overhauls_and_rhythms_give_the_same_plan_on_a_node()
    {
        var (periods, sectors) = OperatedPlants.Draw(seed: 2);
        var plant = Load(PlantFile($"{periods}, 'hoursBefore': 0.5", sectors));
        var expected = await local.PlanAsync(IntegratedMethod.PlanAsync, MethodFixture.TaskFor(plant, gap: 1e-3));
        await using var cluster = new LoopbackCluster();
        await cluster.StartNodeAsync();

        var plan = await IntegratedMethod.PlanAsync(MethodFixture.TaskFor(plant, gap: 1e-3), await cluster.Host, CancellationToken.None);

        Assert.Empty(PlantPlanner.Verify(plant, plan.Decisions).Faults);
        Assert.Equal((expected.Cost, expected.LowerBound), (plan.Cost, plan.LowerBound));
        Assert.Contains(plan.Decisions.Sectors["polymerization"].Carried.Values, grades => grades.Any(grade => grade is not null));
        Assert.All(plant.Sectors, sector => Assert.Contains(sector.Name, plan.Run.Nodes.Keys));
        Assert.DoesNotContain("could not do", cluster.Notices.Text, StringComparison.Ordinal);
    }
}
