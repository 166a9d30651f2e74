using System.Text.Json.Nodes;
using ClosedXML.Excel;
using PvcPlan.Tables.Workbooks;

namespace PvcPlan.Tests.Spreadsheets;

public sealed class WorkbookRoundTripTests : TableSpec
{
    public static TheoryData<string> Plants { get; } =
    [
        .. new[] { "examples", "examples/decoking-plugin", "tests/RampPlugin", "tests/cases" }.SelectMany(folder =>
            Directory.GetFiles(Repository.PathOf(folder), "*.json"))
            .Where(path => Json(path).ContainsKey("sectors")).Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    [Theory]
    [MemberData(nameof(Plants))]
    public void Every_plant_comes_back_as_it_was(string plant) => AssertSurvives(Json(Repository.PathOf(plant)), saveAgain: false);

    [Theory]
    [InlineData("=1+1")]
    [InlineData("Total")]
    [InlineData("1")]
    [InlineData("007")]
    [InlineData("b")]
    [InlineData(" padded ")]
    [InlineData("null")]
    [InlineData("\"quoted\"")]
    [InlineData("[old] line: 2 (north) c1")]
    [InlineData("two\nlines\u0001")]
    [InlineData("_x0041_")]
    [InlineData("树脂 🏭 </t>&")]
    public void Any_name_survives(string name)
    {
        var plant = JsonNode.Parse(TinyPlant().ToJsonString().Replace("\"A\"", JsonValue.Create(name).ToJsonString()))!.AsObject();
        (plant["name"], plant["currency"], plant["sectors"]![1]!["name"]) = (name, name, name);
        var cell = plant["sectors"]![1]!["cells"]![0]!;
        (cell["name"], cell["maxRate"]) = (name, new JsonArray(3, 2, 3));

        AssertSurvives(plant, saveAgain: true);
    }

    [Fact]
    public void Long_numbers_empty_lists_and_unknown_fields_survive_a_program_that_keeps_15_digits() => AssertSurvives(JsonNode.Parse("""
        { "$schema": "./plant.schema.json", "format": 1, "name": "Odd", "currency": "€", "synthesis": {},
          "periods": { "count": 2, "hours": [0.30000000000000004, 168] },
          "sectors": [
            { "kind": "utility", "name": "utility", "chpUnits": [], "coal": null, "grid": { "price": [-1e-300, 123456789.12345679] } },
            { "kind": "area", "units": [
              { "name": "U", "product": "x", "minRate": 0, "maxRate": 1.0000000000000002, "initiallyOn": false,
                "outages": [], "mustRun": [2, 1, 1, 2],
                "uses": { "coal": [0.1], "Coal dust": [1, 0, 0, 0, 0, 2.220446049250313e-16], "a/b~c": -2 }, "idleUses": {} } ] },
            { "kind": "kilns", "grid": { "price": "high" },
              "units": [ { "a.b": [[1, 2], []], "": null, "1": "1", "on": true, "text": "TRUE" } ],
              "long": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 0.1234567890123456] } ] }
        """)!.AsObject(), saveAgain: true);

    [Fact]
    public void A_plant_that_a_workbook_cannot_hold_is_refused()
    {
        var plant = TinyPlant();
        plant["name"] = new string('x', 40_000);

        AssertRefused(() => WorkbookDraft.Of(new(plant, new("plant.json"), SectorKinds.Format)), "cannot hold this plant without loss");
    }

    private void AssertSurvives(JsonObject plant, bool saveAgain)
    {
        var path = Folder.PathOf("plant.xlsx");
        var sheets = WorkbookDraft.Of(new(plant, new("plant.json"), SectorKinds.Format));
        Files.AtomicFiles.Write(path, stream => WorkbookWriter.Write(stream, sheets));
        if (saveAgain)
        {
            using var book = new XLWorkbook(path);
            Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula || cell.Value.IsBoolean);
            book.Save();
        }

        var read = Assemble(path);

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(plant.ToJsonString()), JsonNode.Parse(read.ToJsonString())), read.ToJsonString());
        Assert.Empty(Notices);
    }
}
