using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using PvcPlan.PlantFiles;
using PvcPlan.Tables.Format;

namespace PvcPlan.Tests.Spreadsheets;

public sealed class PlantSchemaTests : TableSpec
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(PlantSchema.Create().ToJsonString());

    [Theory]
    [InlineData("examples/operating-rules.json")]
    [InlineData("examples/new-areas.json")]
    [InlineData("examples/ramp-plugin/plant.json")]
    public void A_valid_plant_fits(string plant) => Assert.True(Fits(Json(Repository.PathOf(plant))));

    [Theory]
    [InlineData("maxRate", """{ "file": "rates.csv", "rowHours": 1 }""", true)]
    [InlineData("maxRate", """{ "column": "rate" }""", false)]
    [InlineData("maxRate", "-1", false)]
    [InlineData("maxRat", "1", false)]
    [InlineData("outages", "[1.5]", false)]
    public void A_unit_s_fields_are_checked(string field, string value, bool fits)
    {
        var plant = TinyPlant();
        plant["sectors"]![1]!["cells"]![0]![field] = JsonNode.Parse(value);

        Assert.Equal(fits, Fits(plant));
    }

    // For an unknown field the plant reader lists those that it knows at that place.
    [Fact]
    public void The_workbook_and_the_schema_have_the_fields_that_the_plant_reader_has()
    {
        List<string> described = [];
        JsonObject Probe(IEnumerable<Field> fields)
        {
            described.Add(string.Join(", ", fields.Select(field => field.Key).Order()));
            var probe = new JsonObject { ["zzzzzzzz"] = 0 };
            foreach (var field in fields.Where(field => field.Type is FieldType.Group or FieldType.List))
            {
                probe[field.Key] = field.Type == FieldType.Group ? Probe(field.Fields) : new JsonArray(Probe(field.Fields));
            }

            return probe;
        }

        var plant = Probe([.. PlantFormat.Plant, new("$schema", FieldType.Text, "", ""), new("sectors", FieldType.Text, "", "")]);
        plant["periods"]!["count"] = 1;
        plant["sectors"] = new JsonArray([.. PlantFormat.Kinds.Select(kind => new JsonObject(
            Probe(kind.Fields).Select(pair => KeyValuePair.Create(pair.Key, pair.Value?.DeepClone()))) { ["kind"] = kind.Key })]);

        var known = Assert.Throws<InputException>(() => PlantReader.Read(plant, new("probe.json"), SectorKinds.BuiltIn)).Problems
            .Select(problem => problem.Cause.Split("the fields here are ")).Where(parts => parts.Length == 2)
            .Select(parts => string.Join(", ", parts[1].Split(", ").Order()));

        Assert.Equal(described.Order(), known.Order());
    }

    private static bool Fits(JsonObject plant) => Schema.Evaluate(JsonSerializer.SerializeToElement(plant)).IsValid;
}
