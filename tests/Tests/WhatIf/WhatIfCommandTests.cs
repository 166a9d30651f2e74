using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace PvcPlan.Tests.WhatIf;

public sealed class WhatIfCommandTests : IDisposable
{
    private const string DearWheat = "<i>dear</i> wheat,wheat,price,times,1.2,,\n", CheapPower = "=cheap power,grid,price,add,-100,,\n";
    private const string Blackout = "blackout,utility,baseLoadMw,set,10,,\nblackout,grid,maxMw,set,5,,\n";

    private readonly TemporaryFolder _folder = new();

    public WhatIfCommandTests() => _folder.Write("plant.json", Mill.Text);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_study_is_written_and_a_later_one_leaves_no_stale_plan_and_replaces_no_edited_plant()
    {
        var outcome = (await RunAsync(DearWheat + CheapPower + "same,M1,startCost,set,0,,\n")).Expect(0);

        Assert.Matches(@"(?s)=cheap power +67,200 +-4,800 .*same.*Proven the same.*dear</i> wheat +81,600 +\+9,600 ", outcome.Output);
        var json = JsonNode.Parse(File.ReadAllText(Out("whatif.json")))!;
        Assert.Equal(Mill.Cost, (double)json["base"]!["lowerBound"]!, 0.1);
        Assert.Equal(("<i>dear</i> wheat", "gap-reached"), ((string?)json["cases"]![0]!["name"], (string?)json["cases"]![0]!["status"]));
        Assert.All(["change", "changeAtLeast", "changeAtMost"], key => Assert.Equal(9600, (double)json["cases"]![0]![key]!, 0.1));
        var changed = await PlantPlanner.LoadAsync(Out("cases", "1", "plant.json"));
        Assert.Equal(81_600, (await PlantPlanner.VerifyAsync(changed, Out("cases", "1", "plan.json"))).Costs.Total, 0.1);
        var report = File.ReadAllText(Out("report.html"));
        Assert.DoesNotContain("<i>dear", report, StringComparison.Ordinal);
        Assert.Contains("What moved: materials +9,600", report, StringComparison.Ordinal);
        using (var book = new XLWorkbook(Out("whatif.xlsx")))
        {
            var first = book.Worksheet("Summary").Row(6);
            Assert.Equal(("=cheap power", false), (first.Cell(1).GetText(), first.Cell(1).HasFormula));
            Assert.Equal(-4800, first.Cell(4).GetDouble(), 0.1);
        }

        (await RunAsync(Blackout + CheapPower)).Expect(0);

        var blackout = JsonNode.Parse(File.ReadAllText(Out("whatif.json")))!["cases"]![0]!;
        Assert.Equal(("no-plan", null), ((string?)blackout["status"], blackout["change"]));
        Assert.Contains("electricity", (string?)blackout["cause"], StringComparison.Ordinal);
        Assert.Equal([Out("cases", "1", "plant.json")], Directory.GetFileSystemEntries(Out("cases", "1")));
        Assert.False(Directory.Exists(Out("cases", "3")));

        File.AppendAllText(Out("cases", "2", "plant.json"), "// mine");
        Assert.Contains("this file holds a plant", (await RunAsync(DearWheat + CheapPower)).Expect(2).Error, StringComparison.Ordinal);
        Assert.EndsWith("// mine", File.ReadAllText(Out("cases", "2", "plant.json")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_mistake_ends_the_command_before_any_planning()
    {
        var outcome = (await RunAsync(DearWheat + "typo,weat,price,set,1,,")).Expect(2);

        Assert.Equal("error: cases.csv: row 3, column B: unknown item \"weat\"; did you mean \"wheat\"?\n", outcome.Error);
        Assert.False(Directory.Exists(Out()));
    }

    [SkippableFact]
    public async Task Outputs_that_are_links_to_nothing_are_written()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege.");
        Directory.CreateDirectory(Out("cases", "1"));
        File.CreateSymbolicLink(Out("whatif.json"), _folder.PathOf("no-study"));
        File.CreateSymbolicLink(Out("cases", "1", "plant.json"), _folder.PathOf("no-plant"));

        (await RunAsync(DearWheat)).Expect(0);

        Assert.Equal(9600, (double)JsonNode.Parse(File.ReadAllText(Out("whatif.json")))!["cases"]![0]!["change"]!, 0.1);
        Assert.Equal(120, (await PlantPlanner.LoadAsync(Out("cases", "1", "plant.json"))).Sectors[0].Purchases[0].Price[0]);
    }

    private string Out(params string[] parts) => _folder.PathOf(["out", .. parts]);

    private Task<CommandOutcome> RunAsync(string rows)
    {
        _folder.Write("cases.csv", Mill.Headings + rows);
        return CommandProcess.RunAsync(_folder.Path, "whatif", "plant.json", "cases.csv", "--gap", "0.0000001");
    }
}
