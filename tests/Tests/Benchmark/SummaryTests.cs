using System.Text.Json.Nodes;
using PvcPlan.Benchmark;
using PvcPlan.Benchmark.Everyday;
using PvcPlan.Benchmark.Sections;

namespace PvcPlan.Tests.Benchmark;

public sealed class SummaryTests
{
    private static readonly Measurement NoPlan = new(Seconds: 15, Megabytes: 900);

    // The process spends 1 s outside planning.
    [Theory]
    [InlineData(1.5, null)]
    [InlineData(2.9, null)]
    [InlineData(3, 0.2)]
    [InlineData(5.9, 0.2)]
    [InlineData(6, 0.1)]
    [InlineData(60, 0.05)]
    public void The_gap_at_a_time_is_that_of_the_last_round_that_the_whole_process_could_have_written(double seconds, double? gap)
    {
        var run = new Measurement(Seconds: 10, Megabytes: 100).With(JsonNode.Parse("""
            { "cost": 100, "lowerBound": 95, "gap": 0.05, "run": { "seconds": 9, "rounds": [
              { "seconds": 1, "lowerBound": 50, "cost": null },
              { "seconds": 2, "lowerBound": 80, "cost": 100 },
              { "seconds": 5, "lowerBound": 90, "cost": 100 }] } }
            """)!);

        Assert.Equal(gap, run.GapAt(seconds));
    }

    [Theory]
    [InlineData("", null)]
    [InlineData(""", "windows": 42""", 42)]
    public void Windows_are_counted_only_where_the_plan_states_them(string field, int? windows)
    {
        var plan = JsonNode.Parse($$"""{ "cost": 1, "run": { "seconds": 9, "rounds": []{{field}} } }""")!;

        Assert.Equal(windows, NoPlan.With(plan).Windows);
    }

    [Fact]
    public void A_median_is_the_middle_figure_or_the_mean_of_the_middle_two()
    {
        Assert.Equal(2, new Sample([9, 1, 2]).Median);
        Assert.Equal(3, new Sample([9, 1, 4, 2]).Median);
        Assert.Null(new Sample([]).Median);
    }

    [Fact]
    public void A_run_without_a_figure_counts_as_the_worst()
    {
        var sample = new Sample([null, 3, 1]);

        Assert.Equal((3, null, 2), (sample.Median, sample.Worst, sample.CountWithin(3)));
        Assert.Null(new Sample([null, 1]).Median);
    }

    [Fact]
    public void A_lead_counts_above_the_threshold_or_where_only_the_rival_has_a_plan()
    {
        Measurement[] runs = [Run(10_000, 9000), Run(10_000, 9000), Run(10_000, 9000), NoPlan, Run(10_000, 9000), NoPlan];
        Measurement[] rivals = [Run(9990, 8000), Run(9999, 9001), Run(11_000, 9050), Run(5, 4), NoPlan, NoPlan];

        Assert.Equal(new(Plants: 2, Most: 0.001), Lead.InPlan(runs, rivals));
        Assert.Equal(new(Plants: 2, Most: 0.005), Lead.InBound(runs, rivals));
    }

    [Fact]
    public void A_rival_that_is_behind_has_no_lead()
    {
        Assert.Equal(new(Plants: 0, Most: 0), Lead.InPlan([Run(100, 90)], [Run(110, 80)]));
        Assert.Equal(new(Plants: 0, Most: null), Lead.InBound([Run(100, 90)], [NoPlan]));
    }

    // Seed 6 is in shifts, and seeds 7 and 8 are in hours.
    [Fact]
    public void The_everyday_row_takes_its_early_gap_from_the_hourly_plants_alone()
    {
        Measurement[] runs =
        [
            Run(1000, 990) with { Seconds = 15, Megabytes = 300, Rounds = [new(1, 4, 500, 1000)] },
            Run(1000, 999) with { Seconds = 8, Rounds = [new(1, 1, 996, 1000), new(2, 7, 999, 1000)] },
            Run(1000, 1000) with { Seconds = 2 },
        ];

        Assert.Equal(
            ["3 of 3", "1", "2", "2", "0.1 %", "1 %", "8.0 s", "4.0 s", "300 MB", "0.4 %"],
            EverydaySection.Figures(PlantSet.Mixed.With(firstSeed: 6, count: 3), runs));
    }

    private static Measurement Run(double cost, double bound) =>
        new(Seconds: 1, Megabytes: 100) { Cost = cost, LowerBound = bound, Gap = (cost - bound) / cost };
}
