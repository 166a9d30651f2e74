using System.Text.Json.Nodes;
using ClosedXML.Excel;
using PvcPlan.Loading;

namespace PvcPlan.Tests.Spreadsheets;

public sealed class OperationWorkbookTests : TableSpec
{
    private const string Points = "Curve points";

    internal static JsonObject Plant() => JsonNode.Parse("""
        { "format": 1, "name": "Works", "currency": "CNY", "periods": { "start": "2027-01-04", "count": 10, "hours": 24 },
          "sectors": [
            { "kind": "polymerization", "staggered": true, "commodities": [ { "name": "vcm", "price": 1 } ],
              "grades": [ { "name": "A", "demand": 5, "shortagePenalty": 10 } ],
              "reactors": [
                { "name": "R1", "charge": 10, "cycleHours": 7, "conversion": { "A": 0.9 }, "firstStartHour": 2.5, "inProgress": "A" } ] },
            { "kind": "utility", "overhaulsAtOnce": 1, "baseLoadMw": 5, "coal": { "price": 1 },
              "chpUnits": [
                { "name": "G1", "minMw": 2, "maxMw": 10, "coalGramsPerKwh": { "points": [[2, 500], [6, 400], [10, 440]] },
                  "initiallyOn": true, "initialRate": 4, "rampUp": 3, "rampDown": 6, "startRate": 2.5, "stopRate": 3.5,
                  "overhaul": { "hours": 48, "from": "2027-01-05T12:00", "to": "2027-01-11" } },
                { "name": "G2", "minMw": 2, "maxMw": 10, "coalGramsPerKwh": [400, 1], "overhaul": { "hours": 24, "from": 3, "to": 9 } } ] },
            { "kind": "area", "overhaulsAtOnce": 0, "commodities": [ { "name": "lime", "demand": 9, "shortagePenalty": 10 } ],
              "units": [
                { "name": "K", "product": "lime", "minRate": 1, "maxRate": 4, "rampUp": 0.5,
                  "uses": { "electricity": { "points": [[1, 0.3], [4, 0.2]] } } } ] } ] }
        """)!.AsObject();

    [Fact]
    public void Every_field_has_a_plain_cell_and_comes_back()
    {
        var path = Edited();
        using var book = new XLWorkbook(path);

        AssertIsPlant(path);
        Assert.Empty(Notices);
        Assert.Equal(
            "G1 curve|6|MW|400|g/kWh", string.Join('|', book.Worksheet(Points).Row(3).CellsUsed().Select(cell => cell.GetString())));
        Assert.Equal("K electricity curve", CellAt(book, "Area units", "Uses: electricity c0", 2).GetString());
        Assert.Equal(new DateTime(2027, 1, 11), CellAt(book, "CHP units", "Overhaul to", 2).GetDateTime());
        Assert.Equal("Ramp up [MW/h]", CellAt(book, "CHP units", "Ramp up", 1).GetString());
        Assert.Equal("Ramp up [t/h per h]", CellAt(book, "Area units", "Ramp up", 1).GetString());
    }

    [Theory]
    [InlineData("CHP units|Ramp up|2|0.05", "CHP units|Ramp up|1|Ramp up [MW/min]")]
    [InlineData("CHP units|Ramp down|2|6000 kW/h", "CHP units|Initial rate|2|4000 kW")]
    [InlineData("CHP units|Start rate|2|2500", "CHP units|Start rate|1|Start rate [kW]")]
    [InlineData("CHP units|Initial rate|1|Initial rate")]
    [InlineData("Area units|Ramp up|2|500", "Area units|Ramp up|1|Ramp up [kg/h²]")]
    [InlineData("CHP units|Overhaul hours|2|2 days", "CHP units|Overhaul to|2|11.01.2027", "CHP units|Overhaul to|3|9")]
    [InlineData("CHP units|Coal grams per kWh c0|2|g1  CURVE", "Curve points|Curve|3|", "Curve points|Curve|4|")]
    [InlineData("Curve points|Rate|2|2000", "Curve points|Rate unit|2|kW", "Curve points|Use|3|0.4 kg/kWh")]
    [InlineData("Curve points|Use|5|300", "Curve points|Use|6|200", "Curve points|Use unit|5|kWh/t", "Curve points|Use unit|6|")]
    [InlineData("Curve points|Rate|5|1000", "Curve points|Rate|6|4000", "Curve points|Rate unit|5|", "Curve points|Rate unit|6|",
        "Curve points|Rate|1|Rate [kg/h]")]
    [InlineData("Curve points|Use|5|300", "Curve points|Use|6|200", "Curve points|Use unit|5|", "Curve points|Use unit|6|",
        "Area units|Uses: electricity c0|1|Uses: electricity c0 [kWh/t]")]
    [InlineData("""Area units|Uses: electricity c0|2|{ "points": [[1, 300], [4, 200]] }""",
        "Area units|Uses: electricity c0|1|Uses: electricity c0 [kWh/t]")]
    public void Other_units_and_spellings_give_the_same_plant(params string[] entries) => AssertIsPlant(Edited(entries));

