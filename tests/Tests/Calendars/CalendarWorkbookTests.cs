using ClosedXML.Excel;

namespace PvcPlan.Tests.Calendars;

public sealed class CalendarWorkbookTests : CalendarSpec
{
    private const string Steps =
        $"'start': '2027-10-30T08:00', 'steps': [{{ 'every': 1, 'count': 24 }}, {{ 'every': 'day', 'count': 2 }}, {{ 'every': 'month', "
            + $"'count': 1 }}], {Berlin}";

    private const string Station = "{ 'kind': 'utility', 'baseLoadMw': { 'repeat': [8, 12], 'rowHours': 12 }, "
        + "'coal': { 'price': { 'from': { '2027-01-01': 500, '2027-11-02T06:00': 520 } } }, "
        + "'grid': { 'price': { 'bands': [{ 'value': 300, 'hours': '21-5' }, { 'value': 900, 'hours': '8-11', 'months': '1, 11-12' }], "
        + "'otherwise': 600 } }, "
        + "'chpUnits': [{ 'name': 'G1', 'minMw': 5, 'maxMw': 10, 'coalGramsPerKwh': 400, "
        + "'outages': [2, { 'from': '2027-11-10T08:00', 'to': '2027-11-12' }], 'mustRun': [{ 'from': '2027-11-01', "
        + "'to': '2027-11-02T00:00' }] }] }";

    public static TheoryData<string, string> Plants => new()
    {
        { Steps, $"{Station}, {Shop($"[{Rows(27, period => $"{period}").Replace('|', ',')}]", "3")}" },
        { Steps, Shop("{ 'orders': { '2027-11-01': 5, '2028-01-01T08:00': 6 } }", "{ 'orders': {} }") },
        { Steps, Shop("{ 'orders': {} }", "{ 'orders': {} }") },
        { TwoWeeks, Shop("{ 'from': { '2027-01-01': 31, '2027-02-01': 28 }, 'until': '2027-02-28' }", "[1, 2]") },
        { TwoWeeks, Shop("{ 'from': { '2027-01-01': 31, '2027-02-01': 28 }, 'until': '2027-02-28' }", "0") },
        { "'start': '2027-01-03', 'steps': [{ 'every': 'month', 'count': 3 }]", Shop("[1, 2, 3]", "[4, 5, 6]") },
        { "'start': '2027-01-04 08:00', 'count': 3, 'hours': [8, 16, 5]", Shop("[1, 2, 3]", "0") },
        { Steps, Station.Replace("[2, { 'from': '2027-11-10T08:00', 'to': '2027-11-12' }]", "[{ 'from': 3, 'to': 4 }, 2]")
            .Replace("'1, 11-12'", "11") },
        { "'count': 3, 'hours': 8",
            "{ 'kind': 'utility', 'grid': { 'price': { 'bands': [{ 'value': 3, 'hours': '21-5' }], 'otherwise': 6 } } }" },
    };

