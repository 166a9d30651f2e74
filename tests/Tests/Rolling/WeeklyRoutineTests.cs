using System.Globalization;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using PvcPlan.Tests.Calendars;

namespace PvcPlan.Tests.Rolling;

/// <summary>The routine of docs/rolling.md, through the command, by a planner who keeps everything in the workbook.</summary>
public sealed class WeeklyRoutineTests : CalendarSpec
{
    private const int Weeks = 13, Horizon = 4, WeekOfTrip = 3;

    private static readonly DateTime Monday = new(2027, 1, 4);

    private readonly Random _random = new(7);

    [Fact]
    public async Task Every_week_has_a_plan_whatever_really_happened()
    {
        Convert(Folder.Write("plant.json", Works().ToJsonString()), "week-0.xlsx");
        Enumerable.Range(0, Horizon).ToList().ForEach(week => AddOrders("week-0.xlsx", week));
        await RunAsync("plan", "week-0.xlsx", "--only", "json");
        var told = "";
        for (var week = 1; week <= Weeks; week++)
        {
            var (next, date) = ($"week-{week}.xlsx", $"{Monday.AddDays(7 * week):yyyy-MM-dd}");
            string[] roll = ["roll", $"week-{week - 1}.xlsx", "out/plan.json", "--at", date, "--out", next, "--keep-length"];
            await RunAsync(roll);
            var counts = Miscount($"week-{week}-actuals.csv", trips: week == WeekOfTrip);
            var rolled = await RunAsync([.. roll, "--actuals", $"week-{week}-actuals.csv"]);
            var ordered = AddOrders(next, week + Horizon - 1);

            var planned = await RunAsync("plan", next, "--baseline", "out/plan.json", "--only", "json");

            var plant = Load(Folder.PathOf(next));
            Assert.Empty((await PlantPlanner.VerifyAsync(plant, Folder.PathOf("out", "plan.json"))).Faults);
            Assert.Equal((Horizon, Monday.AddDays(7 * week)), (plant.Periods, plant.Calendar!.Start.DateTime));
            Assert.All(plant.Sectors.SelectMany(sector => sector.Stocks), stock => Assert.Equal(counts[stock.Commodity], stock.Initial));
            Assert.Equal(ordered, plant.Sectors[0].Demands[0].Amount[Horizon - 1]);
            Assert.Contains($"Both plans cover {date} to", planned.Output, StringComparison.Ordinal);
            told += rolled.Output + rolled.Error;
        }

        Assert.Contains("F1: off for 0 h, but planned on", told, StringComparison.Ordinal);
        Assert.Contains("lies outside the stock's limits", told, StringComparison.Ordinal);
        Assert.Contains("no plan keeps the", told, StringComparison.Ordinal);
    }

    // The tiny plant, whose one furnace has just started and must run for five weeks, and whose stores are small.
    private static JsonObject Works()
    {
        var plant = TinyPlant();
        JsonNode Parse(string json) => JsonNode.Parse(Quoted(json))!;
        plant["periods"] = Parse($"{{ 'start': '2027-01-04', 'steps': [{{ 'every': 'week', 'count': {Horizon} }}], {Berlin} }}");
        foreach (var grade in plant["sectors"]![0]!["grades"]!.AsArray())
        {
            grade!["demand"] = Parse("{ 'orders': {} }");
            grade["stock"] = Parse("{ 'min': 100, 'max': 400, 'initial': 200, 'finalMin': 150, 'holdingCostPerWeek': 10 }");
        }

        plant["sectors"]![2]!["carbideStock"] = Parse("{ 'min': 200, 'max': 600, 'initial': 300, 'holdingCostPerWeek': 8 }");
        plant["sectors"]![2]!["furnaces"] =
            Parse("[{ 'name': 'F1', 'minRate': 4.25, 'maxRate': 8.5, 'kwhPerTonne': 2400, 'startCost': 700, "
            + "'initiallyOn': true, 'hoursInState': 0, 'minUpHours': 840, 'minDownHours': 200 }]");
        plant["sectors"]![3]!["grid"]!["price"] = Parse("{ 'bands': [{ 'value': 300, 'hours': '23-7' }], 'otherwise': 700 }");
        plant["sectors"]![3]!["chpUnits"]![0]!["outages"] = Parse("[{ 'from': '2027-02-10', 'to': '2027-02-19' }]");
        return plant;
    }

    private async Task<CommandOutcome> RunAsync(params string[] arguments) =>
        (await CommandProcess.RunAsync(Folder.Path, arguments)).Expect(0);

    /// <summary>Returns the tonnes of A.</summary>
    private double AddOrders(string workbook, int week)
    {
        object[][] orders =
            [.. "AAB".Select(grade => (object[])[Monday.AddDays(7 * week + _random.Next(7)), $"{grade}", _random.Next(150, 300)])];
        using var book = new XLWorkbook(Folder.PathOf(workbook));
        book.Worksheet("Demand").LastRowUsed()!.RowBelow().FirstCell().InsertData(orders);
        book.Save();
        return (int)orders[0][2] + (int)orders[1][2];
    }

    // Every count is off by up to 40 % and 30 t, either way.
    private Dictionary<string, double> Miscount(string table, bool trips)
    {
        var rows = Array.ConvertAll(File.ReadAllLines(Folder.PathOf(table)), line => line.Split(','));
        Dictionary<string, double> counts = [];
        foreach (var row in rows.Where(row => row[4].EndsWith("in stock", StringComparison.Ordinal)))
        {
            var planned = double.Parse(row[1], CultureInfo.InvariantCulture);
            counts[row[0]] = Math.Max(0, Math.Round(planned * (0.6 + 0.8 * _random.NextDouble()) + _random.Next(-30, 31)));
            row[1] = $"{counts[row[0]]}";
        }

        if (trips)
        {
            rows.Single(row => row[0] == "F1")[1] = "0";
        }

        File.WriteAllLines(Folder.PathOf(table), rows.Select(row => string.Join(',', row)));
        return counts;
    }
}
