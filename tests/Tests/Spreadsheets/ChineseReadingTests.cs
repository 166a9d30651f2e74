namespace PvcPlan.Tests.Spreadsheets;

public sealed class ChineseReadingTests : ChineseSpec
{
    [Theory]
    [InlineData("电解槽", "A1=Sector", "A2=electrolysis", "C1=Min rate [吨/小时]", "D1=最大负荷 [t/h]")]
    [InlineData("电解槽", "C1=最小负荷（吨／小时）", "E1=单位电耗ｃ０［度/吨］", "J1=开机费用【万元】", "J2=0.07", "J3=0.07")]
    [InlineData("聚合釜", "E1=转化率:A（比例）", "F1=Conversion：B【%】", "F2=98")]
    [InlineData("工段", "A1=Field", "B2=polymerization", "A3=Name")]
    [InlineData("需求", "A1=牌号【千吨/时段】", "B2=0.5", "C2=0.9", "D2=0.3", "B3=0.2", "D3=0.65")]
    public void Headings_may_be_in_either_language_and_typed_full_width(string sheet, params string[] entries)
    {
        AssertIsTinyPlant(TypedInChinese(sheet, entries));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_Chinese_workbook_may_have_English_sheets()
    {
        AssertIsTinyPlant(InChinese(TinyPlant(), book => (book.Worksheet("工厂").Name, book.Worksheet("电石炉").Name) = ("Plant", "Furnaces")));
        Assert.Empty(Notices);
    }

    [Fact]
    public void An_English_workbook_may_have_Chinese_sheets_and_headings() => AssertIsTinyPlant(Edited(book =>
    {
        book.Worksheet("Cells").Cell("A2").Value = "电解工段";
        book.Worksheet("Cells").Cell("B1").Value = "名称";
        book.Worksheet("Cells").Name = "电解槽";
    }));

    [Fact]
    public void An_English_workbook_keeps_notes_on_sheets_that_have_our_Chinese_names() => AssertIsTinyPlant(Edited(book =>
    {
        book.Worksheet("Commodities").Delete();
        book.AddWorksheet("物料").FirstCell().Value = "下周盘点";
        book.AddWorksheet("工厂").FirstCell().Value = "二期";
    }));

    [Fact]
    public void A_sheet_in_both_languages_is_refused() =>
        AssertRefused(() => Load(InChinese(TinyPlant(), book => book.Worksheet("电解槽").CopyTo("Cells"))), "sheet Cells", "电解槽");

    [Theory]
    [InlineData("电解槽", "D1=最大负何", "sheet 电解槽, row 1, column D", "the sheet 字段说明", "did you mean \"最大负荷\"")]
    [InlineData("电解槽", "D3=很大", "sheet 电解槽, row 3, column D", "the sheet 时间序列")]
    [InlineData("电解槽", "C2=-1", "sheet 电解槽, row 2, column C")]
    [InlineData("聚合釜", "C2=三十", "sheet 聚合釜, row 2, column C", "单釜投料量")]
    [InlineData("电石炉", "A2=二车间", "sheet 电石炉, row 2, column A", "电石工段")]
    public void A_mistake_is_named_as_the_workbook_shows_it(string sheet, string entry, params string[] parts) =>
        AssertRefused(() => Load(TypedInChinese(sheet, entry)), parts);
}
