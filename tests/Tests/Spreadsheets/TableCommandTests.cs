using System.Text.Json.Nodes;
using System.Xml.Linq;
using PvcPlan.Loading;

namespace PvcPlan.Tests.Spreadsheets;

public sealed class TableCommandTests : TableSpec
{
    [Fact]
    public async Task Init_writes_one_plant_in_both_forms_and_overwrites_nothing()
    {
        Assert.Contains("stand-ins", (await Run("init", "new")).Expect(0).Output);
        var (json, workbook) = (Json(Folder.PathOf("new", "plant.json")), Folder.PathOf("new", "plant.xlsx"));
        Assert.True(File.Exists(Folder.PathOf("new", json["$schema"]!.ToString())));
        json.Remove("$schema");
        Assert.True(JsonNode.DeepEquals(json, JsonNode.Parse(Assemble(workbook).ToJsonString())));
        Assert.Equal(12, PlantLoader.Load(workbook, SectorKinds.BuiltIn, demandFile: null, Notices.Add).Periods);

        var mine = Folder.Write("plant.xlsx", "mine");
        Assert.Contains("plant.xlsx: this file already exists", (await Run("init")).Expect(2).Error);
        Assert.Equal([mine], Directory.GetFiles(Folder.Path));
        Assert.Equal("mine", File.ReadAllText(mine));
    }

    [Fact]
    public async Task Convert_writes_out_the_demand_and_the_series_from_files()
    {
        var plant = TinyPlant();
        plant["sectors"]![3]!["grid"]!["price"] = new JsonObject { ["file"] = "tariff.csv" };
        Folder.Write("plant.json", plant.ToJsonString());
        Folder.Write("tariff.csv", "500\n600\n700");
        Folder.Write("orders.csv", "Grade,1,2,3\nA,1,2,3\nB,4,5,6");

        (await Run("convert", "plant.json", "out/whole.json", "--demand", "orders.csv")).Expect(0);

        var sectors = Json(Folder.PathOf("out", "whole.json"))["sectors"]!;
        Assert.Equal([500, 600, 700], Numbers(sectors[3]!["grid"]!["price"]));
        Assert.Equal([4, 5, 6], Numbers(sectors[0]!["grades"]![1]!["demand"]));
    }

    [Fact]
    public void Convert_writes_mps()
    {
        PlantConversion.Convert(Folder.Write("plant.json", TinyPlant().ToJsonString()), Folder.PathOf("m.MPS"), SectorKinds.BuiltIn, null,
            Notices.Add);

        Assert.Equal("ENDATA", File.ReadLines(Folder.PathOf("m.MPS")).Last());
    }

    [Theory]
    [InlineData("broken.json", "old.json", "required")]
    [InlineData("old.json", "old.json", "cannot be the output")]
    [InlineData("old.json", "new.csv", "must end in .json, .xlsx or .mps")]
    public void A_conversion_that_is_refused_changes_no_file(string input, string output, string cause)
    {
        var (text, broken) = (TinyPlant().ToJsonString(), Folder.Write("broken.json", "{}"));
        var old = Folder.Write("old.json", text);

        AssertRefused(() =>
            PlantConversion.Convert(Folder.PathOf(input), Folder.PathOf(output), SectorKinds.BuiltIn, null, Notices.Add), cause);

        Assert.Equal([broken, old], Directory.GetFiles(Folder.Path).Order());
        Assert.Equal(text, File.ReadAllText(old));
    }

    [Fact]
    public async Task Fit_prints_json_or_draws_the_points_with_the_curve()
    {
        Folder.Write("meter.csv", "unit,rate,<b>use\n</text>,1,3\n</text>,2,5\n</text>,3,7\n</text>,4,9");

        var json = JsonNode.Parse((await Run("fit", "meter.csv", "--x", "rate", "--y", "use", "--json")).Expect(0).Output)!;
        Assert.Equal([1, 2], Numbers(json["coefficients"]).Select(coefficient => Math.Round(coefficient, 9)));
        Assert.Equal(0, (double)json["rsse"]!, 1e-20);
        Assert.Single(Directory.GetFiles(Folder.Path));

        Assert.Contains("4 readings from 1 to 4", (await Run("fit", "meter.csv", "--x", "rate", "--y", "use", "--by", "unit"))
            .Expect(0).Output);
        var shapes = XDocument.Load(Folder.PathOf("meter.fit.svg")).Descendants().ToArray();
        Assert.Contains(shapes, shape => shape.Value == "<b>use");
        Assert.Contains(shapes, shape => shape.Value.StartsWith("</text>: 4 readings, degree 1", StringComparison.Ordinal));
        Assert.Contains(shapes, shape => ((string?)shape.Attribute("d"))?.Count('m') == 2 * 4);
    }

    private Task<CommandOutcome> Run(params string[] arguments) => CommandProcess.RunAsync(Folder.Path, arguments);
}
