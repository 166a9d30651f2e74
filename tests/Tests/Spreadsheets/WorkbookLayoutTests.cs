using ClosedXML.Excel;

namespace PvcPlan.Tests.Spreadsheets;

public sealed class WorkbookLayoutTests : WorkbookSpec
{
    [Fact]
    public void A_merged_cell_holds_for_all_its_rows()
    {
        var path = Edited(book => book.Worksheet("Cells").Range("P2:P3").Merge().FirstCell().Value = "2 to 3");

        Assert.All(Assemble(path)["sectors"]![1]!["cells"]!.AsArray(), cell => Assert.Equal("[2,3]", cell!["outages"]!.ToJsonString()));
    }

    [Fact]
    public void Merged_titles_sectors_and_costs_change_nothing() => AssertIsTinyPlant(Edited(book =>
    {
        var cells = book.Worksheet("Cells");
        cells.Range("A2:A3").Merge();
        cells.Range("J2:K3").Merge();
        cells.Row(1).InsertRowsAbove(1);
        cells.Range("A1:Q1").Merge().FirstCell().Value = "Cell room";
    }));

    [Fact]
    public void A_merged_amount_counts_in_each_period_with_a_warning()
    {
        var path = Edited(book => book.Worksheet("Demand").Range("B2:C2").Merge());

        Assert.Equal([500, 500, 300], Numbers(Assemble(path)["sectors"]![0]!["grades"]![0]!["demand"]));
        AssertWarned("sheet Demand, row 2, column C: \"500\" counts in full");
    }

    [Fact]
    public void Renamed_sheets_are_known_by_their_headings()
    {
        AssertIsTinyPlant(Edited(book => book.Worksheets.ToList().ForEach(sheet => sheet.Name = $"Tabelle{sheet.Position}")));
        AssertTold("by its headings, this is read as the sheet CHP units");
    }

    [Fact]
    public void Two_renamed_sheets_that_both_fit_are_refused() => AssertRefused(
        () => Load(Edited(book =>
        {
            book.Worksheet("CHP units").CopyTo("Old station");
            book.Worksheet("CHP units").Name = "New station";
        })),
        "New station, Old station all look like the sheet CHP units");

    [Fact]
    public void A_copy_of_a_sheet_is_left_out_with_a_warning()
    {
        AssertIsTinyPlant(Edited(book => book.Worksheet("Furnaces").CopyTo("Furnaces (2)")));
        AssertWarned("sheet Furnaces (2)");
    }

    [Theory]
    [InlineData("A4=electrolysis", "B4=Total")]
    [InlineData("A4=electrolysis", "B4=合计")]
    [InlineData("A4=electrolysis", "B4=All cells")]
    [InlineData("A4=Summe", "B4=")]
    public void A_row_of_totals_is_no_unit(string sector, string name)
    {
        AssertIsTinyPlant(Typed("Cells", sector, name, "C4=1", "D4=6", "E4=1578"));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_last_row_that_may_be_a_total_gets_a_warning()
    {
        Load(Typed("Cells", "B4=Hall", "C4=1", "D4=6", "E4=1578"));
        AssertWarned("sheet Cells, row 4, column B: this row has the sums of those above");
    }

    [Theory]
    [InlineData("Sectors", "F1=Total", "F4=1500")]
    [InlineData("Cells", "R1=Total", "R2=1400", "R3=1400")]
    [InlineData("Cells", "R1=No.", "R2=1", "R3=2")]
    public void A_column_of_totals_or_of_running_numbers_is_no_data(string sheet, params string[] entries) =>
        AssertIsTinyPlant(Typed(sheet, entries));

    [Theory]
    [InlineData("B1=Grid prise", "B2=500", "B3=600", "B4=700")]
    [InlineData("B1=Furnace stops", "B3=x")]
    public void A_column_on_Series_that_no_field_names_gets_a_warning(params string[] entries)
    {
        AssertIsTinyPlant(Typed("Series", entries));
        AssertWarned($"sheet Series, row 1, column B: no field names \"{entries[0][3..]}\"");
    }

    [Fact]
    public void Series_begins_with_the_week_that_the_demand_begins_with() =>
        Assert.Equal([14, 15, 16], Numbers(Assemble(WithWeeks(13, 14, 15, 16))["sectors"]![3]!["grid"]!["price"]));

    [Fact]
    public void Series_without_the_demand_s_first_week_is_refused() =>
        AssertRefused(() => Load(WithWeeks(15, 16, 17)), "sheet Series, row 2, column A", "the plant begins with \"W14\"");

    [Fact]
    public void A_stray_cell_on_a_sheet_of_notes_changes_nothing()
    {
        AssertIsTinyPlant(Edited(book =>
        {
            book.AddWorksheet("Notes").FirstCell().Value = "Agreed with sales";
            book.Worksheet("Notes").Cell("XFD1048576").Value = "x";
        }));
        Assert.Empty(Warnings);
    }

    [Fact]
    public async Task A_plan_s_workbook_given_as_the_plant_or_the_demand_is_named_as_such()
    {
        var plant = Repository.PathOf("tests", "cases", "wagner-whitin.json");
        (await CommandProcess.RunAsync(Folder.Path, "plan", plant, "--out", "out")).Expect(0);

        AssertRefused(() => Load(Folder.PathOf("out", "plan.xlsx")), "plan.xlsx: this workbook is a plan");
        AssertRefused(() => Assemble(Unedited(), Folder.PathOf("out", "plan.xlsx")), "plan.xlsx: this workbook is a plan");
    }

    // The demand is for W14 to W16, and a week's price is its number.
    private string WithWeeks(params int[] weeks) => Edited(book =>
    {
        book.Worksheet("Demand").Cell("B1").InsertData(new[] { "W14", "W15", "W16" }, transpose: true);
        book.Worksheet("Sectors").Cell("E25").Value = "Tariff";
        book.Worksheet("Series").Cell("B1").Value = "Tariff";
        book.Worksheet("Series").Cell("A2").InsertData(weeks.Select(week => new object[] { $"W{week}", week }));
    });
}
