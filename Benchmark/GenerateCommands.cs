using System.CommandLine;
using PvcPlan.Benchmark.Everyday;

namespace PvcPlan.Benchmark;

/// <summary>The commands that write the benchmark's plants, and run nothing.</summary>
internal static class GenerateCommands
{
    private static readonly OrderedDictionary<string, PlantSet> Sets = new()
    {
        ["everyday"] = PlantSet.Mixed,
        ["months"] = PlantSet.Months,
        ["years"] = PlantSet.Years,
    };

    public static Command Scaling()
    {
        var file = new Argument<string>("file") { Description = "The plant file to write." };
        var weeks = BenchFlags.Whole("--weeks", 1, "The horizon. Default: 52.");
        var size = BenchFlags.Whole("--size", 1, "How many times the paper's equipment. Default: 1.");
        var seed = new Option<int>("--seed") { Description = "The same seed gives the same plant.", DefaultValueFactory = _ => 1 };
        var overloaded = new Option<bool>("--overloaded") { Description = "Ask for more than the reactors can make." };
        var command = new Command("generate", "Writes one of the plants that the scaling section runs.")
            { file, weeks, size, seed, overloaded };
        command.SetAction(parsed =>
            new GeneratedPlant(parsed.GetValue(weeks) ?? 52, parsed.GetValue(size) ?? 1, parsed.GetValue(overloaded), parsed.GetValue(seed))
                .Save(parsed.GetRequiredValue(file)));
        return command;
    }

    public static Command Everyday()
    {
        var section = new Argument<string>("section") { Description = "The section whose plants to write." };
        section.AcceptOnlyFromAmong([.. Sets.Keys]);
        var folder = new Argument<string>("folder") { Description = "Where to write everyday-SEED.json for each seed." };
        var firstSeed = BenchFlags.Whole("--first-seed", 0, "Where the seeds begin. Default: as in the section.");
        var plants = BenchFlags.Whole("--plants", 1, "How many plants. Default: as in the section.");
        var command = new Command("generate-set", "Writes the plants that the section everyday, months or years runs.")
            { section, folder, firstSeed, plants };
        command.SetAction(parsed => Sets[parsed.GetRequiredValue(section)]
            .With(parsed.GetValue(firstSeed), parsed.GetValue(plants))
            .Save(parsed.GetRequiredValue(folder)));
        return command;
    }
}
