using System.Text.Json.Nodes;
using PvcPlan.Benchmark.Everyday;
using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark;

/// <summary>Runs the built command, one process at a time, in a temporary folder.</summary>
internal sealed class Bench(BenchSettings settings, TextWriter output, TextWriter progress, CancellationToken cancel) : IDisposable
{
    public static readonly string[] OnlyJson = ["--only", "json"];

    // This program runs from Benchmark/bin/CONFIGURATION/FRAMEWORK, and the command is built to the same place under Cli.
    private static readonly DirectoryInfo Build = new(AppContext.BaseDirectory);
    private static readonly string Root = Path.GetFullPath(Path.Combine(Build.FullName, "..", "..", "..", ".."));
    private static readonly string Command = Path.Combine(Root, "Cli", "bin", Build.Parent!.Name, Build.Name, "pvcplan.dll");

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("pvcplan-benchmark-");

    public BenchSettings Settings => settings;

    public IEnumerable<BenchCase> Cases =>
        BenchCase.All.Where(example => settings.Cases.Length == 0 || settings.Cases.Contains(example.Name));

    public static string Example(string name) => Path.Combine(Root, "examples", name + ".json");

    public static TimedProcess Start(params string[] arguments) => new(Command, arguments);

    public string PathOf(params string[] parts) => Path.Combine([_folder.FullName, .. parts]);

    public MarkdownTable Table(string title, params string[] headings) => new(output, title, headings);

    public Task<Measurement> PlanAsync(BenchCase example, params string[] more) =>
        PlanAsync(Example(example.Name), example.Gap, example.TimeLimit, more);

    public async Task<Measurement> PlanAsync(string plant, double gap, double seconds, params string[] more) =>
        WithPlan(await RunAsync("plan", plant, seconds, ["--gap", $"{gap:0.##########}", .. more]));

    /// <summary>A short run that is not measured.</summary>
    public Task WarmUpAsync(params string[] more) => PlanAsync(Example(BenchCase.All[0].Name), gap: 0.01, seconds: 30, more);

    /// <summary>Plans each plant to the default gap. Tables only sum such runs up, so each one's figures go to the progress.</summary>
    public async Task<IReadOnlyList<Measurement>> PlanEachAsync(PlantSet set, double seconds, double earlySeconds, string method)
    {
        var runs = new List<Measurement>();
        foreach (var plant in set.Plants)
        {
            var run = await PlanAsync(plant, RunOptions.DefaultGap, seconds, ["--method", method]);
            runs.Add(run);
            await progress.WriteLineAsync(
                $"seed {plant.Seed}, {plant.Horizon.Periods} x {plant.Horizon.Hours} h, {method}: "
                + $"first plan {Seconds(run.FirstPlanSeconds)}, gap at {earlySeconds} s {Percent(run.GapAt(earlySeconds))}, "
                + $"time {Seconds(run.Seconds)}, gap {Percent(run.Gap)}, cost {Money(run.Cost)}, bound {Money(run.LowerBound)}, "
                + Megabytes(run.Megabytes));
        }

        return runs;
    }

    /// <summary>Plans the chosen year in hours to a gap of 0, so that the run lasts its whole time.</summary>
    public Task<Measurement> PlanYearAsync(params string[] more) => PlanAsync(settings.Year, gap: 0, settings.YearSeconds, more);

    public async Task<(Measurement Integrated, Measurement Separate)> CompareAsync(BenchCase example)
    {
        var run = await RunAsync("compare", Example(example.Name), example.TimeLimit, []);
        return (WithPlan(run, "integrated"), WithPlan(run, "separate"));
    }

    public Task<Measurement> WhatIfAsync(string plant, string cases, double seconds, params string[] more) =>
        RunAsync("whatif", plant, seconds, [cases, .. more]);

    public async Task<Measurement> CheckAsync(string plant)
    {
        using var process = Start("check", plant);
        return await process.MeasureAsync(cancel);
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private Task<Measurement> PlanAsync(EverydayPlant plant, double gap, double seconds, string[] more)
    {
        plant.Save(PathOf("plant.json"));
        return PlanAsync(PathOf("plant.json"), gap, seconds, [.. OnlyJson, .. more]);
    }

    private async Task<Measurement> RunAsync(string verb, string plant, double seconds, string[] more)
    {
        // A run that finds no plan must not be credited with the one before it.
        Directory.CreateDirectory(PathOf("out")).Delete(recursive: true);
        using var process = Start([verb, plant, "--out", PathOf("out"), "--time-limit", $"{settings.Limit(seconds):0.###}", .. more]);
        return await process.MeasureAsync(cancel);
    }

    private Measurement WithPlan(Measurement run, string subfolder = "") =>
        PathOf("out", subfolder, "plan.json") is var path && File.Exists(path) ? run.With(JsonNode.Parse(File.ReadAllBytes(path))!) : run;
}
