using System.Diagnostics;
using System.Text.Json.Nodes;
using PvcPlan.Coordinator;
using PvcPlan.Coordinator.Separate;
using PvcPlan.Hosting;
using PvcPlan.PlantFiles;
using PvcPlan.Solving;
using PvcPlan.Verification;

namespace PvcPlan.Tests.Properties;

/// <summary>One actor system for all tests of a class, on which they run planning methods.</summary>
public sealed class MethodFixture : IAsyncLifetime
{
    // Only a guard against a hang.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    internal PlanningHost Host { get; private set; } = null!;

    public async Task InitializeAsync() => Host = await PlanningHost.StartAsync(new(), CancellationToken.None);

    public async Task DisposeAsync() => await Host.DisposeAsync();

    internal static Plant Read(string json) => Read(JsonNode.Parse(json)!);

    internal static Plant Read(JsonNode document) => PlantReader.Read(document.AsObject(), new("plant.json"), SectorKinds.BuiltIn);

    internal static Plant Case(string name) => Read(File.ReadAllText(Repository.PathOf("tests", "cases", name + ".json")));

    internal static PlanTask TaskFor(Plant plant, double gap = 1e-6) => new(plant, gap, Stopwatch.StartNew(), Patience);

    /// <summary>Runs a method, and checks that its plan is valid and costs what it says.</summary>
    internal async Task<Plan> PlanAsync(PlanningMethod method, PlanTask task, CancellationToken cancel = default)
    {
        var plan = await method(task, Host, cancel);
        var verdict = Verifier.Verify(task.Plant, plan.Decisions);
        Assert.Empty(verdict.Faults);
        Assert.Equal(verdict.Costs.Total, plan.Cost, Margin(plan.Cost));
        return plan;
    }

    /// <summary>The same, ended after so many seconds once there is a plan. Null where the method proves that none exists.</summary>
    internal async Task<Plan?> PlanBrieflyAsync(PlanningMethod method, PlanTask task, double seconds)
    {
        using var share = new TimeShare(task, seconds / task.SecondsLeft, CancellationToken.None);
        try
        {
            return await PlanAsync(method, task with { Progress = share }, share.End);
        }
        catch (NoPlanExistsException)
        {
            return null;
        }
    }

    /// <summary>How far apart two costs of this size may be and still count as equal.</summary>
    internal static double Margin(double cost) => Tolerance.Relative * Math.Max(1, Math.Abs(cost));
}
