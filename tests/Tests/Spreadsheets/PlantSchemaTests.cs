using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using PvcPlan.Tables.Format;

namespace PvcPlan.Tests.Spreadsheets;

public sealed class PlantSchemaTests : TableSpec
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(PlantSchema.Create(SectorKinds.Format).ToJsonString());

    [Theory]
    [InlineData("examples/operating-rules.json")]
    [InlineData("examples/new-areas.json")]
    [InlineData("examples/growing-steps.json")]
    [InlineData("examples/decoking-plugin/plant.json")]
    public void A_valid_plant_fits(string plant) => Assert.True(Fits(Json(Repository.PathOf(plant))));

    [Theory]
    [InlineData("maxRate", """{ "file": "rates.csv", "rowHours": 1 }""", true)]
    [InlineData("maxRate", """{ "column": "rate" }""", false)]
    [InlineData("maxRate", "-1", false)]
    [InlineData("maxRat", "1", false)]
    [InlineData("outages", "[1.5]", false)]
    [InlineData("kwhPerTonne", """{ "points": [[1, 2, 3]] }""", false)]
    [InlineData("overhaul", """{ "from": 1 }""", false)]
    [InlineData("overhaul", """{ "hours": 8, "to": 1.5 }""", false)]
    public void A_unit_s_fields_are_checked(string field, string value, bool fits)
    {
        var plant = TinyPlant();
        plant["sectors"]![1]!["cells"]![0]![field] = JsonNode.Parse(value);

        Assert.Equal(fits, Fits(plant));
    }

    [Fact]
    public void Ramps_points_overhauls_and_rhythms_fit() => Assert.True(Fits(OperationWorkbookTests.Plant()));

    private static bool Fits(JsonObject plant) => Schema.Evaluate(JsonSerializer.SerializeToElement(plant)).IsValid;
}
