using ClosedXML.Excel;

namespace PvcPlan.Tests.Spreadsheets;

public sealed class WorkbookEditingTests : WorkbookSpec
{
    [Fact]
    public void Titles_notes_totals_capitals_and_numbers_as_text_change_nothing()
    {
        var path = Edited(book =>
        {
            foreach (var sheet in book.Worksheets)
            {
                sheet.Row(1).CellsUsed().ToList().ForEach(cell => cell.Value = $" {cell.GetString().ToUpperInvariant()} ");
                sheet.Row(1).InsertRowsAbove(2);
                sheet.Column(1).InsertColumnsBefore(1);
                sheet.Cell("A1").Value = "North site";
            }

            var cells = book.Worksheet("Cells");
            (cells.Cell("D4").Value, cells.Cell("Z3").Value, cells.Cell("Z4").Value) = ("0,5", "Notes", "relined in May");
            (cells.Cell("B7").Value, cells.Cell("E7").Value) = ("Total", 6);
            book.Worksheet("Reactors").Cell("F3").Value = "conversion: a";
            book.Worksheet("Furnaces").Column(2).Delete();
        });

        AssertIsTinyPlant(path);
    }

    [Theory]
    [InlineData("Cells", "E2", "[1, 2.5]", "[1,2.5]", "kwhPerTonne")]
    [InlineData("Cells", "P2", "1; 2－3", "[1,2,3]", "outages")]
    [InlineData("Cells", "L2", "Yes", "true", "initiallyOn")]
    [InlineData("Cells", "D2", "Derated", "[3,2,1]", "maxRate")]
    [InlineData("Cells", "D2", """{"file": "rates.csv"}""", "[7,8,9]", "maxRate")]
    public void A_cell_may_be_typed_as(string sheet, string address, string text, string json, string field)
    {
        Folder.Write("rates.csv", "7\n8\n9");
        var path = Edited(book =>
        {
            book.Worksheet(sheet).Range("F2:G2").Clear();
            book.Worksheet(sheet).Cell(address).Value = text;
            book.Worksheet("Series").Cell("B1").InsertData(new object[] { "derated [t/h]", 3, 2, 1 });
        });

        Assert.Equal(json, Assemble(path)["sectors"]![1]!["cells"]![0]![field]!.ToJsonString());
    }

    [Theory]
    [InlineData("Cells", "C3", "9", "sheet Cells, row 3, column C", "is above maxRate")]
    [InlineData("Cells", "D3", "", "sheet Cells, row 3, column D", "required")]
    [InlineData("Cells", "D3", "about 3", "sheet Cells, row 3, column D", "neither a number nor the heading")]
    [InlineData("Cells", "F2", "", "sheet Cells, row 2, column F", "the coefficient c1")]
    [InlineData("Cells", "J1", "Strat cost", "sheet Cells, row 1, column J", "did you mean \"Start cost\"")]
    [InlineData("Cells", "J1", "", "sheet Cells, row 2, column J", "has no heading")]
    [InlineData("Cells", "J1", "Stop cost", "sheet Cells, row 2, column K", "two columns")]
    [InlineData("Cells", "C1", "Min rate [kW]", "sheet Cells, row 1, column C", "the unit is kW")]
    [InlineData("Cells", "A2", "utility", "sheet Cells, row 2, column A", "not one of the sectors that can have this row: electrolysis")]
    [InlineData("Cells", "P2", "3-1", "sheet Cells, row 2, column P", "not a list of periods")]
    [InlineData("Cells", "P2", "4", "sheet Cells, row 2, column P", "there is no period 4")]
    [InlineData("Cells", "L2", "maybe", "sheet Cells, row 2, column L", "neither TRUE nor FALSE")]
    [InlineData("Materials", "A2", "", "sheet Materials, row 2, column A", "which sector")]
    [InlineData("Demand", "C3", "-5", "sheet Demand, row 3, column C", "must not be negative")]
    [InlineData("Sectors", "C11", "-1", "sheet Sectors, row 11, column C", "must be positive")]
    [InlineData("Plant", "B5", "2.5", "sheet Plant, row 5, column B", "whole number")]
    public void A_mistake_is_named_by_sheet_row_and_column(string sheet, string address, string text, string place, string cause) =>
        AssertRefused(() => Load(Edited(book => book.Worksheet(sheet).Cell(address).Value = text)), $"plant.xlsx: {place}", cause);

    [Fact]
    public void A_formula_s_error_does_not_leave_an_optional_field_out() =>
        AssertRefused(() =>
            Load(Edited(book => book.Worksheet("Cells").Cell("J2").Value = XLError.DivisionByZero)), "row 2, column J", "#DIV/0!");

    [Fact]
    public void A_sheet_that_is_not_read_gets_a_notice()
    {
        Load(Edited(book =>
        {
            book.Worksheet("Materials").Delete();
            book.AddWorksheet("Material").FirstCell().Value = "to be filled in";
        }));

        Assert.EndsWith("is left out; did you mean \"Materials\"?", Assert.Single(Notices));
    }

    [Fact]
    public void A_demand_table_replaces_the_demand_sheet()
    {
        var plant =
            Assemble(Edited(book => book.Worksheet("Demand").Column(4).Delete()), Folder.Write("d.csv", "Grade,1,2,3\nA,1,2,3\nB,4,5,6"));

        Assert.Equal([4, 5, 6], Numbers(plant["sectors"]![0]!["grades"]![1]!["demand"]));
    }

    [Fact]
    public void Another_workbook_is_no_plant() => AssertRefused(() => Load(Workbook("other.xlsx", ("Data", [[1]]))), "has no sheet Plant");
}