    [Theory]
    [InlineData("row 3, column D: \"much\" is not a number", "Curve points|Use|3|much")]
    [InlineData("sheet Curve points, row 3, column B: the cell is empty", "Curve points|Rate|3|")]
    [InlineData("sheet Curve points, row 3, column B, sectors[utility]", "Curve points|Rate|3|-6")]
    [InlineData("sheet Curve points, row 2, column A, sectors[utility].chpUnits[G1].coalGramsPerKwh: the points must rise",
        "Curve points|Rate|3|12")]
    [InlineData("must span the unit's range", "Curve points|Rate|4|9")]
    [InlineData("row 2, column C: the unit is t/h, but Rate is in MW", "Curve points|Rate unit|2|t/h")]
    [InlineData("state only one", "Curve points|Rate|1|Rate [kW]")]
    [InlineData("has no curve of this name; did you mean \"G1 curve\"?", "CHP units|Coal grams per kWh c0|2|G1 curv")]
    [InlineData("row 2, column F: Coal grams per kWh is given as points", "CHP units|Coal grams per kWh c1|2|1")]
    [InlineData("the unit is MW, but Ramp up is in MW/h", "CHP units|Ramp up|2|3 MW")]
    [InlineData("overhaul.to: there is no period 11", "CHP units|Overhaul to|3|11")]
    [InlineData("should hold a period's number or a date", "CHP units|Overhaul to|3|soon")]
    [InlineData("sheet CHP units, row 3", "CHP units|Overhaul hours|3|")]
    [InlineData("sheet Reactors, row 2", "Reactors|In progress|2|B")]
    public void A_mistake_is_told_with_its_cell(string message, params string[] entries) =>
        AssertRefused(() => PlantLoader.Load(Edited(entries), SectorKinds.BuiltIn, demandFile: null, Notices.Add), message);

    [Theory]
    [InlineData("no field names \"G1 curve\"", "CHP units|Coal grams per kWh c0|2|400")]
    [InlineData("Ramp up is still read in MW/h", "CHP units|Max MW|1|Max [kW]", "CHP units|Ramp up|1|Ramp up")]
    [InlineData("these points are still read in t/h or MW", "CHP units|Max MW|1|Max [kW]", "Curve points|Rate unit|2|")]
    public void What_may_not_be_meant_gets_a_warning(string warning, params string[] entries)
    {
        Assemble(Edited(entries));

        AssertWarned(warning);
    }

    [Fact]
    public void A_plain_plant_has_the_whole_periods_of_an_overhaul_s_window()
    {
        PlantConversion.Convert(Edited(), Folder.PathOf("plain.json"), SectorKinds.BuiltIn, demandFile: null, Notices.Add, isPlain: true);

        var overhaul = Json(Folder.PathOf("plain.json"))["sectors"]![1]!["chpUnits"]![0]!["overhaul"]!;
        Assert.Equal("""{"hours":48,"from":3,"to":8}""", overhaul.ToJsonString());
    }

    private static IXLCell CellAt(XLWorkbook book, string sheet, string heading, int row) => book.Worksheet(sheet).Cell(
        row, book.Worksheet(sheet).Row(1).CellsUsed().First(cell => cell.GetString().Split(" [")[0] == heading).Address.ColumnNumber);

    private void AssertIsPlant(string path)
    {
        var read = Assemble(path).ToJsonString();
        Assert.True(JsonNode.DeepEquals(Plant(), JsonNode.Parse(read)), read);
    }

    /// <summary>The plant's workbook, after entries of the form <c>sheet|heading|row|text</c> were typed.</summary>
    private string Edited(params string[] entries)
    {
        var path = Folder.PathOf("plant.xlsx");
        PlantConversion.Convert(Folder.Write("plant.json", Plant().ToJsonString()), path, SectorKinds.BuiltIn, demandFile: null, _ => { });
        using var book = new XLWorkbook(path);
        foreach (var entry in entries.Select(entry => entry.Split('|')))
        {
            CellAt(book, entry[0], entry[1], entry[2][0] - '0').Value = entry[3];
        }

        book.Save();
        return path;
    }
}
