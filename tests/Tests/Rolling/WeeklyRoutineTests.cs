using System.Globalization;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using PvcPlan.Tests.Calendars;
using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Rolling;

/// <summary>
/// The routine of docs/rolling.md, by a planner who keeps everything in the workbook. Starting the command costs more than a week's
/// work, so only the first week and that of the trip go through it, and the others through the library.
/// </summary>
public sealed class WeeklyRoutineTests(PlannerFixture fixture) : CalendarSpec, IClassFixture<PlannerFixture>
{
    private const int Weeks = 13, Horizon = 4, WeekOfTrip = 3;

    private static readonly DateTime Monday = new(2027, 1, 4);

    private readonly Random _random = new(7);

    private string PlanPath => Folder.PathOf("out", "plan.json");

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
            await RollAsync(week, date, actuals: null);
            var counts = Miscount($"week-{week}-actuals.csv", trips: week == WeekOfTrip);
            told += await RollAsync(week, date, $"week-{week}-actuals.csv");
            var ordered = AddOrders(next, week + Horizon - 1);

            var planned = await PlanAsync(week, next);

            var plant = Load(Folder.PathOf(next));
            Assert.Empty((await PlantPlanner.VerifyAsync(plant, PlanPath)).Faults);
            Assert.Equal((Horizon, Monday.AddDays(7 * week)), (plant.Periods, plant.Calendar!.Start.DateTime));
            Assert.All(plant.Sectors.SelectMany(sector => sector.Stocks), stock => Assert.Equal(counts[stock.Commodity], stock.Initial));
            Assert.Equal(ordered, plant.Sectors[0].Demands[0].Amount[Horizon - 1]);
            Assert.Contains($"Both plans cover {date} to", planned, StringComparison.Ordinal);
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

    private static bool UsesCommand(int week) => week is 1 or WeekOfTrip;

    /// <summary>Returns what the planner is told.</summary>
    private async Task<string> RollAsync(int week, string date, string? actuals)
    {
        var (last, next) = ($"week-{week - 1}.xlsx", $"week-{week}.xlsx");
        if (UsesCommand(week))
        {
            string[] roll = ["roll", last, "out/plan.json", "--at", date, "--out", next, "--keep-length"];
            var outcome = await RunAsync(actuals is null ? roll : [.. roll, "--actuals", actuals]);
            return outcome.Output + outcome.Error;
        }

        List<string> notices = [];
        var rolled = await fixture.Planner.RollAsync(Folder.PathOf(last), PlanPath, Folder.PathOf(next), new(date)
        {
            KeepLength = true,
            ActualsFile = actuals is null ? null : Folder.PathOf(actuals),
            Load = new() { Notice = notices.Add },
        });
        return string.Join('\n', rolled.Differences.Concat(notices));
    }

    /// <summary>Replaces the last week's plan, and returns what is said of the changes.</summary>
    private async Task<string> PlanAsync(int week, string workbook)
    {
        if (UsesCommand(week))
        {
            return (await RunAsync("plan", workbook, "--baseline", "out/plan.json", "--only", "json")).Output;
        }

        var plant = Load(Folder.PathOf(workbook));
        var baseline = await PlantPlanner.ReadPlanAsync(plant, PlanPath);
        var plan = await fixture.Planner.PlanAsync(plant);
        await PlantPlanner.SavePlanAsync(plant, plan, PlanPath);
        return string.Join('\n', PlantPlanner.ChangesFrom(baseline, plant, plan));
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
