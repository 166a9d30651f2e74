using System.Text.Json.Nodes;
using PvcPlan.Loading;
using PvcPlan.Tests.Spreadsheets;

namespace PvcPlan.Tests.Calendars;

/// <summary>
/// Small plants on a calendar. In their JSON an apostrophe stands for a quotation mark, and in tables a bar parts the rows.
/// </summary>
public abstract class CalendarSpec : TableSpec
{
    /// <summary>From Monday, 4 January 2027.</summary>
    protected const string ThreeDays = "'start': '2027-01-04', 'steps': [{ 'every': 'day', 'count': 3 }]";
    protected const string TwoWeeks = "'start': '2027-01-04', 'steps': [{ 'every': 'week', 'count': 2 }]";

    /// <summary>The clocks go from 02:00 to 03:00 on 28 March 2027, and from 03:00 back to 02:00 on 31 October.</summary>
    protected const string Berlin = "'timeZone': 'Europe/Berlin'";

    protected static string Quoted(string json) => json.Replace('\'', '"');

    protected static void AssertClose(double[] expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (left, right) => Math.Abs(left - right) < 1e-9 * Math.Max(1, Math.Abs(left)));

    protected static string Rows(int count, Func<int, FormattableString> row) =>
        string.Join('|', Enumerable.Range(0, count).Select(index => FormattableString.Invariant(row(index))));

    protected string PlantFile(string periods, string sectors, string name = "plant.json") => Folder.Write(
        name, Quoted($"{{ 'format': 1, 'name': 'Works', 'currency': 'CNY', 'periods': {{ {periods} }}, 'sectors': [{sectors}] }}"));

    protected Plant Load(string path, string? demand = null) => PlantLoader.Load(path, SectorKinds.BuiltIn, demand, Notices.Add);

    protected Plant Utility(string periods, string fields) => Load(PlantFile(periods, $"{{ 'kind': 'utility', {fields} }}"));

    protected double[] Prices(string periods, string series)
    {
        var plant = Utility(periods, $"'grid': {{ 'price': {series} }}");
        return [.. plant.Hours.Select((_, period) => plant.Sectors[0].Purchases[0].Price[period])];
    }

    protected double[] PricesIn(string periods, string table) => Prices(periods, $"{{ 'file': '{Path.GetFileName(Csv(table))}' }}");

    /// <summary>The demand for A, of the grades A and B.</summary>
    protected double[] DemandIn(string periods, string table) =>
        [.. Load(PlantFile(periods, Shop("0", "0")), Csv(table)).Sectors[0].Demands[0].Amount.Values];

    protected static string Shop(string demandForA, string demandForB) =>
        "{ 'kind': 'polymerization', 'grades': ["
        + $"{{ 'name': 'A', 'demand': {demandForA}, 'shortagePenalty': 9 }}, {{ 'name': 'B', 'demand': {demandForB}, "
        + $"'shortagePenalty': 9 }}],"
        + "'reactors': [{ 'name': 'R1', 'charge': 10, 'cycleHours': 1, 'conversion': { 'A': 1, 'B': 1 } }] },"
        + "{ 'kind': 'area', 'commodities': [{ 'name': 'vcm', 'price': 1 }] }";

    protected string Csv(string table, string name = "t.csv") => Folder.Write(name, table.Replace('|', '\n'));

    protected string Convert(string input, string output, bool isPlain = false)
    {
        PlantConversion.Convert(input, Folder.PathOf(output), SectorKinds.BuiltIn, demandFile: null, Notices.Add, isPlain: isPlain);
        return Folder.PathOf(output);
    }

    protected static void AssertJson(string expected, JsonNode? actual) =>
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Quoted(expected)), actual), actual?.ToJsonString());
}
