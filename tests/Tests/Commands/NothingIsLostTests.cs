using System.Text.Json.Nodes;
using PvcPlan.Cluster.Tls;
using PvcPlan.Loading;

namespace PvcPlan.Tests.Commands;

/// <summary>Each command hands all that it reads and writes to the guard, which has tests of its own.</summary>
public sealed class NothingIsLostTests : IDisposable
{
    private const string Prices = "price\n500\n600\n700\n";

    private static readonly string TinyPlant = Repository.PathOf("tests", "cases", "tiny-plant.json");
    private static readonly string OneUnit = Repository.PathOf("tests", "cases", "negative-price.json");

    private readonly TemporaryFolder _folder = new();

    public NothingIsLostTests() => Directory.CreateDirectory(_folder.PathOf("out", "csv"));

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("plan", "out/plan.xlsx")]
    [InlineData("plan", "out/plan.json")]
    [InlineData("compare", "out/separate/plan.json")]
    public async Task The_plant_is_not_replaced(string command, string plant)
    {
        Convert(TinyPlant, plant);

        await AssertRefusedAsync(plant, "is read as the plant", command, plant);
    }

    [Fact]
    public async Task A_plant_that_the_run_does_not_read_is_not_replaced()
    {
        Convert(TinyPlant, "out/plan.xlsx");

        await AssertRefusedAsync("out/plan.xlsx", "holds a plant", "plan", OneUnit);
    }

    [Fact]
    public async Task A_tariff_among_the_outputs_is_a_conflict_only_where_it_would_be_written()
    {
        var plant = JsonNode.Parse(await File.ReadAllTextAsync(OneUnit))!;
        plant["sectors"]![0]!["grid"]!["price"] = new JsonObject { ["file"] = "out/csv/prices.csv" };
        _folder.Write("plant.json", plant.ToJsonString());
        var tariff = _folder.Write("out/csv/prices.csv", Prices);

        await AssertRefusedAsync("out/csv/prices.csv", "is read as a series of the plant", "plan", "plant.json");
        (await RunAsync("plan", "plant.json", "--only", "json")).Expect(0);

        Assert.Equal(Prices, await File.ReadAllTextAsync(tariff));
    }

    [Fact]
    public async Task The_demand_a_plug_in_and_the_certificate_are_not_replaced()
    {
        _folder.Write("out/csv/deliveries.csv", "Grade,1,2,3\nA,1,2,3\nB,4,5,6");
        var built = Path.GetRelativePath(Repository.PathOf("Cli"), CommandProcess.Folder);
        File.Copy(Repository.PathOf("tests", "RampPlugin", built, "RampPlugin.dll"), _folder.PathOf("out", "report.html"));
        File.Move(CertificateAuthority.Issue(_folder.Path, ["planner"], DateTimeOffset.UtcNow)[^1], _folder.PathOf("out", "plan.json"));

        var error = await AssertRefusedAsync("out/csv/deliveries.csv", "is read as the demand", "plan", TinyPlant,
            "--demand", "out/csv/deliveries.csv", "--plugin", "out/report.html",
            "--listen", "127.0.0.1:0", "--certificate", "out/plan.json");

        Assert.Contains("report.html: this file is read as a plug-in", error, StringComparison.Ordinal);
        Assert.Contains("plan.json: this file is read as the certificate", error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Only_the_new_plan_may_replace_the_frozen_one()
    {
        (await RunAsync("plan", OneUnit)).Expect(0);
        (await RunAsync("plan", OneUnit, "--freeze", "./out/plan.json", "--through", "1")).Expect(0);
        File.Move(_folder.PathOf("out", "plan.json"), _folder.PathOf("out", "report.html"), overwrite: true);

        await AssertRefusedAsync(
            "out/report.html", "is read as the plan to freeze", "plan", OneUnit, "--freeze", "out/report.html", "--through", "1");
        await AssertRefusedAsync("out/plan.xlsx", "is a plan's workbook", "plan", OneUnit, "--freeze", "out/plan.xlsx", "--through", "1");
    }

    [Fact]
    public async Task A_read_only_output_is_refused_before_planning()
    {
        File.SetAttributes(_folder.Write("out/csv/units.csv", "approved"), FileAttributes.ReadOnly);

        await AssertRefusedAsync("out/csv/units.csv", "is read-only", "plan", OneUnit);
    }

    [Fact]
    public async Task The_drawing_of_a_fit_does_not_replace_the_readings()
    {
        _folder.Write("meter.svg", "rate,use\n1,3\n2,5\n3,7\n4,9");

        await AssertRefusedAsync(
            "meter.svg", "is read as the meter readings", "fit", "meter.svg", "--x", "rate", "--y", "use", "--out", "meter.svg");
    }

    private void Convert(string plant, string output) =>
        PlantConversion.Convert(plant, _folder.PathOf(output), SectorKinds.BuiltIn, demandFile: null, _ => { });

    private Task<CommandOutcome> RunAsync(params string[] arguments) => CommandProcess.RunAsync(_folder.Path, arguments);

    private async Task<string> AssertRefusedAsync(string file, string cause, params string[] arguments)
    {
        var before = Contents();

        var outcome = (await RunAsync(arguments)).Expect(2);

        Assert.Matches($"(?m)^error: {file}: this (file )?{cause}", outcome.Error.Replace('\\', '/'));
        Assert.DoesNotContain("Planning", outcome.Error, StringComparison.Ordinal);
        Assert.Empty(outcome.Output);
        Assert.Equal(before, Contents());
        return outcome.Error;
    }

    private Dictionary<string, byte[]> Contents() =>
        Directory.GetFileSystemEntries(_folder.Path, "*", SearchOption.AllDirectories)
            .ToDictionary(path => path, path => File.Exists(path) ? File.ReadAllBytes(path) : []);
}
