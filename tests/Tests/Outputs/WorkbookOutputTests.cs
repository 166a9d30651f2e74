using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using PvcPlan.Reports;
using PvcPlan.Reports.Workbook;

namespace PvcPlan.Tests.Outputs;

public sealed class WorkbookOutputTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Sheets_have_the_periods_across_under_frozen_headings()
    {
        using var book = new XLWorkbook(Written(new()));

        Assert.Equal(
            ["Summary", "shop", "power", "Batches", "Deliveries", "Stocks", "Purchases", "Electricity", "Prices", "Costs", "Events"],
            book.Worksheets.Select(sheet => sheet.Name));
        var power = book.Worksheet("power");
        Assert.Equal((3, 4), (power.SheetView.SplitRow, power.SheetView.SplitColumn));
        Assert.Equal("Equipment|Figure|Unit|Total|Period 1|Period 2|Period 3", Shown(power.Row(2)));
        Assert.Equal("U|electricity rate|MW||3.00|4.00|off", Shown(power.Row(6)));
        Assert.Equal("R|G|batches|6|2|2|2", Shown(book.Worksheet("Batches").Row(4)));
        Assert.Equal("G (shop)|Missed|t|3.00|·|3.00|·", Shown(book.Worksheet("Deliveries").Row(6)));
        Assert.Equal("Supply|Bought (power)|MWh|30.00|0.00|10.00|20.00", Shown(book.Worksheet("Electricity").Row(5)));
        Assert.Equal("Total|Cost|EUR|968|181|564|223", Shown(book.Worksheet("Costs").LastRowUsed()!));
        Assert.Equal(968, book.Worksheet("Summary").Search("Total cost").Single().CellRight().GetDouble(), 9);
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("</t><b>&\"'[*]\u0007 电石炉 with a name far too long for a sheet ")]
    public void A_name_stays_text_in_a_valid_workbook(string prefix)
    {
        var sample = new Sample(prefix);
        var path = Written(sample);

        using var document = SpreadsheetDocument.Open(path, isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(fault => fault.Description));
        using var book = new XLWorkbook(path);
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.Equal(sample.Engine.Replace("\u0007", ""), book.Worksheet(3).Cell("A6").GetText());
    }

    [Theory]
    [InlineData("a/b:c?[d]", "a_b_c__d_")]
    [InlineData("'quoted'", "quoted")]
    [InlineData("'", "Sector")]
    [InlineData("history", "history (2)")]
    [InlineData("SUMMARY", "SUMMARY (2)")]
    [InlineData("123456789012345678901234567890😀", "123456789012345678901234567890")]
    [InlineData("1234567890123456789012345678901 again", "123456789012345678901234567 (2)")]
    public void A_sheet_name_keeps_to_the_rules_of_Excel(string wanted, string given)
    {
        var names = new SheetNames();
        names.Take("Summary");
        names.Take("1234567890123456789012345678901");

        Assert.Equal(given, names.Take(wanted));
    }

    [Fact]
    public void Periods_past_the_last_column_of_Excel_go_on_in_a_further_sheet()
    {
        var hours = Enumerable.Repeat(1.0, 16_383).ToArray();
        var stocks = new PeriodSheet("Stocks", "Stocks", "Commodity", "Figure", new(hours, calendar: null));
        stocks.AddLevels("coal", "Level", "t", period => period + 1, Look.Whole);

        var levels = stocks.Sheets().Select(sheet => sheet.Rows.Last()).ToList();

        Assert.Equal([16_384, 7], levels.Select(row => row.Length));
        Assert.Equal([16_381, 16_382, 16_383], levels[1][4..].Select(cell => cell.Number));
    }

    private static string Shown(IXLRow row) => string.Join('|', row.Cells(1, 7).Select(cell => cell.GetFormattedString()));

    private string Written(Sample sample) => PlanOutputs.Write(_folder.Path, sample.Plant, sample.Integrated, OutputKinds.Xlsx).Single();
}
