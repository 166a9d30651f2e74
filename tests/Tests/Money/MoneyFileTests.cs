using System.Text.Json.Nodes;
using ClosedXML.Excel;
using PvcPlan.Tests.Conditioning;

namespace PvcPlan.Tests.Money;

/// <summary>Mistakes in plants and plans with money in them, and such plants in a workbook.</summary>
public sealed class MoneyFileTests(PlannerFixture fixture) : MoneySpec(fixture)
{
    private const string Grid = "{ 'kind': 'utility', 'grid': { 'price': 9 } }";
    private const string Cells = "{ 'kind': 'electrolysis', 'hclPerChlorine': 2, 'cells': [], 'commodities': [";

    [Theory]
    [InlineData("{ 'name': 'ore', 'price': [9, 7, 9], 'sale': { 'price': 8 } }", "\"ore\": in period 2")]
    [InlineData("{ 'name': 'ore', 'price': [0, 0, -3], 'disposal': { 'price': 2 } }", "\"ore\": in period 3")]
    [InlineData("{ 'name': 'chlorine', 'price': 10 }, { 'name': 'hcl', 'sale': { 'price': [5, 5.1, 4] } }", "\"hcl\": in period 2")]
    public void A_plant_that_could_earn_without_limit_is_a_mistake(string commodities, string where) =>
        AssertRefused(() => Small($"{Cells}{commodities}] }}"), "sectors[electrolysis]", $"could earn without limit on {where}");

    // Chlorine at 10 gives HCl at 5. The second supplier is cheaper, but has only 3 t an hour.
    [Theory]
    [InlineData("'price': 5", "", 0)]
    [InlineData("'price': 6, 'maxTotal': 8", "", -8)]
    [InlineData("'price': 4", ", { 'kind': 'area', 'commodities': [{ 'name': 'chlorine', 'price': 2, 'maxPurchase': 3 }] }", -3 * 6 * 3)]
    public Task A_limit_anywhere_on_the_way_is_enough(string sale, string supplier, double cost) => AssertBestAsync(
        cost, Small($"{Cells}{{ 'name': 'chlorine', 'price': 10 }}, {{ 'name': 'hcl', 'sale': {{ {sale} }} }}] }}{supplier}"));

    [Theory]
    [InlineData("electrolysis", "'hclPerChlorine': 1, 'cells'")]
    [InlineData("carbide-furnace", "'c2h2PerCarbide': 1, 'furnaces'")]
    public void A_by_product_of_a_cell_or_furnace_needs_somewhere_to_go(string kind, string list) => AssertRefused(
        () => Small($"{{ 'kind': '{kind}', {list}: [{{ 'name': 'U7', 'minRate': 1, 'maxRate': 2, 'kwhPerTonne': 9, "
            + $"'uses': {{ 'caustik': -1 }} }}], 'commodities': [{{ 'name': 'caustic', 'sale': {{ 'price': 1 }} }}] }}, {Grid}"),
        $"sectors[{kind}]",
        "unit U7 gives off \"caustik\", which has nowhere to go; did you mean \"caustic\"?");

    [Fact]
    public void A_by_product_of_a_CHP_unit_may_be_surplus()
    {
        const string steam = ", 'idleUses': { 'steam': -1 }";

        AssertRefused(() => Small(PowerHouse("1", "'price': 9", steam)), "unit G gives off \"steam\"");
        Small(PowerHouse("1", "'price': 9", steam, ", 'commodities': [{ 'name': 'steam', 'surplus': true }]"));
        Assert.Empty(Notices);
    }

    [Fact]
    public void A_by_product_of_a_reactor_may_not() => AssertRefused(
        () => Small(Autoclave("'demand': 1, 'shortagePenalty': 1", ", 'uses': { 'heat': -1 }", ", { 'name': 'heat', 'surplus': true }")),
        "reactor R gives off \"heat\"",
        "cannot be surplus");

    [Fact]
    public async Task On_an_area_s_unit_it_gets_a_warning_and_the_unit_stays_idle()
    {
        await AssertBestAsync(3 * 99, Small(Mill("'demand': 1, 'shortagePenalty': 99", ", 'slag': -1")));

        AssertWarned("sectors[mill]: equipment must stay off, since unit M gives off \"slag\"");
    }

    [Fact]
    public async Task Each_command_that_reads_the_plant_gives_that_warning_once()
    {
        var plant = PlantFile(ThreeHours, Mill("'demand': 1, 'shortagePenalty': 99", ", 'slag': -1"));
        string[][] commands =
        [
            ["check", plant],
            ["plan", plant, "--only", "json", "--out", "out"],
            ["convert", plant, "copy.json"],
            ["roll", plant, "out/plan.json", "--at", "2", "--out", "next.json"],
        ];
        foreach (var command in commands)
        {
            var outcome = (await CommandProcess.RunAsync(Folder.Path, command)).Expect(0);

            Assert.Single(outcome.Error.Split('\n'), line => line.Contains($"{plant}: sectors[mill]: equipment must stay off"));
        }
    }

    [Theory]
    [InlineData("'max': 0", "'demand': 1, 'shortagePenalty': 99", 3 * 99)]
    [InlineData("'maxTotal': 0", "'sale': { 'price': 99 }", 0)]
    public Task So_it_does_where_the_disposal_takes_nothing(string limit, string goods, double cost) =>
        AssertBestAsync(cost, Small(Mill(goods, ", 'slag': -1", $", {{ 'name': 'slag', 'disposal': {{ 'price': 1, {limit} }} }}")));

