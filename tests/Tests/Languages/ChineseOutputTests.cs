using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using PvcPlan.Freezing;
using PvcPlan.Languages;
using PvcPlan.Reports;
using PvcPlan.Reports.Figures;
using PvcPlan.Tests.Conditioning;
using PvcPlan.Tests.Outputs;
using PvcPlan.Tests.Rolling;
using PvcPlan.Time;

namespace PvcPlan.Tests.Languages;

public sealed partial class ChineseOutputTests(PlannerFixture fixture) : RollSpec(fixture)
{
    // The user's names are all Chinese, so any other word is ours.
    private const string EveryFeature = """
        { 'kind': 'polymerization', 'vcmStock': { 'max': 30 },
          'grades': [{ 'name': '五型', 'demand': [30, 0, 30], 'shortagePenalty': 500, 'sellingPrice': 9000, 'lateCostPerWeek': 30,
                       'stock': { 'max': 10 }, 'sale': { 'price': 3000, 'max': 5 } }],
          'reactors': [
            { 'name': '甲釜', 'charge': 10, 'cycleHours': 5, 'conversion': { '五型': 1 }, 'firstStartHour': 1, 'inProgress': '五型' },
            { 'name': '乙釜', 'charge': 5, 'cycleHours': 4, 'conversion': { '五型': 1 }, 'outages': [2] }] },
        { 'kind': 'electrolysis', 'hclPerChlorine': 1,
          'cells': [{ 'name': '一槽', 'minRate': 0.5, 'maxRate': 2, 'kwhPerTonne': [2300, 30], 'uses': { '烧碱': -1 } }],
          'commodities': [{ 'name': '烧碱', 'disposal': { 'price': 10, 'maxTotal': 90 } }] },
        { 'kind': 'carbide-furnace', 'c2h2PerCarbide': 0.3, 'carbideStock': { 'max': 20 },
          'commodities': [{ 'name': 'carbide', 'price': 2500 }],
          'furnaces': [{ 'name': '一炉', 'minRate': 1, 'maxRate': 2, 'kwhPerTonne': 3200, 'initiallyOn': false, 'rampUp': 0.1 }] },
        { 'kind': 'utility', 'baseLoadMw': 5, 'coal': { 'price': 400 },
          'chpUnits': [{ 'name': '一号机', 'minMw': 2, 'maxMw': 10, 'coalGramsPerKwh': 400, 'overhaul': { 'hours': 8 } }],
          'grid': { 'price': 300, 'sale': { 'price': 100, 'maxMw': 2 }, 'demandCharge': { 'pricePerMw': 50, 'declaredMw': 5 } } }
        """;

    private static readonly string[] SameInChinese =
        ["Works", "CNY", "MW", "MWh", "kWh", "pvcplan", "plan", "xlsx", "JavaScript", "plotly", "js", "Plotly", "Inc", "MIT"];

    [Theory]
    [InlineData("'count': 3, 'hours': 8")]
    [InlineData("'count': 3, 'hours': 8, 'start': '2027-01-04'")]
    public async Task No_English_is_left_in_the_reports_and_the_workbook(string periods)
    {
        var plant = Load(PlantFile(periods, EveryFeature));
        var comparison = await Planner.CompareAsync(plant, new() { Gap = 0.05 });
        var earlier = new StoredPlan(comparison.Separate.Decisions, comparison.Separate.Cost);
        var changes = InChinese(() => PlanChanges.Between(plant, earlier, comparison.Integrated));

        ComparisonOutputs.Write(Folder.PathOf("both"), plant, comparison, OutputKinds.Html, Language.Chinese);
        PlanOutputs.Write(Folder.Path, plant, comparison.Integrated, OutputKinds.Html | OutputKinds.Xlsx, 1, changes, Language.Chinese);

        string[] pages =
            [Folder.PathOf("report.html"), Folder.PathOf("both", "report.html"), Folder.PathOf("both", "separate", "report.html")];
        string[] texts = [.. pages.SelectMany(TextsOfPage), .. TextsOfWorkbook(Folder.PathOf("plan.xlsx"))];
        var english = texts.Where(text => Word().Matches(text).Any(word => !SameInChinese.Contains(word.Value))).Distinct();
        Assert.True(!english.Any(), string.Join('\n', english));
        Assert.Superset(new HashSet<string> { "需量电费", "电石炉（电石工段）", "检修开始", "与原计划相比", "吨" }, texts.ToHashSet());
        Assert.Contains("<html lang=\"zh-CN\">", File.ReadAllText(pages[0]), StringComparison.Ordinal);
    }

