using System.Text.Json.Nodes;
using PvcPlan.PlanFiles;
using PvcPlan.Reports;

namespace PvcPlan.Tests.Outputs;

public sealed class ComparisonOutputsTests : IDisposable
{
    private static readonly Sample Sample = new();
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_table_has_the_rows_of_the_papers_and_shares_of_the_separate_cost()
    {
        var rows = ComparisonSummary.Of(Sample.Plant, Sample.Comparison).Rows;

        Assert.Equal(
            ["total", "energy", "grid", "coal", "inventory", "materials", "switching", "shortage", "gridChange"],
            rows.Select(row => row.Key));
        Assert.Equal([1106, 255, 420, -165, -9, -50, -10, 900, 20], rows.Select(row => Math.Round(row.Saving, 9)));
        Assert.Equal(0.7, rows[2].Share!.Value, 9);
        Assert.Null(rows[3].Share);
    }

    [Fact]
    public void The_findings_give_the_range_and_where_most_is_saved() => Assert.Equal(
        [
            "Planning the plant as one saves 1,106 EUR (53.33 %).",
            "By the proven bound, the best possible plan saves between 1,106 EUR (53.33 %) and 1,114 EUR (53.71 %).",
            "Most is saved on shortage (900 EUR); the other lines together save 206 EUR.",
            "Most is saved in period 2 (1,044 EUR); the other periods together save 62 EUR.",
        ],
        ComparisonSummary.Of(Sample.Plant, Sample.Comparison).Findings);

    [Fact]
    public void Equal_plans_save_nothing_and_name_no_source()
    {
        var summary = ComparisonSummary.Of(Sample.Plant, new(Sample.Separate, Sample.Separate));

        Assert.Equal(
            ["Planning the plant as one saves nothing here.", "No bound was proven, so the best possible plan may save more."],
            summary.Findings);
        Assert.Empty(summary.MainLines);
        Assert.Empty(summary.MainPeriods);
    }

    [Fact]
    public void Each_plan_has_its_folder_and_the_comparison_stands_above_them()
    {
        var written = ComparisonOutputs.Write(_folder.Path, Sample.Plant, Sample.Comparison, OutputKinds.Json);

        Assert.Equal(
            [_folder.PathOf("comparison.json"), _folder.PathOf("integrated", "plan.json"), _folder.PathOf("separate", "plan.json")],
            written);
        Assert.Equal([968, 2074], written.Skip(1).Select(path => Math.Round(PlanFile.Read(path, Sample.Plant).Cost!.Value, 9)));
    }

    [Fact]
    public void The_files_for_programs_hold_the_table()
    {
        ComparisonOutputs.Write(_folder.Path, Sample.Plant, Sample.Comparison, OutputKinds.Json | OutputKinds.Csv);

        var json = JsonNode.Parse(File.ReadAllText(_folder.PathOf("comparison.json")))!;
        Assert.Equal("""{"atLeast":1106,"atMost":1114,"mainLines":["shortage"],"mainPeriods":[2]}""", json["saving"]!.ToJsonString());
        Assert.Equal("""{"integrated":165,"separate":0,"saving":-165,"percent":null}""", json["lines"]!["coal"]!.ToJsonString());
        Assert.Equal("""{"integrated":[181,564,223],"separate":[230,1608,236],"saving":[49,1044,13]}""", json["periods"]!.ToJsonString());
        var csv = File.ReadAllLines(_folder.PathOf("comparison.csv"));
        Assert.Equal(["line,integrated,separate,saving,percent", "grid,180,600,420,70", "coal,165,0,-165,"], [csv[0], csv[3], csv[4]]);
    }
}
