using System.Globalization;
using System.Text.Json.Nodes;
using PvcPlan.Reports;
using PvcPlan.Reports.Html;

namespace PvcPlan.Tests.Outputs;

public sealed class ReportTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const string FirstGrade = "0072b2ff", MiddleLoad = "5ba3d4ff", FullLoad = "08366bff", Blank = "00000000";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public async Task The_page_shows_the_figures_of_the_plan()
    {
        await using var report = await OpenAsync(new());

        Assert.Equal(
            ["968 EUR", "Within 0.827 %", "3 t missed", "Reactors (shop)"],
            await report.Page.Locator(".card strong").AllTextContentsAsync());
        Assert.Equal(
            ["1|30|30|0|0", "2|50|40|10|0", "3|20|0|20|0", "All periods|100|70|30|0"],
            await report.RowsAsync("electricity-periods"));
        Assert.Equal("[[20,20,20],[20,20,40]]", await report.DrawnAsync("Reactor charge by grade (shop)", ".map(trace => trace.y)"));
        var grades = await report.CellsAsync("Grade by reactor and period (shop)");
        Assert.Equal([.. Enumerable.Repeat(FirstGrade, 10), Blank, Blank], grades);
        Assert.Equal([MiddleLoad, FullLoad, Blank], await report.CellsAsync("Units making electricity (power)"));
        Assert.Equal("[[3,4,0],[4,4,4],[2,2,2]]", await report.DrawnAsync("Power", ".map(trace => trace.y)"));
        Assert.Equal("[[9,0,0],[9,9,9],[0,0,0]]", await report.DrawnAsync("G (shop)", ".map(trace => trace.y)"));
        Assert.Equal("[3,6,6]", await report.DrawnAsync("electricity (dashed: its purchase price)", "[0].y"));
        Assert.Equal(
            "[[null,980,968],[900,950,960]]",
            await report.DrawnAsync("Cost of the best plan so far, and the proven bound", ".map(trace => trace.y)"));

        // At 3 MW the engine burns 3.25 t an hour, which is 1,083 g/kWh; at 4 MW it burns 5 t, which is 1,250.
        Assert.Equal("[1083,1250]", await report.DrawnAsync("Operating points on the curve of coal use", ".at(-1).y.map(Math.round)"));
        Assert.Equal("U, period 2\n4 MW, 100 % load", await report.HoverAsync("Units making electricity (power)"));
    }

    [SkippableFact]
    public async Task The_report_of_a_planned_plant_with_new_areas_agrees_with_its_plan_file()
    {
        browser.Require();
        var plant = Repository.PathOf("examples", "new-areas.json");
        (await CommandProcess.RunAsync(_folder.Path, "plan", plant, "--out", ".", "--gap", "2%")).Expect(0);
        var plan = JsonNode.Parse(File.ReadAllText(_folder.PathOf("plan.json")))!;
        var sectors = plan["sectors"]!;

        await using var report = await browser.OpenAsync(_folder.PathOf("report.html"));

        var cost = ((double)plan["cost"]!).ToString("N0", CultureInfo.InvariantCulture);
        Assert.Equal($"{cost} CNY", await report.Page.Locator(".card strong").First.TextContentAsync());
        await AssertDrawnAsync(sectors["polymerization"]!["stocks"]!["A"]!, "A (polymerization)");
        await AssertDrawnAsync(sectors["lime-kilns"]!["purchases"]!["limestone"]!, "limestone (lime-kilns)", section: "purchases");
        await AssertDrawnAsync(sectors["liquefaction"]!["deliveries"]!["liquid-chlorine"]!, "Deliveries (liquefaction)");
        await AssertDrawnAsync(sectors["utility"]!["units"]!["CHP1"]!["rate"]!, "Power");
        await AssertDrawnAsync(plan["prices"]!["vcm"]!, "vcm");
        var cells = report.Chart("Units making chlorine (electrolysis)").Locator(".nsewdrag");
        var rowHeight = (await cells.BoundingBoxAsync())!.Height / 24;
        await cells.ClickAsync(new() { Position = new() { X = 100, Y = 6.5f * rowHeight } });
        await report.SettledAsync();
        await AssertDrawnAsync(sectors["electrolysis"]!["units"]!["E7"]!["rate"]!, "Production rate");

        async Task AssertDrawnAsync(JsonNode series, string title, string? section = null) => Assert.Equal(
            series.AsArray().GetValues<double>(),
            JsonNode.Parse(await report.DrawnAsync(title, "[0].y", section))!.AsArray().GetValues<double>());
    }

    [SkippableFact]
    public async Task A_curve_without_a_limit_is_drawn_near_the_rates_that_are_used()
    {
        browser.Require();
        var plant = _folder.Write("plant.json", """
            { "format": 1, "name": "Station", "currency": "CNY", "periods": { "count": 1, "hours": 1 },
              "sectors": [ { "kind": "utility", "baseLoadMw": 30, "coal": { "price": 500 },
              "chpUnits": [ { "name": "G", "minMw": 10, "maxMw": 1e9, "coalGramsPerKwh": [400, 1] } ] } ] }
            """);
        (await CommandProcess.RunAsync(_folder.Path, "plan", plant, "--only", "html")).Expect(0);

        await using var report = await browser.OpenAsync(_folder.PathOf("out", "report.html"));

        Assert.Equal("300", await report.DrawnAsync("Operating points on the curve of coal use", ".at(-2).x.map(Math.round).at(-2)"));
    }

    [SkippableFact]
    public async Task A_name_stays_text_in_the_page_the_charts_and_their_hovers()
    {
        var sample = new Sample("</script><b>%{x}&lt;<!--");

        await using var report = await OpenAsync(sample);

        Assert.Equal(sample.Plant.Name, await report.Page.Locator("h1").TextContentAsync());
        Assert.Equal(0, await report.Page.Locator("b, tspan[style*=bold]").CountAsync());
        var grid = $"Grade by reactor and period ({sample.Shop})";
        Assert.Equal(sample.Reactor, await report.Chart(grid).Locator("g.ytick").TextContentAsync());
        Assert.Equal(sample.Grade, await report.Chart(grid).Locator(".legendtext").TextContentAsync());
        Assert.Equal(sample.Plant.Currency, await report.Chart("Cost in each period").Locator(".ytitle").TextContentAsync());
        Assert.Equal($"{sample.Reactor}, period 2\n{sample.Grade}: 2 batches, 20 t charged", await report.HoverAsync(grid));
        Assert.StartsWith($"Period 2{sample.Grade}: 27 t", await report.HoverAsync($"Deliveries ({sample.Shop})"));
        Assert.Contains(sample.Engine, await report.HoverAsync($"Units making electricity ({sample.Power})"));
    }

    [SkippableFact]
    public async Task The_Gantt_chart_shows_runs_overhauls_and_batches_at_their_hours()
    {
        await using var report = await browser.OpenAsync(
            PlanOutputs.All.Write(_folder.Path, OutputKinds.Html, OperatedSample.View(_folder)).Single());

        // A and B are the first two grades. Each letter stands for a half hour.
        var letters = new Dictionary<string, char>
        {
            [FirstGrade] = 'A',
            ["e69f00ff"] = 'B',
            ["4a6076ff"] = '#',
            ["c1121fff"] = 'o',
            ["c4c9ceff"] = 'x',
            ["f3f6f9ff"] = '.',
        };
        var samples = await report.SamplesAsync(GanttSection.Title, across: 24, down: 3);
        Assert.Equal(
            ["BBAAAAAAAAAABBBBBBBBBB..", "....BBBAAAxxxxxx........", "############oooooooo####"],
            samples.Select(colour => letters[colour]).Chunk(24).Select(row => new string(row)));
        Assert.Contains("Outage\nfrom 2027-03-28 05:00 + 1 h to 2027-03-28 09:00", await report.HoverAsync(GanttSection.Title));

        // 1.525, 2.225, 3.15 and 1 t of coal an hour, at 3.5, 5.5, 7.5 and 2 MW.
        Assert.Equal(
            "[436,405,420,500]", await report.DrawnAsync("Operating points on the curve of coal use", ".at(-1).y.map(Math.round)"));
    }

    [SkippableFact]
    public async Task A_vast_schedule_is_sampled_and_shown_a_page_of_equipment_at_a_time()
    {
        const int Periods = 2000, Units = 100;
        var sample = new Sample();
        var engine = sample.Plant.Sectors[1].Units[0] with { Overhaul = new(1, 0, Periods - 1) };
        Unit[] units = [.. Enumerable.Range(1, Units).Select(number => engine with { Name = $"U{number}" })];
        bool[] on = [.. Enumerable.Range(0, Periods).Select(t => t % 2 == 0)];
        var schedule = new UnitSchedule(on, [.. on.Select(isOn => isOn ? 3.0 : 0)]) { OverhaulStart = 7 };
        var decided = SectorDecisions.None with { Units = units.ToDictionary(unit => unit.Name, _ => schedule) };
        var plant = sample.Plant with { Hours = [.. on.Select(_ => 1.0)], Sectors = [new("power", "custom") { Units = [.. units] }] };
        var plan = new Plan(PlanMethod.Separate, PlanStatus.GapReached,
            new(new double[Periods], new Dictionary<string, SectorDecisions> { ["power"] = decided }), sample.Separate.Costs);

        await using var report = await browser.OpenAsync(PlanOutputs.Write(_folder.Path, plant, plan, OutputKinds.Html).Single());
        await report.Page.Locator("#schedule select").SelectOptionAsync("2 of 2: U81 to U100");
        await report.SettledAsync();

        var rows = JsonNode.Parse((await report.Page.Locator("#schedule script").TextContentAsync())!)!["rows"]!.AsArray();
        Assert.InRange(rows.Sum(row => row!["bars"]!.AsArray().Count / 4), Units, GanttSection.MostBars);
        Assert.Equal([7, 8, 1, 0], rows[0]!["bars"]!.AsArray().GetValues<int>().TakeLast(4));
        Assert.Equal("U81", await report.Page.Locator("#schedule g.ytick").First.TextContentAsync());
    }

    [SkippableFact]
    public async Task A_long_horizon_shows_means_until_a_stretch_is_chosen()
    {
        await using var report = await OpenAsync(new(repeats: 50));
        Assert.Equal("[15.75,20.25]", await report.DrawnAsync("Deliveries (shop)", "[0].y.slice(0, 2)"));
        Assert.Equal("150", await report.DrawnAsync("G (shop)", "[0].y.length"));

        await report.Page.Locator("nav select").SelectOptionAsync("Charts: periods 85–150");
        await report.SettledAsync();

        Assert.Equal(
            "[[85,86,87],[9,27,18]]",
            await report.DrawnAsync("Deliveries (shop)", ".flatMap(({ x, y }) => [x.slice(0, 3), y.slice(0, 3)]).slice(0, 2)"));
    }

    [SkippableFact]
    public async Task A_comparison_says_on_its_first_screen_what_is_saved_and_where()
    {
        var sample = new Sample();
        var path = ComparisonOutputs.Write(_folder.Path, sample.Plant, sample.Comparison, OutputKinds.Html)[0];

        await using var report = await browser.OpenAsync(path);

        Assert.Equal(["1,106 EUR (53.33 %)", "Shortage"], await report.Page.Locator(".lead strong").AllTextContentsAsync());
        Assert.True(
            await report.Page.Locator(".card").Last.EvaluateAsync<bool>("card => card.getBoundingClientRect().bottom < innerHeight"));
        Assert.Equal(
            ["Total|968|2,074|1,106|53.33 %", "Energy (grid + coal)|345|600|255|42.50 %"],
            (await report.RowsAsync("comparison"))[..2]);
        Assert.Equal("[49,1044,13]", await report.DrawnAsync("Saving in each period, by cost line", ".at(-1).y"));
        var links = await report.Page.Locator("main a").EvaluateAllAsync<string[]>("links => links.map(link => link.href)");
        Assert.Equal([true, true], links.Select(link => File.Exists(new Uri(link).LocalPath)));
    }

    private Task<OpenReport> OpenAsync(Sample sample) =>
        browser.OpenAsync(PlanOutputs.Write(_folder.Path, sample.Plant, sample.Integrated, OutputKinds.Html).Single());
}
