using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

/// <summary>The example's cases: in one run of <c>whatif</c>, as a run of <c>plan</c> each, and one at a time on the local page.</summary>
internal static class WhatIfSection
{
    private const double TimeLimit = 120;

    private static readonly string Plant = Bench.Example("paper-case-1");
    private static readonly string Table = Path.ChangeExtension(Plant, "cases.csv");
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(20);

    public static async Task RunAsync(Bench bench)
    {
        var table = bench.Table($"What if, to {Percent(RunOptions.DefaultGap)}", "run", "cases at the gap", "time", "peak memory");
        var together = await bench.WhatIfAsync(Plant, Table, TimeLimit);
        var statuses = Statuses(bench);
        table.Row("`whatif`", Reached(statuses), Seconds(together.Seconds), Megabytes(together.Megabytes));

        Directory.Move(bench.PathOf("out", "cases"), bench.PathOf("cases"));
        List<Measurement> apart = [];
        for (var number = 1; number <= statuses.Length; number++)
        {
            apart.Add(await bench.PlanAsync(bench.PathOf("cases", $"{number}", "plant.json"), RunOptions.DefaultGap, TimeLimit));
        }

        table.Row(
            "`plan` on each changed plant", $"{apart.Count(run => run.Gap <= RunOptions.DefaultGap)} of {apart.Count}",
            Seconds(apart.Sum(run => run.Seconds)), Megabytes(apart.Max(run => run.Megabytes)));
        if (bench.Settings.MonolithicLimit(TimeLimit) is > 0 and var limit)
        {
            var monolithic = await bench.WhatIfAsync(Plant, Table, limit, "--method", "monolithic");
            table.Row(
                "`whatif --method monolithic`", Reached(Statuses(bench)), Seconds(monolithic.Seconds), Megabytes(monolithic.Megabytes));
        }

        double[] answers = [.. (await OnPageAsync(bench)).Order()];
        bench.Table("On the page", "cases", "median answer", "slowest answer", "within 1 s").Row(
            $"{answers.Length}", Seconds(answers[answers.Length / 2]), Seconds(answers[^1]), $"{answers.Count(seconds => seconds <= 1)}");
    }

    private static string?[] Statuses(Bench bench) =>
        [.. JsonNode.Parse(File.ReadAllBytes(bench.PathOf("out", "whatif.json")))!["cases"]!.AsArray()
            .Select(own => (string?)own!["status"])];

    private static string Reached(string?[] statuses) => $"{statuses.Count(status => status == "gap-reached")} of {statuses.Length}";

    // From sending a case's last row until the page is given its result. The example's cells hold no commas.
    private static async Task<List<double>> OnPageAsync(Bench bench)
    {
        using var server = Bench.Start("serve", Plant, "--no-browser", "--out", bench.PathOf("served"));
        var address = new Uri(await server.FirstLine ?? throw new InvalidOperationException("pvcplan serve did not start."));
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
        await client.GetStringAsync(address);
        await UntilIdleAsync(client);
        string[][] lines = [.. File.ReadLines(Table).Select(line => line.Split(','))];
        List<double> answers = [];
        foreach (var rows in lines[1..].GroupBy(cells => cells[0]))
        {
            var clock = new Stopwatch();
            foreach (var cells in rows)
            {
                clock.Restart();
                (await client.PostAsJsonAsync("/cases", lines[0].Zip(cells).ToDictionary())).EnsureSuccessStatusCode();
                await UntilIdleAsync(client);
            }

            answers.Add(clock.Elapsed.TotalSeconds);
        }

        return answers;
    }

    private static async Task UntilIdleAsync(HttpClient client)
    {
        var known = "";
        while (await client.GetFromJsonAsync<JsonObject>($"/state?answers={known}") is { } state && state["progress"]!.AsObject().Count > 0)
        {
            known = (string?)state["answers"];
            await Task.Delay(PollInterval);
        }
    }
}