    [Theory]
    [InlineData("{ 'name': 'A', 'stock': { 'max': 1 } }", "commodities[A].stock", "already gives A a stock")]
    [InlineData("{ 'name': 'A', 'sale': { 'price': 1 } }", "commodities[A].sale", "already gives A a sale")]
    [InlineData("{ 'name': 'B', 'sellingPrice': 1 }", "commodities[B].sellingPrice", "needs a demand")]
    [InlineData("{ 'name': 'B', 'disposal': { 'price': -1 } }", "commodities[B].disposal.price", "must not be negative")]
    [InlineData("{ 'name': 'B', 'sale': { 'max': 1 } }", "commodities[B].sale.price", "required")]
    public void A_mistake_among_the_commodities_is_named(string commodity, params string[] parts) => AssertRefused(
        () => Small(Autoclave("'demand': 1, 'shortagePenalty': 1, 'stock': { 'max': 9 }, 'sale': { 'price': 1 }", more: $", {commodity}")),
        parts);

    [Theory]
    [InlineData("'sales': { 'electricity': [0, 0, 5] }, 'purchases': { 'electricity': [0, 0, 5] }", "5 is sold, but units made only 0")]
    [InlineData("'sales': { 'electricity': [0, 0, 7] }", "7 is above the maximum of 6")]
    [InlineData("'disposals': { 'coal': [1, 2, 1] }, 'purchases': { 'coal': [1, 2, 1] }", "period 2: passes the maxTotal of 2.5")]
    [InlineData("'deliveries': { 'coal': [0, 3, 0] }, 'purchases': { 'coal': [0, 3, 0] }", "period 2: 3 is above the maximum of 2")]
    public async Task The_verifier_finds_each_broken_rule(string decisions, string fault)
    {
        var coal = "'demand': 1, 'shortagePenalty': 0, 'lateCostPerWeek': 0, 'disposal': { 'price': 0, 'maxTotal': 2.5 }";
        var plant = Small(PowerHouse(
            "0", "'price': 9, 'sale': { 'price': 1, 'maxMw': 6 }", more: $", 'commodities': [{{ 'name': 'coal', {coal} }}]"));
        var idle = "'units': { 'G': { 'on': [0, 0, 0], 'rate': [0, 0, 0] } }";

        var verdict = await PlantPlanner.VerifyAsync(
            plant, Folder.Write("plan.json", Quoted($"{{ 'sectors': {{ 'utility': {{ {idle}, {decisions} }} }} }}")));

        Assert.Contains(fault, verdict.Faults[0].ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_plan_file_has_the_sales_and_their_lines_and_a_wrong_line_is_found()
    {
        var path = PlantFile(
            ThreeHours, Mill("'sale': { 'price': [50, 0, 0] }", ", 'slag': -1", ", { 'name': 'slag', 'disposal': { 'price': 2 } }"));
        await PlanAsync(path);
        var plan = Json(PlanPath);

        Assert.Equal(
            [-180, -500, 20], Rounded([(double)plan["cost"]!, (double)plan["costs"]!["sales"]!, (double)plan["costs"]!["disposal"]!]));
        Assert.Equal([10, 0, 0], Rounded(Numbers(plan["sectors"]!["mill"]!["disposals"]!["slag"])));
        plan["costs"]!["sales"] = -501;
        var verdict = await PlantPlanner.VerifyAsync(Load(path), Folder.Write("edited.json", plan.ToJsonString()));
        Assert.Equal("costs.sales", Assert.Single(verdict.Faults).Subject);
    }

    [Fact]
    public void Bills_are_runs_of_periods_in_a_workbook()
    {
        var path = PlantFile(ThreeHours, PowerHouse("1", "'price': 9, 'demandCharge': { 'pricePerMw': 7, 'bills': [[1, 2], [3, 3]] }"));

        var workbook = Convert(path, "plant.xlsx");

        using var book = new XLWorkbook(workbook);
        Assert.Equal("1-2, 3-3", book.Worksheet("Sectors").Search("Grid demand charge bills").Single().CellRight().GetText());
        Assert.True(JsonNode.DeepEquals(Json(path), Json(Convert(workbook, "back.json"))));
    }

    [Theory]
    [InlineData("mill")]
    [InlineData("kt")]
    public void A_sector_s_name_is_no_unit_of_measure(string name)
    {
        var path = PlantFile(ThreeHours, Mill("'sale': { 'price': 1 }").Replace("'mill'", $"'{name}'"));

        Assert.Equal(30, Load(Convert(path, "plant.xlsx")).Sectors[0].Purchases[0].Price[0]);
    }

    // Workbooks from before every sector had commodities leave the sector out.
    [Fact]
    public void A_commodity_that_names_no_sector_is_the_only_area_s()
    {
        var workbook = Convert(PlantFile(ThreeHours, $"{Grid}, {Mill("'sale': { 'price': 1 }")}"), "plant.xlsx");
        using (var book = new XLWorkbook(workbook))
        {
            book.Worksheet("Commodities").Column(1).Delete();
            book.Save();
        }

        Assert.Equal("ore", Assert.Single(Load(workbook).Sectors[1].Purchases).Commodity);
    }
}
