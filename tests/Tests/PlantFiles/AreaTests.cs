using System.Text.Json.Nodes;
using PvcPlan.PlantFiles;
using PvcPlan.Tests.PlanFiles;

namespace PvcPlan.Tests.PlantFiles;

public sealed class AreaTests
{
    [Fact]
    public async Task Electrolysis_written_as_an_area_costs_the_same_within_the_gap()
    {
        var document = PlantJson.Parse(Repository.PathOf("examples", "paper-case-1.json"));
        var builtIn = PlantReader.Read(document, new("built-in"), SectorKinds.BuiltIn);
        document["sectors"]![1] = AsArea(document["sectors"]![1]!);
        var asArea = PlantReader.Read(document, new("area"), SectorKinds.BuiltIn);
        await using var planner = await PlantPlanner.StartAsync();
        var options = new PlanOptions { Gap = 0.001 };

        var (expected, actual) = (await planner.PlanAsync(builtIn, options), await planner.PlanAsync(asArea, options));

        Assert.InRange(actual.Cost, expected.LowerBound!.Value, expected.Cost / (1 - options.Gap));
        Assert.True(actual.LowerBound <= expected.Cost);
    }

    // A tonne of steam takes 0.5 t of fuel and a tonne of fuel 0.5 t of steam: 30 t for sale need 40 t of steam and 20 t of fuel.
    [Theory]
    [InlineData(PlanMethod.Integrated)]
    [InlineData(PlanMethod.Monolithic)]
    public async Task Two_areas_may_supply_each_other(PlanMethod method)
    {
        var plant = RoundNumbers.Plant(
            "/periods={'count':1,'hours':1}; /sectors=[" +
            "{'kind':'area','name':'boiler','units':[{'name':'B','product':'steam','minRate':0,'maxRate':99,'uses':{'fuel':0.5}}]," +
            "'commodities':[{'name':'steam','demand':30,'shortagePenalty':100}]}," +
            "{'kind':'area','name':'dryer'," +
            "'units':[{'name':'D','product':'fuel','minRate':0,'maxRate':99,'uses':{'steam':0.5,'wood':2,'ash':-1}}]," +
            "'commodities':[{'name':'wood','price':3},{'name':'ash','surplus':true}]}]");
        await using var planner = await PlantPlanner.StartAsync();

        var plan = await planner.PlanAsync(plant, new() { Method = method, Gap = 1e-6 });

        Assert.Equal(20 * 2 * 3, plan.Cost, 0.001);
        Assert.Equal(120 / 30.0, plan.Prices["steam"][0], 0.001);
    }

    private static JsonObject AsArea(JsonNode electrolysis)
    {
        var salt = electrolysis["materials"]![0]!.DeepClone().AsObject();
        var cells = electrolysis["cells"]!.DeepClone().AsArray();
        foreach (var cell in cells.Select(cell => cell!.AsObject()))
        {
            var megawattHours =
                new JsonArray([.. cell["kwhPerTonne"]!.AsArray().Select(term => (JsonNode)(term!.GetValue<double>() / 1000))]);
            cell.Remove("kwhPerTonne");
            cell["product"] = "chlorine";
            cell["uses"] = new JsonObject { ["electricity"] = megawattHours, ["salt"] = salt["perTonne"]!.DeepClone() };
        }

        salt.Remove("perTonne");
        cells.Add(new JsonObject
        {
            ["name"] = "burner",
            ["product"] = "hcl",
            ["minRate"] = 0,
            ["maxRate"] = 100,
            ["uses"] = new JsonObject { ["chlorine"] = 1 / electrolysis["hclPerChlorine"]!.GetValue<double>() },
        });
        return new() { ["kind"] = "area", ["units"] = cells, ["commodities"] = new JsonArray(salt) };
    }
}
