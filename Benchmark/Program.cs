using System.CommandLine;
using System.Runtime.InteropServices;
using PvcPlan.Benchmark.Sections;

namespace PvcPlan.Benchmark;

internal static class Program
{
    private static readonly OrderedDictionary<string, Func<Bench, Task>> Sections = new()
    {
        ["cases"] = CasesSection.RunAsync,
        ["everyday"] = EverydaySection.RunAsync,
        ["months"] = HourlySections.MonthsAsync,
        ["years"] = HourlySections.YearsAsync,
        ["scaling"] = ScalingSection.RunAsync,
        ["threads"] = ThreadsSection.RunAsync,
        ["cluster"] = ClusterSection.RunAsync,
        ["compare"] = CompareSection.RunAsync,
        ["whatif"] = WhatIfSection.RunAsync,
        ["outputs"] = OutputsSection.RunAsync,
        ["reading"] = ReadingSection.RunAsync,
    };

    private static async Task<int> Main(string[] args)
    {
        var sections = new Argument<string[]>("sections")
        { Description = "The sections to run. Default: all.", Arity = ArgumentArity.ZeroOrMore };
        sections.AcceptOnlyFromAmong([.. Sections.Keys]);
        var flags = new BenchFlags();
        var root = new RootCommand("Times the built pvcplan command and prints Markdown tables.")
            { sections, GenerateCommands.Scaling(), GenerateCommands.Everyday() };
        foreach (var option in flags.All)
        {
            root.Options.Add(option);
        }

        root.SetAction(async (parsed, cancel) =>
        {
            using var bench = new Bench(flags.Read(parsed), Console.Out, Console.Error, cancel);
            await RunAsync(bench, parsed.GetValue(sections) is [_, ..] chosen ? chosen : Sections.Keys);
        });
        return await root.Parse(args).InvokeAsync();
    }

    private static async Task RunAsync(Bench bench, IEnumerable<string> sections)
    {
        Console.WriteLine(
            $"{Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}");

        // The first run reads the program from disk, which no later run has to.
        await bench.WarmUpAsync();
        foreach (var section in sections)
        {
            await Sections[section](bench);
        }
    }
}