    [Fact]
    public void Chinese_tables_and_JSON_differ_only_by_the_tables_byte_order_mark()
    {
        var sample = new Sample("甲");
        IReadOnlyList<string> Write(Language language) => ComparisonOutputs.Write(
            Folder.PathOf($"{language}"), sample.Plant, sample.Comparison, OutputKinds.Csv | OutputKinds.Json, language);

        Assert.All(Write(Language.English).Zip(Write(Language.Chinese)), files =>
        {
            byte[] mark = Path.GetExtension(files.First) == ".csv" ? [0xEF, 0xBB, 0xBF] : [];
            Assert.Equal([.. mark, .. File.ReadAllBytes(files.First)], File.ReadAllBytes(files.Second));
        });
    }

    [Fact]
    public void A_Chinese_workbook_is_known_as_a_plan()
    {
        var sample = new Sample();
        var path = PlanOutputs.Write(Folder.Path, sample.Plant, sample.Integrated, OutputKinds.Xlsx, language: Language.Chinese).Single();

        AssertRefused(() => Load(path), "this workbook is a plan");
        Assert.Equal([path], PlanOutputs.Write(Folder.Path, sample.Plant, sample.Separate, OutputKinds.Xlsx));
    }

    [Fact]
    public void A_column_has_room_for_wide_characters()
    {
        var sample = new Sample("第一聚合生产线");
        PlanOutputs.Write(Folder.Path, sample.Plant, sample.Integrated, OutputKinds.Xlsx, language: Language.Chinese);

        using var book = new XLWorkbook(Folder.PathOf("plan.xlsx"));
        Assert.InRange(book.Worksheet("聚合批次").Column(1).Width, 2 * 7 + 1, 20);
    }

    [Fact]
    public void One_view_answers_in_the_language_of_each_reader()
    {
        var sample = new Sample();
        var view = new PlanView(sample.Plant, sample.Integrated);

        Assert.Equal("外购电费", InChinese(() => view.CostLines[0].Label));
        Assert.Equal("Grid electricity", view.CostLines[0].Label);
    }

    [Theory]
    [InlineData(new[] { 2 }, "第 3 时段")]
    [InlineData(new[] { 0, 1, 2, 6, 8 }, "第 1–3、7、9 时段")]
    [InlineData(new[] { 0, 2, 4, 6, 8, 10, 12, 13 }, "第 1、3、5、7、9、11 时段及另外 2 个时段")]
    public void Periods_are_listed_with_ordinals(int[] periods, string expected) =>
        Assert.Equal(expected, InChinese(() => new PeriodTimes(Enumerable.Repeat(1.0, 14), calendar: null).List(periods)));

    private static T InChinese<T>(Func<T> make)
    {
        using var _ = Words.In(Language.Chinese);
        return make();
    }

    private static IEnumerable<string> TextsOfPage(string path)
    {
        var html = File.ReadAllText(path);
        var data = Data().Matches(html).SelectMany(block => TextsOf(JsonNode.Parse(block.Groups[1].Value)));
        return NotShown().Split(html).Select(text => WebUtility.HtmlDecode(text)).Concat(data);
    }

    // A trace's style is a key of the script's, and is not shown.
    private static IEnumerable<string> TextsOf(JsonNode? node) => node switch
    {
        JsonArray items => items.SelectMany(TextsOf),
        JsonObject fields => fields.Where(field => field.Key != "style").SelectMany(field => TextsOf(field.Value)),
        JsonValue value when value.TryGetValue<string>(out var text) => [text],
        _ => [],
    };

    private static string[] TextsOfWorkbook(string path)
    {
        using var book = new XLWorkbook(path);
        var cells = book.Worksheets.SelectMany(sheet => sheet.CellsUsed());
        return [.. book.Worksheets.Select(sheet => sheet.Name), .. cells.Select(cell => cell.GetFormattedString())];
    }

    [GeneratedRegex("[A-Za-z]{2,}")]
    private static partial Regex Word();

    [GeneratedRegex("""<script type="application/json"[^>]*>(.*?)</script>""", RegexOptions.Singleline)]
    private static partial Regex Data();

    [GeneratedRegex("<script.*?</script>|<style>.*?</style>|<!--.*?-->|<[^>]*>", RegexOptions.Singleline)]
    private static partial Regex NotShown();
}
