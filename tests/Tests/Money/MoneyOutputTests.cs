using ClosedXML.Excel;
using PvcPlan.Reports;
using PvcPlan.Reports.Figures;
using PvcPlan.Tests.Commands;
using PvcPlan.Tests.Conditioning;
using PvcPlan.Tests.Outputs;

namespace PvcPlan.Tests.Money;

/// <summary>
/// The reactor makes 20, 20 and 0 t of an order of 40 t, which earns 100 a tonne. A tonne takes VCM for 30 and 0.5 MWh for 10, and its
/// waste costs 1. So the plan earns 4,000, and pays 1,200 + 400 + 40, 20 for lateness and 70 for a peak of 10 MW.
/// </summary>
public sealed class MoneyOutputTests(PlannerFixture fixture, Browser browser) : MoneySpec(fixture), IClassFixture<Browser>
{
    private string Works => PlantFile(ThreeHours,
        Autoclave(
            "'demand': [40, 0, 0], 'shortagePenalty': 0, 'sellingPrice': 100, 'lateCostPerWeek': 168",
            ", 'uses': { 'electricity': 0.5, '<b>waste': -0.1 }, 'outages': [3]",
            ", { 'name': '<b>waste', 'disposal': { 'price': 10, 'maxTotal': 8 } }")
        + ", { 'kind': 'utility', 'grid': { 'price': 20, 'demandCharge': { 'pricePerMw': 7, 'declaredMw': 10, 'tolerance': 0.5 } } }",
        "works.json");

    [Fact]
    public async Task The_terminal_leads_with_the_profit()
    {
        var outcome = (await CommandProcess.RunAsync(Folder.Path, "plan", Works, "--only", "json", "--gap", "0")).Expect(0);

        string[] lines =
            [.. outcome.Output.Split('\n').Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries)))];
        Assert.Equal(["Result CNY", "Earnings 4,000", "Costs 1,730", "Profit 2,270"], lines[..4]);
        Assert.Contains("A 40 100 2,270 56.75 41", lines);
        Assert.Contains("periods 1–3 10 70 period 1 and 1 more: polymerization takes 10 MW of 10 MW", lines);
        Assert.Contains("A, t 20 0 20 period 1", lines);
        Assert.Contains("disposal of <b>waste, t 4 8 50", lines);
        Assert.Contains("no plan makes a profit of more than 2,270 CNY", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Each_cost_line_adds_up_over_the_periods()
    {
        var view = new PlanView(Load(Works), await PlanAsync(Works));

        Assert.Equal(-2270, view.CostLines.Sum(line => line.Total), 1e-3);
        Assert.All(view.CostLines, line => Assert.Equal(line.Total, line.ByPeriod.Sum(), 1e-6));
        Assert.All(view.Balances.Terms.GroupBy(term => term.Commodity), terms => Assert.Equal(0, terms.Sum(term => term.Amount[0]), 1e-6));
    }

    [Fact]
    public async Task The_tables_have_sales_backlog_and_bills()
    {
        await WriteAsync(OutputKinds.Csv | OutputKinds.Xlsx);

        string[] Rows(string name) => File.ReadAllLines(Folder.PathOf("csv", name + ".csv"));
        Assert.Contains("polymerization,A,delivery,2,20,100,2000", Rows("sales"));
        Assert.Contains("polymerization,<b>waste,disposal,1,2,10,-20", Rows("sales"));
        Assert.Equal("polymerization,A,1,20,20", Rows("backlog")[1]);
        Assert.Equal("utility,electricity,1,3,10,70", Rows("bills")[1]);
        using var book = new XLWorkbook(Folder.PathOf("plan.xlsx"));
        var profit = book.Worksheet("Summary").CellsUsed(cell => cell.GetString() == "Profit").Single();
        Assert.Equal(2270, profit.CellRight().GetDouble(), 1e-3);
        Assert.Equal(4, book.Worksheet("Sales").Search("Disposed of").Single().CellRight(2).GetDouble(), 1e-6);
    }

    [SkippableFact]
    public async Task The_report_leads_with_the_profit()
    {
        browser.Require();

        await using var report = await browser.OpenAsync((await WriteAsync(OutputKinds.Html))[0]);

        Assert.Equal("A profit of 2,270 CNY", await report.Page.Locator(".card strong").First.TextContentAsync());
        Assert.Contains("A|40|100|2,270|56.75|41", await report.RowsAsync("margins"));
        Assert.Contains("disposal of <b>waste, t|4|8|50", await report.RowsAsync("caps"));
        Assert.Contains("Disposal of <b>waste (polymerization)|4 t|-40 CNY|10 CNY/t", await report.RowsAsync("outlets"));
    }

    [Fact]
    public async Task A_comparison_takes_its_share_of_the_costs_and_not_of_the_profit()
    {
        var plan = await PlanAsync(Works);
        var half = await Planner.PlanAsync(Load(Folder.Write("half.json", File.ReadAllText(Works).Replace("[3]", "[2, 3]"))));

        var summary = ComparisonSummary.Of(Load(Works), new(plan, half));

        // Half the order earns 2,000, and costs 820, 60 for lateness and 70 for the peak.
        Assert.Equal("Planning the plant as one raises the profit by 1,220 CNY (128.42 % of the costs).", summary.Findings[0]);
    }

    [Fact]
    public async Task Init_writes_any_example_and_names_them_all_for_an_unknown_one()
    {
        (await CommandProcess.RunAsync(Folder.Path, "init", "--example", "xinjiang")).Expect(0);
        var unknown = (await CommandProcess.RunAsync(Folder.Path, "init", "other", "--example", "gansu")).Expect(2);

        Assert.Equal(12, Load(Folder.PathOf("plant.xlsx")).Sectors[^1].Purchases[^2].DemandCharge!.Bills.Length);
        Assert.All(
            Directory.GetFiles(Repository.PathOf("examples"), "*.json"),
            example => Assert.Contains(Path.GetFileNameWithoutExtension(example), unknown.Error, StringComparison.Ordinal));
    }

    private async Task<IReadOnlyList<string>> WriteAsync(OutputKinds kinds) =>
        PlanOutputs.Write(Folder.Path, Load(Works), await PlanAsync(Works), kinds);
}
