using PvcPlan.Coordinator.Integrated;

namespace PvcPlan.Coordinator.Separate;

internal static class Comparing
{
    private const double SeparateShareOfTime = 0.5;

    /// <summary>Plans by department, then as one from that plan, which is why the integrated plan is never the dearer.</summary>
    public static async Task<Comparison> CompareAsync(
        PlanTask task, SeparateSettings settings, IWorkforce workforce, CancellationToken cancel)
    {
        var limit = task.Clock.Elapsed + (task.TimeLimit - task.Clock.Elapsed) * SeparateShareOfTime;
        var separate = await SeparateMethod.PlanAsync(task with { TimeLimit = limit, Start = null }, settings, workforce, cancel);
        var integrated = await IntegratedMethod.PlanAsync(task with { Start = separate.Decisions }, workforce, cancel);
        return new(integrated, separate);
    }
}
