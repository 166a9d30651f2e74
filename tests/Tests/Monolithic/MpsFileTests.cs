using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using PvcPlan.Loading;
using PvcPlan.Monolithic;
using PvcPlan.Tests.Properties;

namespace PvcPlan.Tests.Monolithic;

public sealed class MpsFileTests
{
    private static readonly string? Cbc = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "cbc")).FirstOrDefault(File.Exists);

    // Each unit makes 1 t/h from as much ore as its number says. The rule holds the cheapest to between 0.25 and 0.5.
    private static Plant AwkwardNames()
    {
        string[] names = ["电石炉 1", "a b", "a_b", "a.b", "A b", "line\nENDATA", new('x', 300), new string('x', 300) + "y"];
        var sector = new Sector("一号 车间", "area")
        {
            Units = [.. names.Select((name, n) => new Unit(name, "p", 0, 1, [new("p", new(0, 1)), new("ore", new(0, -(n + 1)))]))],
            Purchases = [new("ore", 0.1 + 0.2, double.PositiveInfinity)],
            Demands = [new("p", 8, 100)],
            Rules = [new("ramp", [new(Decision.Rate, names[0], 0, 1)], 0.25, 0.5)],
        };
        return new("名字 * test", "¥", [1], RandomPlants.Synthesis, [sector]);
    }

    [SkippableTheory]
    [InlineData("negative-price", 3400)]
    [InlineData("rest-near-the-end", 28_800)]
    [InlineData("run-already-begun", 44_040)]
    [InlineData("steady-grid", 27_600)]
    [InlineData("unequal-periods", 249_300)]
    [InlineData("wagner-whitin", 864)]
    [InlineData("wood-wollenberg-3a", 8194.356)]
    public void Cbc_finds_the_known_optimum(string name, double optimum) => Assert.Equal(optimum, Solve(MethodFixture.Case(name)), 0.01);

    [SkippableTheory]
    [MemberData(nameof(OperationCases.Names), MemberType = typeof(OperationCases))]
    public void Cbc_keeps_ramps_points_overhauls_and_rhythms(string name)
    {
        var (plant, cost) = OperationCases.Named(name);

        Assert.Equal(cost, Solve(plant), 0.01);
    }

    [SkippableFact]
    public void Cbc_reads_awkward_names_and_a_rule_with_two_limits() =>
        Assert.Equal(0.3 * (0.5 + 2 + 3 + 4 + 5 + 6 + 7 + 8) + 0.5 * 100, Solve(AwkwardNames()), 1e-6);

    // With the limit as typed, a state of 1e-9 would run the line and save its start.
    [SkippableFact]
    public void A_vast_limit_is_narrowed_in_the_file()
    {
        var (text, notices) = Converted("unlimited-line");

        Assert.Empty(notices);
        Assert.DoesNotContain("1680000000", text, StringComparison.Ordinal);
        Assert.Equal(462, Solve(text), 0.01);
    }

    [Fact]
    public void A_limit_that_stays_vast_is_named() =>
        Assert.Matches("^warning: .*maxRate of Line in shop.*false optimum", Assert.Single(Converted("free-lines-in-a-row").Notices));

    [Fact]
    public void Names_are_short_plain_and_distinct()
    {
        var lines = Lines(AwkwardNames());

        var rows = lines.SkipWhile(line => line != "ROWS").Skip(1).TakeWhile(line => line != "COLUMNS").Select(line => line[3..]).ToArray();
        Assert.All(rows, name => Assert.Matches("^[a-z][A-Za-z0-9_.]{0,150}$", name));
        Assert.Equal(rows, rows.Distinct(StringComparer.OrdinalIgnoreCase));
        Assert.Equal(8, rows.Count(name => name.StartsWith("mix.", StringComparison.Ordinal)));
        Assert.Contains("* u7535u77F3u7089_1 is 电石炉 1", lines);
        Assert.Single(lines, "ENDATA");
    }

    [Fact]
    public void Numbers_keep_every_digit() =>
        Assert.Contains(" buy.u4E00u53F7_u8F66u95F4.ore.t1 cost 0.30000000000000004", Lines(AwkwardNames()));

    private static string[] Lines(Plant plant)
    {
        using var text = new StringWriter();
        MpsFile.Write(text, plant);
        return text.ToString().Split('\n');
    }

    private static (string Text, List<string> Notices) Converted(string name)
    {
        using var folder = new TemporaryFolder();
        var (plant, model) = (Repository.PathOf("tests", "cases", "vast", name + ".json"), folder.PathOf("model.mps"));
        var notices = new List<string>();
        PlantConversion.Convert(plant, model, SectorKinds.BuiltIn, demandFile: null, notices.Add);
        return (File.ReadAllText(model), notices);
    }

    private static double Solve(Plant plant) => Solve(string.Join('\n', Lines(plant)));

    private static double Solve(string text)
    {
        Skip.If(Cbc is null, "cbc is not installed.");
        using var folder = new TemporaryFolder();
        var model = folder.Write("model.mps", text);
        using var cbc = Process.Start(new ProcessStartInfo(Cbc, [model, "solve"]) { RedirectStandardOutput = true })!;
        var log = cbc.StandardOutput.ReadToEnd();
        Assert.Contains("read with 0 errors", log, StringComparison.Ordinal);
        Assert.Contains("Optimal solution found", log, StringComparison.Ordinal);
        return double.Parse(Regex.Match(log, @"Objective value:\s+(\S+)").Groups[1].Value, CultureInfo.InvariantCulture);
    }
}
