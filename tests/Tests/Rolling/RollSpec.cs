using System.Text.Json.Nodes;
using PvcPlan.Tests.Calendars;
using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Rolling;

/// <summary>Plans a plant file and rolls it forward, as a user of the library does.</summary>
public abstract class RollSpec(PlannerFixture fixture) : CalendarSpec, IClassFixture<PlannerFixture>
{
    protected PlantPlanner Planner => fixture.Planner;

    protected string PlanPath => Folder.PathOf("plan.json");

    protected JsonObject Next => Json(Folder.PathOf("next.json"));

    protected async Task<Plan> PlanAsync(string path, double gap = 1e-6)
    {
        var plant = Load(path);
        var plan = await Planner.PlanAsync(plant, new() { Gap = gap });
        await PlantPlanner.SavePlanAsync(plant, plan, PlanPath);
        return plan;
    }

    /// <param name="actuals">The rows of a table, without its headings.</param>
    protected Task<RolledPlant> RollAsync(
        string path, string at, bool keepLength = false, string? actuals = null, string next = "next.json") =>
        Planner.RollAsync(path, PlanPath, Folder.PathOf(next), new(at)
        {
            KeepLength = keepLength,
            ActualsFile = actuals is null ? null : Csv($"item,value,hours in state,sector|{actuals}", "actuals.csv"),
            Load = new() { Notice = Notices.Add },
        });

    protected async Task<RolledPlant> PlanAndRollAsync(
        string path, string at, bool keepLength = false, string? actuals = null, string next = "next.json")
    {
        await PlanAsync(path);
        return await RollAsync(path, at, keepLength, actuals, next);
    }

    /// <summary>The plan file without its first periods. An overhaul that is under way then begins at once.</summary>
    protected string RestOfPlan(int first, Plant next)
    {
        JsonNode? Rest(JsonNode? node) => node switch
        {
            JsonArray list => new JsonArray([.. list.Skip(first).Select(value => value?.DeepClone())]),
            JsonObject fields => new JsonObject(fields.Select(field => KeyValuePair.Create(field.Key, Rest(field.Value)))),
            _ => Math.Max(1, node!.GetValue<int>() - first),
        };
        var sectors = Rest(Json(PlanPath)["sectors"])!;
        foreach (var sector in next.Sectors)
        {
            foreach (var unit in sector.Units.Where(unit => unit.Overhaul is null))
            {
                sectors[sector.Name]!["units"]![unit.Name]!.AsObject().Remove("overhaulStart");
            }
        }

        return Folder.Write("rest.json", new JsonObject { ["sectors"] = sectors }.ToJsonString());
    }

    protected static async Task AssertRefusedAsync(Func<Task> roll, params string[] parts)
    {
        var refusal = await Assert.ThrowsAsync<InputException>(roll);
        AssertRefused(() => throw refusal, parts);
    }
}