    [Theory]
    [MemberData(nameof(Plants))]
    public void A_workbook_keeps_bands_dates_and_steps_as_they_are_written(string periods, string sectors)
    {
        var plant = PlantFile(periods, sectors);

        var back = Convert(Convert(plant, "plant.xlsx"), "back.json");

        AssertJson(File.ReadAllText(plant), Json(back));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Dates_are_date_cells_and_bands_and_outages_have_their_sheets()
    {
        using var book =
            new XLWorkbook(Convert(PlantFile(Steps, $"{Station}, {Shop("{ 'orders': { '2027-11-01': 5 } }", "1")}"), "plant.xlsx"));
        string Row(string sheet, int row) => string.Join('|', book.Worksheet(sheet).Row(row).CellsUsed()
            .Select(cell => cell.DataType == XLDataType.DateTime ? $"#{cell.GetDateTime():yyyy-MM-dd HH}" : cell.GetString()));

        Assert.Equal("Periods start|#2027-10-30 08", Row("Plant", 7));
        Assert.Equal("Periods steps|24 hours, 2 days, 1 month", Row("Plant", 8));
        Assert.Equal("utility|G1|#2027-11-10 08|#2027-11-12 00|outage", Row("Outages", 2));
        Assert.Equal("utility grid price|900|8-11|1, 11-12", Row("Bands", 3));
        Assert.Equal("utility coal price|520|#2027-11-02 06", Row("By date", 3));
        Assert.Equal("#2027-11-01 00|A|5", Row("Demand", 2));
    }

    [Fact]
    public void A_plain_plant_has_only_numbers()
    {
        var plant = PlantFile(
            TwoWeeks, Station.Replace("2027-11-10T08:00", "2027-01-10T20:00").Replace("[2, ", "[").Replace("2027-11-12", "2027-01-17"));

        var plain = Json(Convert(plant, "plain.json", isPlain: true));

        AssertJson("{ 'count': 2, 'hours': 168 }", plain["periods"]);
        AssertJson(
            "{ 'kind': 'utility', 'baseLoadMw': [10, 10], 'coal': { 'price': [500, 500] }, 'grid': { 'price': [537.5, 537.5] }, "
                + "'chpUnits': "
            + "[{ 'name': 'G1', 'minMw': 5, 'maxMw': 10, 'coalGramsPerKwh': 400, 'outages': [2], 'mustRun': [], 'hoursOut': [4, 0] }] }",
            plain["sectors"]![0]);
    }

    [Fact]
    public void A_calendar_may_be_typed_into_a_workbook_that_had_none()
    {
        var plant = Load(Typed(book =>
        {
            book.Worksheet("Bands").Cell("B1").Value = "Value [元/kWh]";
            book.Worksheet("Bands").Cell("A2").InsertData(new object?[][] { ["tariff", 0.3, "0-6"], [null, 0.7, "其余时段"] });
            book.Worksheet("Sectors").Column(1).Search("Grid price").Single().CellRight().Value = "Tariff";
            book.Worksheet("Outages").Cell("B2").InsertData(new object[][] { ["g1", "13/01/2027", new DateTime(2027, 1, 14)] });
        }));

        Assert.Equal([8, 8, 8, 168, 168], plant.Hours.ToArray());
        Assert.Equal([400, 700, 700, 600, 600], plant.Sectors[0].Purchases[1].Price.Values);
        Assert.Equal([0, 0, 0, 0, 48], plant.Sectors[0].Units[0].HoursOut.Values);
    }

    [Theory]
    [InlineData("Outages", "G2|2027-01-05|2027-01-06", "sheet Outages, row 2, column B", "\"G2\" is no unit")]
    [InlineData("Outages", "G1|03/04/2027|05/04/2027", "sheet Outages, row 2, column C", "day or the month")]
    [InlineData("Outages", "G1|2027-01-05", "sheet Outages, row 2, column D", "empty")]
    [InlineData("Outages", "G1|2027-01-05|2027-01-03", "sheet Outages, row 2, column D", "must lie after")]
    [InlineData("Outages", "G1|2027-01-05|2027-01-06|repair", "sheet Outages, row 2, column E", "must run")]
    public void A_mistake_on_a_sheet_names_its_cell(string sheet, string row, params string[] parts) =>
        AssertRefused(() => Load(Typed(book => book.Worksheet(sheet).Cell("B2").InsertData(new[] { row.Split('|') }))), parts);

    [Fact]
    public void Sheets_of_the_users_own_with_the_new_names_are_still_left_out()
    {
        var path = Convert(Repository.PathOf("tests", "cases", "tiny-plant.json"), "plant.xlsx");
        using (var book = new XLWorkbook(path))
        {
            book.Worksheet("Bands").Clear();
            book.Worksheet("Bands").Cell("A1").Value = "My notes";
            book.Worksheet("Outages").Cell("B2").InsertData(new[] { new[] { "Pump", "March", "April" } });
            book.Save();
        }

        Assert.Equal(3, Load(path).Periods);
        AssertWarned("sheet Outages");
    }

    private string Typed(Action<XLWorkbook> edit)
    {
        var plain = "{ 'kind': 'utility', 'coal': { 'price': 5 }, 'grid': { 'price': 6 }, "
            + "'chpUnits': [{ 'name': 'G1', 'minMw': 5, 'maxMw': 10, 'coalGramsPerKwh': 400 }] }";
        var path = Convert(PlantFile("'count': 3", plain), "plant.xlsx");
        using var book = new XLWorkbook(path);
        book.Worksheet("Plant").Cell("B5").Clear();
        book.Worksheet("Plant").Cell("B7").Value = new DateTime(2027, 1, 4);
        book.Worksheet("Plant").Cell("B8").Value = "3 × 8 h; 2 Weeks";
        edit(book);
        book.Save();
        return path;
    }
}
