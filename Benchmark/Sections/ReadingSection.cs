using System.Text.Json.Nodes;
using static PvcPlan.Benchmark.Cells;

namespace PvcPlan.Benchmark.Sections;

/// <summary>What a year of quarter-hour prices adds to <c>pvcplan check</c>.</summary>
internal static class ReadingSection
{
    private const string Zone = "Europe/Berlin";
    private const int Year = 2027, DearestPrice = 600;

    private static readonly TimeSpan Row = TimeSpan.FromMinutes(15);

    private static readonly (string Name, string Heading, Func<DateTimeOffset, double, string> Line)[] Exports =
    [
        ("ISO times with offsets", "Time,Price [CNY/MWh]", (start, price) => $"{start:yyyy-MM-dd'T'HH:mmzzz},{price:0.00}"),
        ("local times from and to, decimal commas", "Datum von;Datum bis;Preis [CNY/MWh]", (start, price) =>
            $"{start:dd.MM.yyyy HH:mm};{start + Row:dd.MM.yyyy HH:mm};" + $"{price:0.00}".Replace('.', ',')),
    ];

    public static async Task RunAsync(Bench bench)
    {
        var table = bench.Table("Reading prices by date", "prices", "rows", "time", "peak memory");
        var plant = JsonNode.Parse(await File.ReadAllBytesAsync(Bench.Example("growing-steps")))!;
        plant["periods"]!["timeZone"] = Zone;
        await MeasureAsync("bands in the plant file", rows: null);

        var starts = QuarterHours();
        plant["sectors"]!.AsArray().Select(sector => sector!["grid"]).OfType<JsonObject>().Single()["price"] =
            new JsonObject { ["file"] = "prices.csv" };
        foreach (var (name, heading, line) in Exports)
        {
            var random = new Random(1);
            var lines = starts.Select(start => line(start, DearestPrice * random.NextDouble()));
            await File.WriteAllLinesAsync(bench.PathOf("prices.csv"), lines.Prepend(heading));
            await MeasureAsync(name, starts.Length);
        }

        async Task MeasureAsync(string name, int? rows)
        {
            await File.WriteAllTextAsync(bench.PathOf("plant.json"), plant.ToJsonString());
            var run = await bench.CheckAsync(bench.PathOf("plant.json"));
            table.Row(name, Count(rows), $"{run.Seconds:0.00} s", Megabytes(run.Megabytes));
        }
    }

    private static DateTimeOffset[] QuarterHours()
    {
        var zone = TimeZoneInfo.FindSystemTimeZoneById(Zone);
        var newYear = new DateTime(Year, 1, 1);
        var first = new DateTimeOffset(newYear, zone.GetUtcOffset(newYear));
        var count = (int)((newYear.AddYears(1) - newYear) / Row);
        return [.. Enumerable.Range(0, count).Select(row => TimeZoneInfo.ConvertTime(first + row * Row, zone))];
    }
}
