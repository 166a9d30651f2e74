namespace PvcPlan.Tests.Spreadsheets;

public sealed class WorkbookUnitTests : WorkbookSpec
{
    [Theory]
    [InlineData("Furnaces", "J1=Start cost [万元]", "J2=0.07")]
    [InlineData("Furnaces", "J1=Start cost in kCNY", "J2=0.7")]
    [InlineData("Furnaces", "D1=Max rate [t/d]", "D2=204")]
    [InlineData("Furnaces", "D2=8.5 t/h", "J2=¥700", "E2=2.82792 MWh/t")]
    [InlineData("CHP units", "D1=Max [kW]", "D2=14000")]
    [InlineData("Reactors", "C2=30720 kg", "D2=360 min", "E2=98.5%")]
    [InlineData("Sectors", "A25=Grid price (元/度)", "E25=0.6", "E20=4万吨")]
    [InlineData("Sectors", "F1=Unit", "F25=CNY/kWh", "A25=Grid price", "E25=0.6")]
    [InlineData("Plant", "B6=7 days")]
    public void A_field_in_another_unit_gives_the_same_plant(string sheet, params string[] entries)
    {
        AssertIsTinyPlant(Typed(sheet, entries));
        AssertTold($"sheet {sheet}, row");
    }

    [Fact]
    public void A_unit_in_a_number_s_format_counts() => AssertIsTinyPlant(Edited(book =>
        book.Worksheet("Sectors").Cell("E20").SetValue(40).Style.NumberFormat.Format = "0\" kt\""));

    [Fact]
    public void A_format_that_only_shows_tonnes_as_kilotonnes_changes_nothing() => AssertIsTinyPlant(Edited(book =>
        book.Worksheet("Sectors").Cell("E20").Style.NumberFormat.Format = "0.0,\" kt\""));

    [Fact]
    public void A_typed_quantity_that_reads_two_ways_follows_the_plant_s_currency_with_a_warning()
    {
        AssertIsTinyPlant(Typed("Sectors", "E20=40,000 t"));
        AssertWarned("row 20, column E: \"40,000 t\" is read as 40000 t");
    }

    [Fact]
    public void Converted_rates_do_not_change_a_curve_in_silence()
    {
        Load(Typed("Furnaces", "D2=8500 kg/h", "D1=Max rate [kg/h]"));
        AssertWarned("this curve is still read as one in t/h or MW");
    }

    [Theory]
    [InlineData("D2=8.5 MW", "row 2, column D: the unit is MW, but Max rate is in t/h")]
    [InlineData("D1=Max rate [kt/a]", "row 1, column D: the unit is kt/a")]
    public void A_unit_that_cannot_be_converted_is_refused(string entry, string message) =>
        AssertRefused(() => Load(Typed("Furnaces", entry)), message);
}
