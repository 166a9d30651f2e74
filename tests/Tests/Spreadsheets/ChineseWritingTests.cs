using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using PvcPlan.Files;
using PvcPlan.Languages;
using PvcPlan.Loading;
using PvcPlan.PlantFiles;
using PvcPlan.Tables;
using PvcPlan.Tables.Workbooks;

namespace PvcPlan.Tests.Spreadsheets;

public sealed class ChineseWritingTests : ChineseSpec
{
    [Fact]
    public void Every_declared_field_has_a_Chinese_meaning_and_a_heading_of_its_own()
    {
        using var _ = Words.In(Language.Chinese);
        foreach (var sheet in new WorkbookLayout(SectorKinds.Format).All)
        {
            string[] headings = [.. sheet.Columns.Select(column => FieldWords.Heading(Language.Chinese, column.Path))];

            Assert.All(headings, heading => Assert.Matches(@"^\p{IsCJKUnifiedIdeographs}+$", heading));
            Assert.Distinct(headings);
            Assert.All(sheet.Columns, column => Assert.EndsWith("。", Words.Translate(column.Field.Meaning), StringComparison.Ordinal));
        }
    }

    [Fact]
    public void No_English_is_left_but_what_is_typed_as_it_stands()
    {
        var sheets = Draft(JsonNode.Parse(DatedPlant.Replace("@", "号"))!.AsObject());

        var texts = sheets.SelectMany(sheet => sheet.Rows.SelectMany(row => row).OfType<string>().Append(sheet.Name));
        var english = texts.SelectMany(text => Regex.Matches(text, "[A-Za-z]{3,}")).Select(word => word.Value);

        Assert.Equal(
            "Asia CNY IANA Shanghai carbide chlorine coal column csv electricity file fit fuel hcl kilns prices pvcplan rowHours vcm",
            string.Join(' ', english.Distinct().Order(StringComparer.Ordinal)));
    }

    [Theory]
    [InlineData("paper-case-1")]
    [InlineData("concave-curves")]
    [InlineData("growing-steps")]
    [InlineData("new-areas")]
    [InlineData("operating-rules")]
    [InlineData("two-sectors")]
    [InlineData("xinjiang")]
    public void An_example_comes_back_as_it_was(string name) => AssertSurvives(Json(Repository.PathOf("examples", $"{name}.json")));

    [Fact]
    public void A_plant_with_every_field_comes_back_as_it_was()
    {
        var number = 0;
        JsonObject Filled(IEnumerable<Field> fields) => new(fields.Select(field => KeyValuePair.Create(field.Key, ValueOf(field))));
        JsonNode? ValueOf(Field field) => field.Type switch
        {
            _ when field.For is not null => Filled([field.ValueFor("steam"), field.ValueFor("electricity")]),
            FieldType.Group => Filled(field.Fields),
            FieldType.List => new JsonArray(Filled(field.Fields)),
            FieldType.Text => $"name{++number}",
            FieldType.Flag => ++number % 2 == 0,
            FieldType.Series or FieldType.Curve or FieldType.Periods => new JsonArray(++number, ++number, ++number),
            FieldType.Pairs => new JsonArray(new JsonArray(1, 2), new JsonArray(3, 3)),
            _ => ++number,
        };
        var plant = Filled(PlantFields.Own);
        plant["currency"] = "CNY";
        plant["periods"] = new JsonObject { ["count"] = 3, ["hours"] = new JsonArray(8, 24, 168), ["hoursBefore"] = 8 };
        plant["sectors"] = new JsonArray([.. SectorKinds.Format.Kinds.Select(kind =>
        {
            var sector = Filled(kind.Fields);
            sector["kind"] = kind.Key;
            return sector;
        })]);

        AssertSurvives(plant);
    }

    [Theory]
    [InlineData("工厂", "电解工段", "牌号", "名称", "数值", "工段")]
    [InlineData("是", "类型", "日期", "备注", "其余时间", "停运")]
    [InlineData("字段", "字段", "订货吨数", "吨", "煤【一级】", "曲线")]
    public void A_name_that_is_one_of_our_words_survives(params string[] names)
    {
        var text = names.Index().Aggregate(DatedPlant, (plant, name) => plant.Replace($"@{name.Index + 1}@", name.Item));

        AssertSurvives(JsonNode.Parse(text)!.AsObject());
    }

    [Fact]
    public void A_plug_in_may_have_the_Chinese_name_of_a_built_in_kind() =>
        AssertSurvives(JsonNode.Parse(DatedPlant.Replace("kilns", "电解工段"))!.AsObject());

    [Fact]
    public void The_starter_is_in_the_terms_of_the_trade_and_is_guarded_as_a_plant()
    {
        var path = StarterPlant.Write(Folder.PathOf("new"), SectorKinds.Format, language: Language.Chinese).ElementAt(1);

        using var book = new XLWorkbook(path);
        Assert.Equal(
            ["工段", "名称", "最小负荷 [吨/小时]", "最大负荷 [吨/小时]", "单位电耗 c0 [千瓦时/吨]"],
            book.Worksheet("电石炉").Range("A1:E1").Cells().Select(cell => cell.GetText()));
        Assert.Equal("电石工段", book.Worksheet("电石炉").Cell("A2").GetText());

        // 氯乙烯每周库存费用 has nine wide characters.
        Assert.True(book.Worksheet("工段").Column(1).Width >= 18 + " [元/吨]".Length);
        using var content = File.OpenRead(path);
        Assert.Equal(FileKind.Plant, WorkbookContent.Of(content));
    }

    private void AssertSurvives(JsonObject plant)
    {
        var document = PlantLoader.Assemble(InChinese(plant), demandFile: null, Notices.Add);
        document.KeepDates(ofOtherFiles: false);

        var read = document.Json.ToJsonString();
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(plant.ToJsonString()), JsonNode.Parse(read)), read);
        Assert.Empty(Warnings);
    }
}
